#include "core/workflow/units/suggesting.h"

#include "core/detectors/curve_space.h"
#include "core/store/datasets.h"
#include "core/store/units.h"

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

/// Whether the board's scores are by `auto`, with all the labels there are now.
bool hasLearntAll(const UnitBoard& board)
{
    const ModelInfo* model = board.judge.model ? &board.judge.model->info() : nullptr;
    const auto labels =
        qint64(board.labels->count(Quality::Good) + board.labels->count(Quality::Bad));
    return model && model->detector == "auto" &&
           (labels == 0 || (model->dataset == board.dataset.name &&
                            model->summary["labels"].toInteger() == labels));
}

/// The scores that `auto` gives these rows with all the labels. Rows that it would not look at, or
/// in which it has a doubt, are taken out.
Column currentScores(Workspace& workspace, const UnitBoard& board, Rows& rows,
                     const Progress& progress)
{
    if (hasLearntAll(board))
        return columnOf(rows, [&](std::size_t row) { return board.units->valueAt(row); });
    if (board.units->size() < 3)
        return Column(rows.size(), missing);
    const Candidate refitted = fitCandidate(workspace, refitRequest(board), progress, board);
    const ScoredUnits& scored = refitted.units;
    const std::vector<bool>& seen = refitted.scoredRows;
    std::erase_if(rows, [&](std::size_t row) {
        return row >= scored.size() || !seen[row] ||
               !board.judge.demands->standing(scored.scoreAt(row).doubts).empty();
    });
    return columnOf(rows, [&](std::size_t row) { return scored.valueAt(row); });
}

} // namespace

TrainRequest refitRequest(const UnitBoard& board)
{
    const ModelInfo* model = board.judge.model ? &board.judge.model->info() : nullptr;
    TrainRequest request{.dataset = board.dataset.name,
                         .model = QString(board.dataset.name).remove('@') + " auto",
                         .product = model ? model->product() : QString()};
    if (model && model->detector == "auto" && model->dataset == board.dataset.name)
        request = requestOf(*model);
    request.quick = true;
    return request;
}

std::vector<Suggestion> suggestUnits(Workspace& workspace, const UnitBoard& board,
                                     const SuggestRequest& request, const Progress& progress)
{
    const UnitTable& units = *board.units;
    const auto isPassed = [&](std::size_t row) {
        return request.latestOnly && units.isSuperseded(row);
    };
    const std::size_t superseded = rowsWhere(units.size(), isPassed).size();
    Rng random(request.seed * 1'000'003 + board.labels->all().size() + request.passed.size() +
               superseded);
    Rows open = board.ownRows();
    std::erase_if(open, [&](std::size_t row) {
        return board.qualityOf(row) != Quality::None || isPassed(row) ||
               request.passed.contains(row) || !board.isUsable(row);
    });
    if (open.empty())
        return {};
    if (request.atRandom) {
        std::vector<Suggestion> found;
        for (const std::size_t i : sampleRows(open.size(), request.count, random))
            found.push_back({open[i], Origin::Random, whyOf(Motive::Chance)});
        return found;
    }
    const Column scores = currentScores(workspace, board, open, progress);
    if (open.empty())
        return {};
    const Rows drawn = sampleRows(open.size(), std::max<std::size_t>(3000, request.count), random);
    open = pick(open, drawn);
    const Rows labelled = rowsWhere(units.size(), [&](std::size_t row) {
        return board.qualityOf(row) != Quality::None && !units.isArchived(row);
    });
    Rows points = open;
    std::ranges::copy(pick(labelled, sampleRows(labelled.size(), 500, random)),
                      std::back_inserter(points));

    Picker picker(CurveSpace(loadCurves(workspace, units.at(points)), board.dataset.signals),
                  pick(scores, drawn), points.size());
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
