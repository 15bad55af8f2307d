#pragma once

#include "core/workflow/histories/history_board.h"
#include "core/workflow/models/thresholding.h"

namespace lg {

/// How one threshold rule and filter did over all test weeks.
struct BacktestResult
{
    Rule rule = Rule::Box;
    Filter filter = Filter::None;
    double smoothing = missing;
    double postLevel = missing;
    Confusion counts;
    /// The median time by which an alarm came before a labelled fault began; negative if after.
    double warning = missing;
    /// The threshold at each row; missing outside the test weeks.
    std::shared_ptr<const Column> thresholds;
    std::vector<Stretch> events;
};

struct Backtest
{
    /// Each test week, as scored by the model that was trained before it.
    Column scores;
    /// box, max and the 95th percentile, each with no, pre and post filter. In a sweep, each filter
    /// with several constants.
    std::vector<BacktestResult> results;
    int weeks = 0;
    /// Of the test weeks.
    double watchedShare = missing;
    QStringList warnings;

    /// With English keys for programs, or titles for people.
    Sheet sheet(bool forPeople) const;
};

struct BacktestPlan
{
    double weekSeconds = 7 * 86'400;
    /// The thresholds come from the training weeks' own scores, which are lower than any later.
    bool inSample = false;
    /// Try a range of constants for the filters, instead of those in force.
    bool sweep = false;
};

/// Rolling retraining (Lira et al.) with the detector and settings of the board's model: three
/// weeks to train, one to validate, one to test, moved on by a week. The validation week sets the
/// thresholds. What `box` flags in it stays out of that, and of later training. Labels only judge
/// the result, unless the detector needs them. Nothing is stored.
Backtest runBacktest(Workspace& workspace, const Board& board, const BacktestPlan& plan,
                     const Progress& progress = {});

} // namespace lg
