#include "ui/overview/overview_page.h"

#include "core/data/station.h"
#include "ui/overview/line_pane.h"
#include "ui/overview/machine_pane.h"
#include "ui/overview/plant_table.h"

#include <QHeaderView>

namespace lg {

OverviewPage::OverviewPage(Session& session)
    : Page(session), m_line(new LinePane(session)), m_machine(new MachinePane(session))
{
    QBoxLayout* spans = makeRow({});
    spans->setSpacing(4);
    for (const Word<Span>& span : wordsFor(Span())) {
        QPushButton* button = makeButton(titleOf(span.value), span.key);
        button->setCheckable(true);
        button->setChecked(span.value == Span::All);
        m_spans.addButton(button, int(span.value));
        spans->addWidget(button);
    }
    m_note->setObjectName("plantNote");
    m_note->setAlignment(Qt::AlignRight | Qt::AlignVCenter);
    m_note->setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Preferred);
    m_panes->addWidget(m_line);
    m_panes->addWidget(m_machine);
    setContent(
        makeColumn({makeRow({spans, {m_note, 1}}), m_table, {makeCard(makeColumn({m_panes})), 1}}));
    m_table->setFixedHeight(0);
    setFocusProxy(m_table);

    connect(&m_spans, &QButtonGroup::idClicked, this, [this] {
        surveyPlant();
        showDataset();
    });
    connect(m_table, &TableView::itemChosen, this, [this](std::size_t i) {
        if (i < m_plant->datasets.size())
            this->session().choose({m_plant->datasets[i].dataset.name});
    });
    // Shifts end, and other datasets' input stops, with no change to the board.
    connect(&m_pause, &QTimer::timeout, this, [this] {
        if (isVisible() && !m_job.isRunning() &&
            (m_surveyed != board().revisions || m_fresh.hasExpired())) {
            surveyPlant();
            showDataset();
        }
    });
    m_pause.start(5000);
}

Stretch OverviewPage::period() const
{
    return board().plantTime.periodOf(Span(m_spans.checkedId()), secondsNow());
}

void OverviewPage::refresh()
{
    // Only samples come thick and fast.
    Revisions calm = board().revisions;
    std::tie(calm.units, calm.blocks) = std::tie(m_surveyed.units, m_surveyed.blocks);
    const bool stale = calm != m_surveyed || m_fresh.hasExpired();
    if (stale)
        surveyPlant();
    if (const QString shown = board().dataset.name + '\n' + board().judge.uuid();
        std::exchange(m_dataset, shown) != shown || stale)
        showDataset();
    markDataset();
}

void OverviewPage::surveyPlant()
{
    m_surveyed = board().revisions;
    m_fresh.setRemainingTime(std::chrono::minutes(1));
    session().read(
        m_job,
        [known = session().board(), within = period()](Workspace& workspace,
                                                       const Progress& progress) {
            return std::make_shared<const PlantState>(
                plantStateOf(workspace, *known, within, progress));
        },
        [this](std::shared_ptr<const PlantState> plant) {
            m_plant = std::move(plant);
            const QString synced =
                std::isnan(m_plant->lastSync)
                    ? tr("Never synced")
                    : tr("Last sync: %1").arg(shownMoment(60 * std::floor(m_plant->lastSync / 60)));
            m_note->setText(synced);
            const int rows = std::min(int(m_plant->datasets.size()), height() > 800 ? 10 : 6);
            m_table->setFixedHeight(rows * m_table->verticalHeader()->defaultSectionSize() +
                                    fontMetrics().height() + 14);
            m_table->setContent(plantTable(m_plant));
            markDataset();
        });
}

void OverviewPage::markDataset()
{
    const auto found =
        std::ranges::find(m_plant->datasets, board().dataset.name,
                          [](const DatasetState& state) { return state.dataset.name; });
    m_table->setCurrentItem(found - m_plant->datasets.begin());
}

void OverviewPage::showDataset()
{
    if (const SharedUnitBoard line = session().boardAs<UnitBoard>()) {
        m_panes->setCurrentWidget(m_line);
        m_line->study(line, period());
    } else {
        m_panes->setCurrentWidget(m_machine);
        m_machine->study(session().boardAs<HistoryBoard>(), period());
    }
}

} // namespace lg
