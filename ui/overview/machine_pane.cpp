#include "ui/overview/machine_pane.h"

namespace lg {
namespace {

Ink memberInk(const Fleet& fleet, std::size_t member, const Dataset& shown)
{
    return member == 0 && fleet.hasOddOne()                   ? Ink::Alarm
           : fleet.members[member].dataset.name == shown.name ? Ink::Accent
                                                              : Ink::Faint;
}

PlotContent fleetPlot(const Fleet& fleet, const Dataset& shown)
{
    PlotContent content{.x = timeAxis(shown.dated),
                        .y = {fleet.signal.title()},
                        .emptyText =
                            Tr::tr("There is no data in this period. Choose another one.")};
    for (std::size_t i = fleet.members.size(); i-- > 0;) {
        const Ink ink = memberInk(fleet, i, shown);
        content.layers.push_back({PlotLayer::Style::Line, ink,
                                  ink == Ink::Faint ? QString() : fleet.members[i].dataset.title(),
                                  lineOf(fleet.time, fleet.members[i].values)});
    }
    return content;
}

TableContent fleetContent(const std::shared_ptr<const Fleet>& fleet)
{
    const bool odd = fleet->hasOddOne();
    const auto ink = [odd](std::size_t i) { return odd && i == 0 ? Ink::Alarm : Ink::Text; };
    return {{{Tr::tr("Machine"),
              [=](std::size_t i) {
                  return (odd && i == 0 ? "▲ " : "") + fleet->members[i].dataset.title();
              },
              {},
              ink},
             {Tr::tr("Difference from the others"),
              [=](std::size_t i) {
                  const double departure = fleet->members[i].departure;
                  return (departure > 0 ? "+" : "") +
                         shownQuantity(departure, departure, fleet->signal.unit);
              },
              {},
              ink,
              Tr::tr("Over the last quarter of the chart, from the middle one of the machines.")}},
            fleet->members.size()};
}

} // namespace

MachinePane::MachinePane(Session& session) : m_session(session), m_health(new HealthCard(session))
{
    QPushButton* events = makeButton(tr("Review its events"), "reviewEvents", "link");
    m_table->setFixedHeight(6 * fontMetrics().height() + 14);
    m_fleetPane = makePane(makeColumn(
        {makeRow({makeLabel(tr("Machines side by side"), "heading"), freeSpace, m_signal}),
         {m_plot, 1},
         m_table}));
    setLayout(makeRow(
        {{makeColumn({{m_health, 1}, makeRow({events, freeSpace})}), 2}, {m_fleetPane, 3}}));

    connect(events, &QPushButton::clicked, this,
            [this] { m_session.review(m_board->dataset, {}); });
    connect(m_health, &HealthCard::pointed, this,
            [this](const Stretch& stretch) { m_session.review(m_board->dataset, stretch); });
    connect(m_signal, &QComboBox::currentIndexChanged, this, &MachinePane::compare);
    connect(m_plot, &Plot::pointed, this, &MachinePane::openPoint);
    connect(m_table, &TableView::itemOpened, this, [this](std::size_t i) {
        if (i < m_fleet->members.size())
            m_session.review(m_fleet->members[i].dataset, {});
    });
}

void MachinePane::study(const SharedHistoryBoard& board, const Stretch& period)
{
    m_board = board;
    m_period = period;
    m_health->setBoard(board);
    QList<std::pair<QString, QVariant>> items;
    if (board->judge.model)
        items.emplace_back(tr("What the model finds"), QString());
    for (const Signal& signal : board->dataset.signals)
        items.emplace_back(signal.name, signal.name);
    fillCombo(m_signal, items);
    const bool several = machinesLike(board->dataset, board->datasets).size() > 1;
    m_fleetPane->setVisible(several);
    if (several)
        compare();
}

void MachinePane::compare()
{
    m_session.read(
        m_job,
        [board = m_board, signal = m_signal->currentData().toString(),
         period = m_period](Workspace& workspace, const Progress& progress) {
            return std::make_shared<const Fleet>(
                fleetOf(workspace, *board, signal, period, progress));
        },
        [this](std::shared_ptr<const Fleet> fleet) {
            m_fleet = std::move(fleet);
            m_plot->setContent(fleetPlot(*m_fleet, m_board->dataset));
            m_table->setContent(fleetContent(m_fleet));
        });
}

void MachinePane::openPoint(QPointF at)
{
    const Fleet& fleet = *m_fleet;
    const std::size_t step =
        std::min(rowsIn(fleet.time, {at.x() - fleet.step / 2}).begin, fleet.time.size() - 1);
    const auto nearest =
        std::ranges::min_element(fleet.members, {}, [&](const Fleet::Member& member) {
            return std::fmin(std::abs(member.values[step] - at.y()), infinity);
        });
    m_session.review(nearest->dataset,
                     Stretch{fleet.time[step] - fleet.step / 2, fleet.time[step] + fleet.step / 2});
}

} // namespace lg
