#include "ui/overview/line_pane.h"

#include "ui/overview/measurement_tab.h"
#include "ui/overview/yield_tab.h"

#include <QTabBar>

#include <numeric>

namespace lg {
namespace {

struct LineFigure
{
    const char* name;
    const char* title;
    bool (*counts)(const TestFact&);
};
constexpr auto lineFigures = std::to_array<LineFigure>({
    {"yield", QT_TRANSLATE_NOOP("lg::Tr", "First-pass yield"),
     [](const TestFact& f) { return f.first && !f.passed(); }},
    {"undecided", QT_TRANSLATE_NOOP("lg::Tr", "Open"), [](const TestFact& f) { return f.waiting; }},
    {"unscored", QT_TRANSLATE_NOOP("lg::Tr", "Not scored"),
     [](const TestFact& f) { return f.verdict == Verdict::Unscored; }},
    {"unusable", QT_TRANSLATE_NOOP("lg::Tr", "Not usable"),
     [](const TestFact& f) { return !f.usable; }},
    {"overrides", QT_TRANSLATE_NOOP("lg::Tr", "Overrides"),
     [](const TestFact& f) { return f.overridden; }},
    {"cost", QT_TRANSLATE_NOOP("lg::Tr", "Cost of wrong verdicts"),
     [](const TestFact& f) { return f.falseAlarm || f.miss; }},
});

QString paretoName(const NamedRows& group)
{
    return group.name.isEmpty() ? Tr::tr("No code") : group.name;
}

TableContent paretoContent(const QString& title, const std::vector<NamedRows>& groups)
{
    QStringList names;
    for (const NamedRows& group : groups)
        names << paretoName(group);
    const Column counts =
        columnOf(groups, [](const NamedRows& group) { return group.rows.size(); });
    Column sums(counts.size());
    std::partial_sum(counts.begin(), counts.end(), sums.begin());
    return {{{title, [=](std::size_t i) { return names[qsizetype(i)]; }},
             {Tr::tr("Count"), [=](std::size_t i) { return shownCount(counts[i]); },
              [=](std::size_t i) { return counts[i]; }},
             {Tr::tr("Cumulative"),
              [=](std::size_t i) { return shownRoughPercent(sums[i] / sums.back()); },
              [=](std::size_t i) { return sums[i]; }},
             {{},
              [=](std::size_t i) {
                  return QString(std::max(1, int(14 * counts[i] / counts.front())), u'█');
              },
              {},
              [](std::size_t) { return Ink::Faint; }}},
            counts.size()};
}

} // namespace

struct LinePane::Found
{
    LineRecord record;
    std::vector<NamedRows> faults;
    std::vector<NamedRows> reasons;
};

LinePane::LinePane(Session& session)
    : m_session(session), m_yields(new YieldTab(session)),
      m_measurements(new MeasurementTab(session))
{
    QBoxLayout* figures = makeRow({});
    for (const LineFigure& figure : lineFigures) {
        m_figures << makeButton({}, figure.name, "link");
        figures->addWidget(m_figures.last());
        figures->addSpacing(12);
        connect(m_figures.last(), &QPushButton::clicked, this, [this, figure] {
            const bool isYield = figure.counts == lineFigures.front().counts;
            if (m_found)
                m_session.review(isYield ? tr("Did not pass at first") : Tr::tr(figure.title),
                                 m_found->record.rowsThat(figure.counts));
        });
    }
    figures->addStretch();
    m_faults->setEmptyText(
        tr("No fault codes yet. They come from labels, and from scrapping or reworking."));
    m_reasons->setEmptyText(tr("No test has failed in this period."));
    auto* tabs = new QTabWidget;
    tabs->setObjectName("lineTabs");
    tabs->setAccessibleName(tr("Line"));
    tabs->tabBar()->setAccessibleName(tr("Line"));
    tabs->addTab(m_yields, tr("Yield"));
    tabs->addTab(makePane(makeRow({m_faults, m_reasons})), tr("Faults and reasons"));
    tabs->addTab(m_measurements, tr("Capability"));
    for (int i = 0; i < tabs->count(); ++i)
        tabs->widget(i)->layout()->setContentsMargins(0, 8, 0, 0);
    setLayout(makeColumn({figures, {tabs, 1}}));

    for (const auto& pair :
         {std::pair(m_faults, &Found::faults), std::pair(m_reasons, &Found::reasons)}) {
        connect(pair.first, &TableView::itemOpened, this,
                [this, groups = pair.second](std::size_t i) {
                    if (m_found && i < ((*m_found).*groups).size())
                        m_session.review(paretoName(((*m_found).*groups)[i]),
                                         ((*m_found).*groups)[i].rows);
                });
    }
}

void LinePane::study(const SharedUnitBoard& board, const Stretch& period)
{
    // What is on show would open rows of another line.
    if (std::exchange(m_dataset, board->dataset.name) != m_dataset)
        setEnabled(false);
    m_session.read(
        m_job,
        [board, period](Workspace& workspace, const Progress&) {
            const auto found = std::make_shared<Found>(Found{
                LineRecord(*board, period, loadDecisionBook(workspace, board->dataset.name))});
            found->faults = found->record.faults();
            found->reasons = found->record.reasons(*board);
            return found;
        },
        [this, board](const std::shared_ptr<const Found>& found) { present(board, found); });
}

void LinePane::present(const SharedUnitBoard& board, const std::shared_ptr<const Found>& found)
{
    m_found = found;
    const TestTally& total = found->record.total;
    const QStringList values{
        tr("%1 of %2 units")
            .arg(shownPercent(total.firstPassYield()), shownCount(total.firstTests)),
        shownCount(total.waiting),
        shownCount(total.unscored),
        shownCount(total.unusable),
        shownCount(total.overrides),
        shownMoney(total.cost, board->judge.threshold.costs.currency)};
    for (int i = 0; i < m_figures.size(); ++i)
        m_figures[i]->setText(Tr::tr(lineFigures.at(i).title) + ": " +
                              QString(values[i]).replace('&', "&&"));
    m_faults->setContent(paretoContent(tr("Fault code"), found->faults));
    m_reasons->setContent(paretoContent(tr("Why tests did not pass"), found->reasons));
    const std::shared_ptr<const LineRecord> record(found, &found->record);
    m_yields->study(board, record);
    m_measurements->study(board, record);
    setEnabled(true);
}

} // namespace lg
