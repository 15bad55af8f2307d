#pragma once

#include "core/data/demands.h"
#include "core/data/scores.h"
#include "core/data/unit.h"

namespace lg {

/// What was measured against a limit.
struct Reading
{
    /// Points into the Demands that the test was judged by.
    const Limit* limit = nullptr;
    double value = missing;

    bool isOutside() const { return limit->excludes(value); }
    bool isLacking() const { return limit->isBounded() && std::isnan(value); }
    /// "0.31 mbar/s", with the digits that tell it from the limit.
    QString shownValue() const;
};

/// A verdict on one test, with its grounds.
struct Judgement
{
    Verdict verdict = Verdict::Unscored;
    /// Missing where the verdict is Unscored.
    double score = missing;
    /// What the score alone would come to.
    Verdict byScore = Verdict::Unscored;
    /// Why the model gave no score.
    QString problem;
    Doubts doubts;
    std::vector<Reading> readings;

    /// Stands for the doubts and readings of a test whose samples are archived.
    std::optional<Grade> archived;

    Grade grade() const { return {verdict, isUsable(), isOutsideLimits()}; }
    /// Whether the test shows the unit as it is. Others teach nothing and are counted apart.
    bool isUsable() const;
    bool isOutsideLimits() const;
    /// What speaks against a pass beside the score; empty if nothing does.
    QString objections() const;
    /// Those, and what the score says; empty for a pass.
    QString reason() const;
    /// For Decision::limits.
    QString readingsAsJson() const;
};

/// The one rule for batch, live, window and report. A pass needs a usable test, within its limits
/// and under the threshold. A doubt only takes the pass away: what fails still fails.
Judgement judgeTest(const UnitScore& found, const QString& product, const Demands& demands,
                    const Threshold& threshold);

/// The verdict that the test had when its samples were archived.
Judgement judgeArchived(const ArchivedResult& result);

/// Notices when several tests in a row are in doubt for the same signal.
class DoubtStreak
{
public:
    static constexpr int noticeFrom = 3;

    void add(const Doubts& doubts);
    /// Of the longest streak that the last test belongs to.
    int length() const;
    /// Empty while it is too short to speak of.
    QString notice() const;

private:
    /// By the signal's name, which is empty for the whole test.
    QMap<QString, int> m_lengths;
};

} // namespace lg
