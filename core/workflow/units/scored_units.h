#pragma once

#include "core/data/progress.h"
#include "core/data/unit_table.h"
#include "core/workflow/judge.h"

namespace lg {

/// Belongs to core/store.
class PageCache;

/// What models have made of the tests of one UnitPage, by row within it.
struct PageScores
{
    Column values;
    Column probabilities;
    /// Only of the few that have any, by ascending row.
    struct Doubted
    {
        std::size_t row = 0;
        Doubts doubts;
        void serialize(auto& archive) { archive(row)(doubts); }
    };
    std::vector<Doubted> doubted;

    std::size_t size() const { return values.size(); }
    UnitScore at(std::size_t row) const;
    void resize(std::size_t rows);
    void set(std::size_t row, const UnitScore& score);
    void serialize(auto& archive) { archive(values)(probabilities)(doubted); }
};

struct ScoredPage
{
    PageScores scores;
    /// Why a model gave no value. They are worked out afresh, in the language of whoever asks.
    QHash<std::size_t, QString> problems;
    /// For each of Demands::limits.
    std::vector<Column> measured;
    std::vector<Grade> grades;

    UnitScore at(std::size_t row) const;
};

/// A dataset's tests with their scores and verdicts, in columns.
struct ScoredUnits : UnitTable
{
    /// One for each of pages().
    std::vector<std::shared_ptr<const ScoredPage>> scored;

    UnitScore scoreAt(std::size_t row) const
    {
        return scoredPage(row).at(row % UnitPage::capacity);
    }
    /// The model's own, also where a doubt takes the verdict away. Missing for an archived test.
    double valueAt(std::size_t row) const
    {
        return scoredPage(row).scores.values[row % UnitPage::capacity];
    }
    const Grade& gradeAt(std::size_t row) const
    {
        return scoredPage(row).grades[row % UnitPage::capacity];
    }
    /// For the limit at this position of Demands::limits.
    double measuredAt(std::size_t limit, std::size_t row) const
    {
        return scoredPage(row).measured[limit][row % UnitPage::capacity];
    }
    /// As in Judgement::score.
    double shownScore(std::size_t row) const;

private:
    const ScoredPage& scoredPage(std::size_t row) const
    {
        return *scored[row / UnitPage::capacity];
    }
};

struct ScoringPlan
{
    /// Null for a row that is to be left alone. Any thread calls it.
    std::function<const Judge*(std::size_t row)> judgeOf;
    std::shared_ptr<const Demands> demands;
    /// An earlier state of the tests under the same models and demands, or null.
    const ScoredUnits* known = nullptr;
    /// Whether it had the same thresholds too.
    bool sameThresholds = false;
};

/// Scores and measures what neither `known` nor the cache has, and keeps the results there, unless
/// their model is not stored. Holds a few hundred curves at a time.
ScoredUnits scoreUnits(PageCache& cache, const UnitTable& units, const ScoringPlan& plan,
                       const Progress& progress = {});

/// Keeps the scores of a model that was not stored when it gave them.
void keepScores(PageCache& cache, const ScoredUnits& units, const ModelInfo& model);

/// A value for each test of the page. With `keep`, what had to be measured is kept in the cache.
Column measurePage(PageCache& cache, const UnitTable& units, std::size_t page,
                   const Measurement& measurement, bool keep, Column known = {});

} // namespace lg
