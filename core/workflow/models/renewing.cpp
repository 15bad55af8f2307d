#include "core/workflow/models/renewing.h"

#include "core/workflow/board_kinds.h"
#include "core/workflow/histories/health.h"
#include "core/workflow/histories/history_evidence.h"
#include "core/workflow/models/evaluating.h"

#include <QJsonArray>

#include <cmath>

namespace lg {
namespace {

const ModelInfo& modelOf(const Board& board)
{
    if (!board.judge.model)
        throw Error(Tr::tr("No model fits this dataset yet. Train one."));
    return board.judge.model->info();
}

/// Newest first.
Column latestScores(const HistoryBoard& board, double after)
{
    const ScoredHistory& history = *board.history;
    const Column& all =
        board.alarms->filtered.empty() ? history.trace.score : board.alarms->filtered;
    // A known fault is no drift, and no reason to retrain.
    std::vector<Stretch> faults;
    for (const Opinions& opinions : board.labels->all()) {
        if (opinions.current().quality == Quality::Bad)
            faults.push_back(opinions.current().subject.stretch);
    }
    Column scores;
    for (std::size_t row = all.size();
         row-- > 0 && scores.size() < 2000 && history.time[row] > after;) {
        if (!std::isnan(all[row]) && history.coverage.rows[row] == Sight::Watched &&
            !anyContains(faults, history.time[row]))
            scores.push_back(all[row]);
    }
    return scores;
}

Column latestScores(const UnitBoard& board, double after)
{
    Column scores;
    for (std::size_t row = board.units->size();
         row-- > 0 && scores.size() < 100 && double(row) > after;) {
        if (board.isOwn(row) && board.isUsable(row))
            scores.push_back(board.units->valueAt(row));
    }
    return scores;
}

/// `after` is a history's time, or a test's row.
Column latestOf(const Board& board, double after)
{
    Column scores =
        withKind(board, [after](const auto& kind) { return latestScores(kind, after); });
    std::ranges::reverse(scores);
    return scores;
}

/// The rows that are `good`, less the stretches that are in doubt.
std::vector<Stretch> goodPeriods(const HistoryBoard& board, std::vector<bool> good, bool unattended)
{
    const Column& time = board.history->time;
    const auto leaveOut = [&](RowRange rows) {
        std::fill(good.begin() + rows.begin, good.begin() + rows.end, false);
    };
    for (const Decision& decision : *board.decisions) {
        if (decision.action == Action::Stop || decision.action == Action::Inspect)
            leaveOut(rowsIn(time, decision.subject.stretch));
    }
    // What a failed sensor read is not the machine; unseen conditions are what is to be learnt.
    for (const Event& event : board.history->coverage.events) {
        if (!event.blamed.empty() ? event.blindness != Blindness::Unseen
                                  : event.blindness == Blindness::FrozenLogger)
            leaveOut(event.rows);
    }
    for (const Event& event : unattended ? board.alarms->events : std::vector<Event>()) {
        const Opinions* opinions = board.opinionsOn(event.stretch);
        if (!opinions || opinions->current().quality != Quality::Good)
            leaveOut(event.rows);
    }
    std::vector<Stretch> periods;
    for (std::size_t row = 0; row < time.size(); ++row) {
        if (good[row] && (row == 0 || !good[row - 1]))
            periods.push_back({time[row], time[row]});
        else if (good[row])
            periods.back().to = time[row];
    }
    return periods;
}

std::vector<Stretch> recentPeriods(const HistoryBoard& board, std::size_t count, bool unattended)
{
    std::vector<bool> recent(board.history->size());
    std::fill_n(recent.rbegin(), std::min(recent.size(), count), true);
    std::vector<Stretch> periods = goodPeriods(board, std::move(recent), unattended);
    if (periods.empty())
        throw Error(Tr::tr("All of the recent data is under an alarm. Label what is healthy as "
                           "good, or look further back."));
    return periods;
}

std::vector<Stretch> extendedPeriods(const HistoryBoard& board)
{
    std::vector<Stretch> periods = newSeason(board);
    if (periods.empty())
        throw Error(Tr::tr("There is nothing new to learn: training has seen these conditions. To "
                           "teach the model that an alarm was false, label it good."));
    std::ranges::copy(trainingPeriods(modelOf(board)), std::back_inserter(periods));
    std::ranges::sort(periods, {}, &Stretch::from);
    return periods;
}

} // namespace

Column recentScores(const Board& board)
{
    return latestOf(board, -infinity);
}

Drift recentDrift(const Board& board, bool onlyArrivedSince)
{
    if (!board.judge.model)
        return {};
    const ModelInfo& model = modelOf(board);
    const auto onTests = [&](const UnitBoard& tests) {
        const auto row = tests.units->rowOf(model.summary["last_test"].toString());
        return row ? double(*row) : -infinity;
    };
    const auto onHistory = [&](const HistoryBoard&) {
        const std::vector<Stretch> periods = requestOf(model).periods;
        double until = onlyArrivedSince || periods.empty()
                           ? model.summary["last_time"].toDouble(-infinity)
                           : -infinity;
        for (const Stretch& period : periods)
            until = std::max(until, period.to);
        return until;
    };
    const double trainedUntil =
        model.dataset == board.dataset.name ? withKind(board, onTests, onHistory) : -infinity;
    return driftOf(latestOf(board, trainedUntil), trainingPercentiles(model),
                   board.judge.threshold.value, board.dataset.kind);
}

QString driftText(const Drift& drift, DataKind kind)
{
    if (!drift.found())
        return {};
    const QString count = shownCount(double(drift.count));
    const QString latest = kind == DataKind::Profiles ? Tr::tr("Drift in the last %1 units:")
                                                      : Tr::tr("Drift in the last %1 samples:");
    const QString what = drift.shareMoved ? Tr::tr("%1 are flagged, against %2 in training.")
                                                .arg(shownPercent(drift.flaggedShare),
                                                     shownPercent(drift.trainingShare))
                         : drift.meanRank > 0.5 ? Tr::tr("scores run higher than in training.")
                                                : Tr::tr("scores run lower than in training.");
    return QStringList{latest.arg(count), what,
                       Tr::tr("Rule out a real fault first, then retrain.")}
        .join(' ');
}

std::size_t usualRecent(const Board& board)
{
    std::size_t rows = 0;
    const auto count = [&](const HistoryBoard& machine) {
        for (const Stretch& period : requestOf(modelOf(board)).periods)
            rows += machine.history->rowsIn(period).size();
    };
    withKind(
        board, [](const UnitBoard&) {}, count);
    return std::max<std::size_t>(rows, 200);
}

std::vector<Stretch> newSeason(const Board& board)
{
    const auto* machine = dynamic_cast<const HistoryBoard*>(&board);
    if (!machine || !board.judge.model || modelOf(board).dataset != board.dataset.name)
        return {};
    const ScoredHistory& history = *machine->history;
    const std::vector<bool> trained = rowsWithin(history.time, trainingPeriods(modelOf(board)));
    const Truth truth(history.time, *board.labels);
    const auto isOpen = [&](std::size_t row) { return !trained[row] && !truth.isBad(row); };
    std::vector<bool> wanted(history.size());
    const auto add = [&](RowRange rows) {
        for (std::size_t row = rows.begin; row < rows.end; ++row)
            wanted[row] = isOpen(row);
    };
    if (const Rows unseen =
            rowsWhere(history.trace.unseen.size(),
                      [&](std::size_t row) { return history.trace.isUnseen(row) && isOpen(row); });
        unseen.size() >= 288)
        add({unseen.front(), unseen.back() + 1});
    for (const Opinions& opinions : board.labels->all()) {
        const RowRange rows = history.rowsIn(opinions.current().subject.stretch);
        const auto flags = machine->alarms->flags.begin();
        if (opinions.current().quality == Quality::Good &&
            std::count(flags + rows.begin, flags + rows.end, true) > 0)
            add(rows);
    }
    return goodPeriods(*machine, std::move(wanted), true);
}

QString wearWarning(Workspace& workspace, const Board& board, const Progress& progress)
{
    const auto* machine = dynamic_cast<const HistoryBoard*>(&board);
    if (!machine)
        return {};
    const ModelInfo& model = modelOf(board);
    const ModelInfo* vouched = &model;
    for (const ModelInfo& other : board.catalog.models) {
        const bool mayStandIn = model.stamp.person == schedulePerson && other.name == model.name &&
                                other.stamp.person != schedulePerson &&
                                other.version < model.version && fits(other, board.dataset);
        if (mayStandIn && (vouched == &model || other.version > vouched->version))
            vouched = &other;
    }
    const SharedBoard judged =
        vouched == &model
            ? nullptr
            : loadBoard(workspace, {board.dataset.name, vouched->key()}, {}, progress);
    const Health health = healthOf(judged ? dynamic_cast<const HistoryBoard&>(*judged) : *machine);
    if (!health.isWearing())
        return {};
    return Tr::tr("By %1, %2 has moved towards its limit, and retraining would learn that as "
                  "normal. Have the machine checked first.")
        .arg(vouched->title(), health.signal);
}

ModelInfo renewModel(Workspace& workspace, const Board& board, const Renewal& renewal,
                     const Progress& progress)
{
    TrainRequest request = requestOf(modelOf(board));
    const std::size_t count = renewal.recent > 0 ? renewal.recent : usualRecent(board);
    request.dataset = board.dataset.name;
    request.periods.clear();
    withKind(
        board,
        [&](const UnitBoard&) {
            if (renewal.extend)
                throw UsageError(Tr::tr("Only the training of a history can be extended."));
            request.recent = count;
        },
        [&](const HistoryBoard& machine) {
            request.periods = renewal.extend ? extendedPeriods(machine)
                                             : recentPeriods(machine, count, renewal.unattended);
        });
    // After a drift, the older labels describe a process that no longer runs. Only `auto` learns
    // from labels.
    request.withLabelled = request.detector == "auto" && !recentDrift(board).found();
    return storeProposal(workspace, fitCandidate(workspace, request, progress, board),
                         renewal.person);
}

Sheet sideBySide(const Board& before, const Board& after)
{
    Sheet sheet{{QString(), modelOf(before).title(), modelOf(after).title()}};
    const auto add = [&](const QString& title, const std::function<QString(const Board&)>& text) {
        sheet.rows.push_back({title, text(before), text(after)});
    };
    add(withZone(Tr::tr("Trained")),
        [](const Board& b) { return shownTime(modelOf(b).stamp.seconds(), true); });
    add(Tr::tr("Labels learnt from"),
        [](const Board& b) { return shownCount(modelOf(b).summary["labels"].toDouble()); });
    add(Tr::tr("Threshold"), [](const Board& b) { return shownNumber(b.judge.threshold.value); });
    add(Tr::tr("Flagged recently"), [](const Board& b) {
        return shownPercent(mean(columnOf(
            recentScores(b), [&](double score) { return score > b.judge.threshold.value; })));
    });
    const Evaluation earlier = evaluate(before, {}, &after.judge.threshold);
    const Evaluation later = evaluate(after);
    for (const char* key : {"flagged_share", "tp", "recall", "precision", "false_alarm_rate",
                            "cost_per_1000", "faults_missed", "unusable", "watched_share"}) {
        if (const Figure old = earlier.figure(key); !std::isnan(old.value))
            sheet.rows.push_back({old.title, earlier.shown(old), later.shown(later.figure(key))});
    }
    return sheet;
}

QString worseningOf(const Board& before, const Board& after)
{
    QStringList losses;
    const double taught = modelOf(before).summary["labels"].toDouble();
    const double nowTaught = modelOf(after).summary["labels"].toDouble();
    if (modelOf(before).kind == DataKind::Profiles && modelOf(before).detector == "auto" &&
        taught >= 10 && 2 * nowTaught < taught)
        losses << Tr::tr("It has learnt from %1 labels, against %2.")
                      .arg(shownCount(nowTaught), shownCount(taught));
    if (!before.labels->all().empty()) {
        const Evaluation earlier = evaluate(before, {}, &after.judge.threshold);
        const Evaluation later = evaluate(after);
        const auto loses = [&](const char* key, double sign, double margin) {
            const Figure old = earlier.figure(key);
            if (sign * (later.value(key) - old.value) > margin)
                losses << Tr::tr("%1: %2, against %3.")
                              .arg(old.title, later.shown(later.figure(key)), earlier.shown(old));
        };
        loses("recall", -1, 0.05);
        loses("false_alarm_rate", 1, 0.1);
        loses("faults_missed", 1, 0);
        loses("watched_share", -1, 0.1);
        loses("cost_per_1000", 1, 0.25 * earlier.value("cost_per_1000"));
    }
    return losses.isEmpty() ? QString()
                            : Tr::tr("%1 looks worse than %2.")
                                      .arg(modelOf(after).title(), modelOf(before).title()) +
                                  ' ' + losses.join(' ');
}

} // namespace lg
