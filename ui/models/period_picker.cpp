#include "ui/models/period_picker.h"

#include "core/detectors/condition.h"
#include "core/detectors/registry.h"
#include "core/workflow/histories/history_samples.h"
#include "core/workflow/histories/history_training.h"
#include "ui/common/history_plots.h"

namespace lg {
namespace {

struct PeriodPreview
{
    PlotContent plot;
    QString summary;
};

PeriodPreview periodPreviewOf(Workspace& workspace, const HistoryBoard& board,
                              const QString& signal, const std::vector<Stretch>& periods,
                              const QString& detector, const SettingValues& settings,
                              const Progress& progress)
{
    HistoryBoard bare = board;
    bare.judge = {};
    PeriodPreview preview{
        historySignalPlots(workspace, bare, signal, detailFor(board, {}), {}, progress).measured};
    preview.plot.layers.back().name.clear();

    // Only a condition and the cuts into cycles need samples.
    const Condition condition(settings.value("when"));
    const auto cut = requireDetector(DataKind::History, detector).cut;
    const QStringList needed =
        cut ? signalsNamedIn(detector, settings) : namesOf(condition.signals());
    for (const QString& name : needed)
        requireSignal(board.dataset.signals, name, Tr::tr("The history"));
    Series series =
        needed.isEmpty() ? Series() : loadSamples(workspace, board, needed, {}, progress);
    if (needed.isEmpty())
        series.time = board.history->time;
    const std::vector<bool> holds = condition.holds(series);
    PlotShade leftOut{Ink::Faint, Tr::tr("Left out"), {}, Qt::BDiagPattern};
    double usable = 0;
    for (std::size_t row = 0; row < series.size(); ++row) {
        usable += holds[row] && (periods.empty() || anyContains(periods, series.time[row])) ? 1 : 0;
        if (!holds[row] && (row == 0 || holds[row - 1]))
            leftOut.stretches.push_back({series.time[row], series.time[row]});
        if (!holds[row])
            leftOut.stretches.back().to = series.time[row];
    }
    preview.plot.shades = {
        {Ink::Accent, Tr::tr("Training"), periods}, leftOut, historyShades(bare, {}, false).back()};
    preview.summary =
        (periods.empty() ? Tr::tr("No period is marked, so all of it is used: %1 samples.")
                         : Tr::tr("Marked for training: %1 samples."))
            .arg(shownCount(usable));

    if (cut) {
        const std::vector<Stretch> runs = cut(series, settings);
        preview.plot.shades.push_back({Ink::Warning, Tr::tr("Running"), runs});
        preview.summary += ' ' + Tr::tr("Cycles found in all: %1. Zoom in to see the cuts.")
                                     .arg(shownCount(double(runs.size())));
    }
    return preview;
}

} // namespace

PeriodPicker::PeriodPicker(QString path, SharedHistoryBoard board, std::vector<Stretch> periods)
    : m_path(std::move(path)), m_board(std::move(board)), m_periods(std::move(periods))
{
    m_signal->addItems(namesOf(m_board->dataset.signals));
    m_plot->setDrag(Plot::Drag::Select);
    m_summary->setObjectName("periodSummary");
    QPushButton* clear = makeButton(tr("Clear periods"), "clearPeriods");
    setLayout(makeColumn(
        {makeText(tr("Drag over the periods in which the machine was healthy."), "heading"),
         {makeCard(makeColumn({makeRow({m_signal, freeSpace, clear}), {m_plot, 1}})), 1},
         m_summary}));

    connect(m_plot, &Plot::selected, this, &PeriodPicker::add);
    connect(m_signal, &QComboBox::currentIndexChanged, this, &PeriodPicker::replot);
    connect(clear, &QPushButton::clicked, this, [this] {
        m_periods.clear();
        replot();
    });
    connect(&m_job, &Job::failed, m_summary, &QLabel::setText);
}

void PeriodPicker::preview(const QString& detector, const SettingValues& settings)
{
    for (const char* key : {"target", "running"}) {
        if (settings.contains(key) && settings[key] != m_settings.value(key)) {
            const QSignalBlocker quiet(m_signal);
            m_signal->setCurrentText(settings[key]);
        }
    }
    m_detector = detector;
    m_settings = settings;
    replot();
}

void PeriodPicker::add(Stretch period)
{
    for (const Stretch& other : m_periods)
        period = other.overlaps(period) ? united(period, other) : period;
    std::erase_if(m_periods, [&](const Stretch& other) { return other.overlaps(period); });
    m_periods.insert(std::ranges::upper_bound(m_periods, period.from, {}, &Stretch::from), period);
    m_plot->setMarks({});
    replot();
}

void PeriodPicker::replot()
{
    m_job.start(
        [path = m_path, board = m_board, signal = m_signal->currentText(), periods = m_periods,
         detector = m_detector, settings = m_settings](const Progress& progress) {
            OpenWorkspace workspace(path);
            return periodPreviewOf(workspace, *board, signal, periods, detector, settings,
                                   progress);
        },
        [this](PeriodPreview shown) {
            m_plot->setContent(std::move(shown.plot));
            m_summary->setText(shown.summary);
        });
}

} // namespace lg
