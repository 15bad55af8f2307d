#include "core/workflow/units/scored_units.h"

#include "core/data/packing.h"
#include "core/decision/measuring.h"
#include "core/store/caches.h"
#include "core/store/units.h"

#include <QThread>
#include <atomic>
#include <map>

namespace lg {
namespace {

/// Fewer new values than this are quicker worked out again than written, unless they fill a page.
constexpr std::size_t fewestKept = 64;

QString scorePart(const ModelInfo& model)
{
    return "scores " + model.stamp.uuid;
}

bool isWorthKeeping(std::size_t added, std::size_t rows)
{
    return added >= fewestKept || (added > 0 && rows == UnitPage::capacity);
}

/// Calls `work` with some of the rows and their curves, until it has had all.
void forEachBatch(Workspace& workspace, const UnitTable& units, const Rows& rows,
                  const std::function<void(const Rows&, const std::vector<Series>&)>& work)
{
    constexpr std::size_t batchSize = 512;
    for (std::size_t begin = 0; begin < rows.size(); begin += batchSize) {
        const Rows batch(rows.begin() + begin,
                         rows.begin() + std::min(rows.size(), begin + batchSize));
        work(batch, loadCurves(workspace, units.at(batch)));
    }
}

class PageScorer
{
public:
    PageScorer(PageCache& cache, const UnitTable& units, const ScoringPlan& plan, std::size_t page)
        : m_cache(cache), m_units(units), m_plan(plan), m_number(page),
          m_rows(units.rowsOfPage(page))
    {}

    std::shared_ptr<const ScoredPage> score(const Progress& progress)
    {
        const bool known = m_plan.known && m_number < m_plan.known->scored.size();
        if (known && m_plan.sameThresholds &&
            m_plan.known->pages()[m_number] == m_units.pages()[m_number])
            return m_plan.known->scored[m_number];
        if (known)
            m_page = *m_plan.known->scored[m_number];
        const std::size_t firstNew = m_page.scores.size();
        m_page.scores.resize(m_rows.size());

        std::map<const Judge*, Rows> rowsByJudge;
        for (std::size_t row = m_rows.begin; row < m_rows.end; ++row) {
            if (const Judge* judge = m_plan.judgeOf(row); judge && !m_units.isArchived(row))
                rowsByJudge[judge].push_back(row - m_rows.begin);
        }
        m_page.grades.resize(m_rows.size());
        for (std::size_t i = firstNew; i < m_rows.size(); ++i)
            m_page.grades[i] = m_units.archived(m_rows.begin + i).value_or(ArchivedResult()).grade;
        const std::vector<Limit>& limits = m_plan.demands->limits;
        m_page.measured.resize(rowsByJudge.empty() ? 0 : limits.size());
        for (std::size_t i = 0; i < m_page.measured.size(); ++i)
            m_page.measured[i] = measurePage(m_cache, m_units, m_number, limits[i].measurement,
                                             true, m_page.measured[i]);
        for (const auto& [judge, rows] : rowsByJudge) {
            if (judge->model && rows.back() >= firstNew)
                scoreBy(*judge->model, rows, firstNew, progress);
            for (const std::size_t i : rows)
                m_page.grades[i] = judgeTest(m_page.at(i), m_units.product(m_rows.begin + i),
                                             *m_plan.demands, judge->threshold)
                                       .grade();
        }
        return std::make_shared<const ScoredPage>(std::move(m_page));
    }

private:
    /// `rows` count from the page's first.
    void scoreBy(const Model& model, const Rows& rows, std::size_t firstNew,
                 const Progress& progress)
    {
        const bool stored = !model.info().stamp.uuid.isEmpty();
        const QString part = scorePart(model.info());
        auto kept = Packing::unpack<PageScores>(
            stored ? m_cache.load(part, m_units.firstPage() + m_number) : QByteArray());
        kept.resize(std::max(kept.size(), m_rows.size()));
        Rows open;
        for (const std::size_t i : rows) {
            if (i >= firstNew && std::isnan(kept.values[i]))
                open.push_back(m_rows.begin + i);
            else if (i >= firstNew)
                m_page.scores.set(i, kept.at(i));
        }
        forEachBatch(m_cache.workspace(), m_units, open,
                     [&](const Rows& batch, const std::vector<Series>& curves) {
                         const std::vector<UnitScore> scores = model.score(
                             curves, progress.part(double(batch.front()) / double(m_units.size()),
                                                   double(batch.back()) / double(m_units.size())));
                         for (std::size_t i = 0; i < batch.size(); ++i) {
                             m_page.scores.set(batch[i] - m_rows.begin, scores[i]);
                             if (!scores[i].problem.isEmpty())
                                 m_page.problems[batch[i] - m_rows.begin] = scores[i].problem;
                         }
                     });
        std::size_t added = 0;
        for (const std::size_t i : rows) {
            if (std::isnan(kept.values[i]) && !std::isnan(m_page.scores.values[i])) {
                kept.set(i, m_page.scores.at(i));
                ++added;
            }
        }
        if (stored && isWorthKeeping(added, m_rows.size()))
            m_cache.keep(part, m_units.firstPage() + m_number, Packing::pack(kept));
    }

