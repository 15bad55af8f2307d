#include "ui/common/history_plots.h"

#include "core/workflow/histories/event_reasons.h"
#include "core/workflow/histories/history_evidence.h"

#include <cmath>

namespace lg {
namespace {

/// Shares the board's column instead of copying it.
SharedColumn sharedPart(const SharedHistory& history, const Column& column)
{
    return {history, &column};
}

std::vector<Stretch> unseenStretches(const ScoredHistory& history)
{
    std::vector<Stretch> stretches;
    const Column& time = history.time;
    for (std::size_t row = 0; row < history.trace.unseen.size(); ++row) {
        if (!history.trace.isUnseen(row))
            continue;
        if (stretches.empty() || time[row] - stretches.back().to > gapAfter(history.step))
            stretches.push_back({time[row], time[row]});
        stretches.back().to = time[row];
    }
    return stretches;
}

/// Puts what the model expects into the `band` of this line, from the start of `focus` for as far
/// as is quickly read.
void expectWithin(Workspace& workspace, const HistoryBoard& board, const SignalLine& line,
                  const Stretch& focus, Band& band)
{
    const Model& model = *board.judge.model;
    const Column& time = board.history->time;
    RowRange rows = board.history->rowsIn(focus);
    rows.end = std::min(rows.end, rows.begin + 2'000'000 / board.dataset.signals.size());
    if (rows.size() == 0)
        return;
    const Series samples = loadSamples(workspace, board, namesOf(model.neededSignals()),
                                       {time[rows.begin], time[rows.end - 1]});
    const Band expected = model.bandOf(line.signal, samples);
    for (std::size_t row = 0; row < samples.size(); ++row) {
        const RowRange places = rowsIn(line.time, {samples.time[row], samples.time[row]});
        for (std::size_t i = places.begin; i < places.end; ++i) {
            band.expected[i] = expected.expected[row];
            band.lower[i] = expected.lower[row];
            band.upper[i] = expected.upper[row];
        }
    }
}

PlotShade labelRibbon(const LabelBook& labels, Quality quality, Ink ink, const QString& name)
{
    PlotShade shade{.ink = ink, .name = name, .ribbon = true};
    for (const Opinions& opinions : labels.all()) {
        if (opinions.current().quality == quality)
            shade.stretches.push_back(opinions.current().subject.stretch);
    }
    std::ranges::sort(shade.stretches, {}, &Stretch::from);
    return shade;
}

} // namespace

SignalPlots historySignalPlots(Workspace& workspace, const HistoryBoard& board,
                               const QString& signal, const std::optional<Stretch>& detail,
                               const std::optional<Stretch>& focus, const Progress& progress)
{
    const Signals& signals = board.dataset.signals;
    const Signal& shown = signals[std::max(0, indexOf(signals, signal))];
    const Model* model = board.judge.model.get();
    const Axis axis = timeAxis(board.dataset.dated);
    if (const SharedHistory& history = board.history; model && model->isTarget(shown))
        return plotsOf({shown, sharedPart(history, history->time),
                        sharedPart(history, history->trace.actual), axis, gapAfter(history->step)},
                       history->trace.band, false);

    SignalLine line =
        std::move(loadLines(workspace, board, {shown.name}, detail, progress).front());
    Band band = model ? model->usualBand(shown, line.time.size()) : Band();
    if (focus && !band.expected.empty())
        expectWithin(workspace, board, line, *focus, band);
    for (std::size_t i = 0; i < band.expected.size() && std::isinf(line.longestStep); ++i) {
        if (std::isnan(line.values[i]))
            band.lower[i] = band.expected[i] = band.upper[i] = missing;
    }
    return plotsOf({shown, shared(std::move(line.time)), shared(std::move(line.values)), axis,
                    line.longestStep},
                   std::move(band), false);
}

PlotContent historyScorePlot(const HistoryBoard& board, const Alarms& alarms, double threshold)
{
    const ScoredHistory& history = *board.history;
    const Column& time = history.time;
    PlotContent content{.x = timeAxis(board.dataset.dated),
                        .y = {Tr::tr("Score")},
                        .emptyText = Tr::tr("Train a model to see scores and events.")};
    content.x.range = {time.front(), time.back()};
    if (!board.judge.model)
        return content;
    // A gross fault must not flatten all that lies around the threshold.
    content.keepInView = {0, threshold};
    if (threshold > 0)
        content.ceiling = 5 * threshold;
    const double step = scoredStep(time, history.trace);
    const auto line = [&](const SharedColumn& scores) {
        if (step <= gapAfter(history.step))
            return std::make_shared<Polyline>(sharedPart(board.history, time), scores,
                                              gapAfter(history.step));
        const Rows scored =
            rowsWhere(time.size(), [&](std::size_t row) { return !std::isnan((*scores)[row]); });
        return std::make_shared<Polyline>(shared(pick(time, scored)), shared(pick(*scores, scored)),
                                          gapAfter(step));
    };
    const bool filtered = !alarms.filtered.empty();
    content.layers = {{PlotLayer::Style::Line, filtered ? Ink::Faint : Ink::Text,
                       filtered ? Tr::tr("Unfiltered") : Tr::tr("Score"),
                       line({board.history, &history.trace.score})}};
    if (filtered)
        content.layers.push_back(
            {PlotLayer::Style::Line, Ink::Text, Tr::tr("Score"), line(shared(alarms.filtered))});
    return content;
}

std::vector<PlotShade> historyShades(const HistoryBoard& board, const Alarms& alarms,
                                     bool withEvents)
{
    std::vector<PlotShade> shades;
    if (withEvents) {
        PlotShade& events = shades.emplace_back(PlotShade{Ink::Alarm, Tr::tr("Event")});
        for (const Event& event : alarms.events)
            events.stretches.push_back(event.stretch);
    }
    PlotShade& blind =
        shades.emplace_back(PlotShade{Ink::Warning, Tr::tr("Blind"), {}, Qt::FDiagPattern});
    for (const Event& event : board.history->coverage.events) {
        if (event.blindness != Blindness::Unseen)
            blind.stretches.push_back(event.stretch);
    }
    if (board.judge.model && board.judge.model->info().dataset == board.dataset.name) {
        shades.push_back(
            {Ink::Muted, Tr::tr("Training"), trainingPeriods(board.judge.model->info())});
        std::ranges::sort(shades.back().stretches, {}, &Stretch::from);
    }
    shades.push_back({Ink::Faint, Tr::tr("Not seen in training"), unseenStretches(*board.history),
                      Qt::BDiagPattern});
    shades.push_back(
        labelRibbon(*board.labels, Quality::Good, Ink::Accent, Tr::tr("Labelled good")));
    shades.push_back(
        labelRibbon(*board.labels, Quality::Unsure, Ink::Warning, Tr::tr("Labelled unsure")));
    shades.push_back(labelRibbon(*board.labels, Quality::Bad, Ink::Alarm, Tr::tr("Labelled bad")));
    return shades;
}

PlotContent timingDiagram(Workspace& workspace, const HistoryBoard& board,
                          const QStringList& signals, const std::optional<Stretch>& detail,
                          const Progress& progress)
{
    const std::vector<SignalLine> lines = loadLines(workspace, board, signals, detail, progress);
    PlotContent content{
        timeAxis(board.dataset.dated),
        {Tr::tr("Timing diagram"), Axis::Scale::Linear, {-0.5, double(signals.size()) - 0.5}}};
    for (qsizetype lane = 0; lane < signals.size(); ++lane) {
        const auto& [signal, time, values, longestStep] = lines[signals.size() - 1 - lane];
        // Only the corners are kept, and an edge is upright.
        Column x;
        Column y;
        for (std::size_t row = 0; row < values.size(); ++row) {
            const bool gap = row > 0 && time[row] - time[row - 1] > longestStep;
            if (row > 0 && (gap || values[row] != values[row - 1])) {
                x.insert(x.end(), gap ? 2 : 1, time[gap ? row - 1 : row]);
                y.push_back(y.back());
                y.resize(x.size(), missing);
            } else if (row > 0 && row + 1 < values.size()) {
                continue;
            }
            x.push_back(time[row]);
            y.push_back(double(lane) - 0.3 + 0.6 * values[row]);
        }
        content.y.names << signal.name;
        content.layers.push_back({.line = lineOf(std::move(x), std::move(y))});
    }
    return content;
}

QStringList lanesFor(Workspace& workspace, const HistoryBoard& board, const QStringList& wanted)
{
    constexpr qsizetype mostLanes = 14;
    if (binarySignals(workspace, board, wanted.first(1)).isEmpty())
        return {};
    const QStringList binary = binarySignals(workspace, board, namesOf(board.dataset.signals));
    const qsizetype centre = binary.indexOf(wanted.first());
    if (centre < 0 || binary.size() < 2)
        return {};
    // Those asked for, and then their neighbours, all in the order of the file.
    QStringList lanes = binary;
    std::ranges::stable_sort(lanes, {}, [&](const QString& name) {
        return wanted.contains(name) ? 0 : std::abs(binary.indexOf(name) - centre);
    });
    lanes = lanes.mid(0, mostLanes);
    std::ranges::sort(lanes, {}, [&](const QString& name) { return binary.indexOf(name); });
    return lanes;
}

QString leadingSignal(const HistoryBoard& board, const Event* event)
{
    for (const QString& driver : event ? driversOf(*event, board.judge) : QStringList()) {
        // A feature of a cycle is named after its signal, as in "Pressure: idle 3".
        for (const QString& name : {driver, driver.section(':', 0, -2)}) {
            if (indexOf(board.dataset.signals, name) >= 0)
                return name;
        }
    }
    return (board.judge.model ? board.judge.model->signals() : board.dataset.signals).front().name;
}

Stretch surroundingsOf(const Stretch& stretch, const ScoredHistory& history)
{
    const double margin = std::max(
        {stretch.length() / 2, 100 * history.step, 4 * scoredStep(history.time, history.trace)});
    return {stretch.from - margin, stretch.to + margin};
}

} // namespace lg
