#include "core/workflow/units/suggesting.h"

#include "core/detectors/curve_space.h"
#include "core/store/datasets.h"

#include <cmath>

namespace lg {
namespace {

enum class Motive { Unsure, Typical, Unusual, Chance };

/// From 0 for the lowest value to 1 for the highest.
Column ranksOf(const Column& values)
{
    Column ranks(values.size());
    const Rows order = descendingOrder(values);
    for (std::size_t i = 0; i < order.size(); ++i)
        ranks[order[i]] = 1 - double(i) / double(order.size());
    return ranks;
}

/// Picks among candidates, which are the first points of the space; the others are labelled.
class Picker
{
public:
    Picker(CurveSpace space, Column chances, std::size_t points)
        : m_space(std::move(space)), m_chances(std::move(chances)), m_oddness(ranksOf(m_chances)),
          m_nearest(m_chances.size(), 1e6), m_taken(m_chances.size())
    {
        for (std::size_t known = m_chances.size(); known < points; ++known)
            cover(known);
    }

    std::size_t take(Motive motive, Rng& random)
    {
        const Rows open = rowsWhere(m_taken.size(), [this](std::size_t i) { return !m_taken[i]; });
        const Column novelty = ranksOf(m_nearest);
        std::size_t best = open[random() % open.size()];
        if (motive == Motive::Unsure)
            best = std::ranges::max(open, {}, [&](std::size_t i) {
                return std::fmax(0, 1 - std::abs(2 * m_chances[i] - 1)) * (0.3 + novelty[i]);
            });
        else if (motive == Motive::Unusual)
            best = std::ranges::max(
                open, {}, [&](std::size_t i) { return m_oddness[i] * (0.5 + novelty[i]); });
        else if (motive == Motive::Typical)
            best = std::ranges::max(pick(open, sampleRows(open.size(), 100, random)), {},
                                    [this](std::size_t i) { return coverageGain(i); });
        m_taken[best] = true;
        cover(best);
        return best;
    }

private:
    void cover(std::size_t point)
    {
        const Column distances = m_space.distancesFrom(point);
        for (std::size_t i = 0; i < m_nearest.size(); ++i)
            m_nearest[i] = std::min(m_nearest[i], distances[i]);
    }

    /// How much nearer the candidates would be to a labelled unit, if this one were labelled.
    double coverageGain(std::size_t point) const
    {
        const Column distances = m_space.distancesFrom(point);
        return mean(columnOf(allRows(m_nearest.size()), [&](std::size_t i) {
            return std::max(0.0, square(m_nearest[i]) - square(distances[i]));
        }));
    }

    CurveSpace m_space;
    Column m_chances;
    Column m_oddness;
    Column m_nearest;
    std::vector<bool> m_taken;
};

QString whyOf(Motive motive)
{
    return QStringList{Tr::tr("The model is unsure of it"),
                       Tr::tr("Stands for many unlabelled ones"),
                       Tr::tr("Unusual, and unlike those labelled"),
                       Tr::tr("At random, to keep figures honest")}[int(motive)];
}

/// For every row, by `auto` with all the labels there are now.
std::vector<UnitScore> currentScores(Workspace& workspace, const Board& board,
                                     const Progress& progress)
{
    const ModelInfo* model = board.judge.model ? &board.judge.model->info() : nullptr;
    const auto labels =
        qint64(board.labels->count(Quality::Good) + board.labels->count(Quality::Bad));
    if (model && model->detector == "auto" &&
        (labels == 0 ||
         (model->dataset == board.dataset.name && model->summary["labels"].toInteger() == labels)))
        return board.units->scores;
    std::vector<UnitScore> scores(board.units->size());
    if (scores.size() < 3)
        return scores;
    const Candidate refitted = fitCandidate(workspace, refitRequest(board), progress);
    for (std::size_t i = 0; i < refitted.units.size(); ++i) {
        if (const auto row = board.units->rowOf.constFind(refitted.units[i].uuid);
            row != board.units->rowOf.cend())
            scores[*row] = refitted.scores[i];
    }
    return scores;
}

} // namespace

TrainRequest refitRequest(const Board& board)
{
    const ModelInfo* model = board.judge.model ? &board.judge.model->info() : nullptr;
    if (model && model->detector == "auto" && model->dataset == board.dataset.name)
        return requestOf(*model);
    return {.dataset = board.dataset.name,
            .model = QString(board.dataset.name).remove('@') + " auto",
            .product = model ? model->product() : QString()};
}

std::vector<Suggestion> suggestUnits(Workspace& workspace, const Board& board,
                                     const SuggestRequest& request, const Progress& progress)
{
    const auto& units = board.units->units;
    Rng random(request.seed * 1'000'003 + board.labels->all().size() + request.passed.size());
    Rows open = board.ownRows();
    std::erase_if(open, [&](std::size_t row) {
        return board.qualityOf(row) != Quality::None || request.passed.contains(row) ||
               !board.judgementOf(row).isUsable();
    });
    if (open.empty())
        return {};
    const std::vector<UnitScore> scores = currentScores(workspace, board, progress);
    std::erase_if(open, [&](std::size_t row) {
        return !board.judge.demands->standing(scores[row].doubts).empty();
    });
    if (open.empty())
        return {};
    open = pick(open, sampleRows(open.size(), std::max<std::size_t>(3000, request.count), random));
    const Rows labelled = rowsWhere(
        units.size(), [&](std::size_t row) { return board.qualityOf(row) != Quality::None; });
    Rows points = open;
    std::ranges::copy(pick(labelled, sampleRows(labelled.size(), 500, random)),
                      std::back_inserter(points));

    const Column chances = columnOf(open, [&](std::size_t row) { return scores[row].value; });
    Picker picker(CurveSpace(loadCurves(workspace, pick(units, points)), board.dataset.signals),
                  chances, points.size());
    const bool learning =
        board.labels->count(Quality::Good) > 0 && board.labels->count(Quality::Bad) > 0;
    // As letters, in an order that gives any few picks a fair mix.
    const std::string_view mix = learning ? "uucuoutucu" : "otcootocot";
    std::vector<Suggestion> found;
    for (std::size_t i = 0; i < std::min(request.count, open.size()); ++i) {
        const auto motive =
            Motive(std::string_view("utoc").find(mix[(labelled.size() + i) % mix.size()]));
        found.push_back({open[picker.take(motive, random)],
                         motive == Motive::Chance ? Origin::Random : Origin::Suggested,
                         whyOf(motive)});
    }
    return found;
}

} // namespace lg