    PageCache& m_cache;
    const UnitTable& m_units;
    const ScoringPlan& m_plan;
    std::size_t m_number;
    RowRange m_rows;
    ScoredPage m_page;
};

} // namespace

UnitScore PageScores::at(std::size_t row) const
{
    const auto found = std::ranges::lower_bound(doubted, row, {}, &Doubted::row);
    return {values[row],
            probabilities[row],
            {},
            found != doubted.end() && found->row == row ? found->doubts : Doubts()};
}

void PageScores::resize(std::size_t rows)
{
    values.resize(rows, missing);
    probabilities.resize(rows, missing);
}

void PageScores::set(std::size_t row, const UnitScore& score)
{
    values[row] = score.value;
    probabilities[row] = score.probability;
    if (score.doubts.empty())
        return;
    auto place = std::ranges::lower_bound(doubted, row, {}, &Doubted::row);
    if (place == doubted.end() || place->row != row)
        place = doubted.insert(place, {row});
    place->doubts = score.doubts;
}

UnitScore ScoredPage::at(std::size_t row) const
{
    UnitScore score = scores.at(row);
    score.problem = problems.value(row);
    for (const Column& column : measured)
        score.measured.push_back(column[row]);
    return score;
}

double ScoredUnits::shownScore(std::size_t row) const
{
    if (isArchived(row))
        return archived(row)->score;
    return gradeAt(row).verdict == Verdict::Unscored ? missing : valueAt(row);
}

ScoredUnits scoreUnits(PageCache& cache, const UnitTable& units, const ScoringPlan& plan,
                       const Progress& progress)
{
    ScoredUnits result{units};
    const std::size_t count = result.pages().size();
    result.scored.resize(count);
    std::atomic_size_t next = 0;
    const auto work = [&](PageCache& own) {
        try {
            for (std::size_t page = next++; page < count; page = next++)
                result.scored[page] = PageScorer(own, result, plan, page)
                                          .score(progress.part(0, 1, Tr::tr("Scoring")));
        } catch (...) {
            next = count;
            throw;
        }
        own.flush();
    };
    // Reading takes as long as scoring, so with much to do each core reads for itself.
    if (count <= 2 + (plan.known && plan.sameThresholds ? plan.known->scored.size() : 0)) {
        work(cache);
    } else {
        parallelFor(QThread::idealThreadCount(), [&](std::size_t) {
            Workspace workspace(cache.workspace().path());
            PageCache own(workspace, cache.dataset(), cache.hiding());
            work(own);
        });
    }
    return result;
}

void keepScores(PageCache& cache, const ScoredUnits& units, const ModelInfo& model)
{
    for (std::size_t page = 0; page < units.scored.size(); ++page) {
        const PageScores& scores = units.scored[page]->scores;
        if (!std::isnan(mean(scores.values)))
            cache.keep(scorePart(model), units.firstPage() + page, Packing::pack(scores));
    }
    cache.flush();
}

Column measurePage(PageCache& cache, const UnitTable& units, std::size_t page,
                   const Measurement& measurement, bool keep, Column known)
{
    const QString part = "measured " + measurement.key();
    const RowRange rows = units.rowsOfPage(page);
    if (known.size() == rows.size())
        return known;
    auto values = Packing::unpack<Column>(cache.load(part, units.firstPage() + page));
    const std::size_t kept = values.size();
    if (known.size() > kept)
        values = std::move(known);
    Rows open;
    for (std::size_t row = rows.begin + values.size(); row < rows.end; ++row) {
        if (!units.isArchived(row))
            open.push_back(row);
    }
    values.resize(rows.size(), missing);
    forEachBatch(cache.workspace(), units, open,
                 [&](const Rows& batch, const std::vector<Series>& curves) {
                     for (std::size_t i = 0; i < batch.size(); ++i)
                         values[batch[i] - rows.begin] = measure(curves[i], measurement);
                 });
    if (keep && rows.size() > kept && isWorthKeeping(rows.size() - kept, rows.size()))
        cache.keep(part, units.firstPage() + page, Packing::pack(values));
    return values;
}

} // namespace lg
