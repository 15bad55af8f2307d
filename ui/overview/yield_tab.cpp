#include "ui/overview/yield_tab.h"

#include <QHeaderView>

namespace lg {
namespace {

QString groupTitle(const Yields::Group& group)
{
    return group.name.isEmpty() ? Tr::tr("Not known") : group.name;
}

/// Level across each group, as limits are drawn.
SharedLine steppedLine(const Column& values)
{
    Column x;
    Column y;
    for (std::size_t i = 0; i < values.size(); ++i) {
        x.insert(x.end(), {double(i) - 0.499, double(i) + 0.499});
        y.insert(y.end(), 2, values[i]);
    }
    return lineOf(x, y);
}

PlotContent yieldPlot(const Yields& yields, Grouping grouping)
{
    using Style = PlotLayer::Style;
    const ControlChart& chart = yields.chart;
    const Column x = columnOf(allRows(yields.groups.size()), std::identity());
    PlotContent content{.x = {{}, Axis::Scale::Linear, {-0.5, double(x.size()) - 0.5}},
                        .y = {Tr::tr("First-pass yield"), Axis::Scale::Percent},
                        .emptyText =
                            Tr::tr("There is no data in this period. Choose another one.")};
    if (x.empty())
        return content;
    for (const Yields::Group& group : yields.groups)
        content.x.names << (grouping == Grouping::Day
                                ? QLocale().toString(QDate::fromString(group.name, Qt::ISODate),
                                                     "d MMM")
                                : groupTitle(group));
    const Rows low = rowsWhere(x.size(), [&](std::size_t i) { return yields.isTooLow(i); });
    content.layers = {{Style::Band, Ink::Band, Tr::tr("Control limits"), steppedLine(chart.lower),
                       steppedLine(chart.upper)},
                      {Style::Dots, Ink::Text, {}, lineOf(x, chart.shares)},
                      {Style::Crosses, Ink::Alarm, Tr::tr("Too low"),
                       lineOf(pick(x, low), pick(chart.shares, low))}};
    if (grouping == Grouping::Lot || grouping == Grouping::Day)
        content.layers.insert(content.layers.begin() + 1,
                              {Style::Line, Ink::Muted, {}, lineOf(x, chart.shares)});
    return content;
}

TableContent yieldContent(const std::shared_ptr<const Yields>& yields, Grouping grouping)
{
    const auto group = [yields](std::size_t i) -> const Yields::Group& {
        return yields->groups[i];
    };
    const auto ink = [yields](std::size_t i) {
        return yields->isTooLow(i) ? Ink::Alarm : Ink::Text;
    };
    return {{{titleOf(grouping), [=](std::size_t i) { return groupTitle(group(i)); }},
             {Tr::tr("Units"), [=](std::size_t i) { return shownCount(group(i).tally.firstTests); },
              [=](std::size_t i) { return group(i).tally.firstTests; }},
             {Tr::tr("Yield"), [=](std::size_t i) { return shownPercent(yields->chart.shares[i]); },
              [=](std::size_t i) { return std::fmin(yields->chart.shares[i], 2); }, ink},
             {Tr::tr("Main fault"), [=](std::size_t i) { return group(i).mainFault; }},
             {{},
              [=](std::size_t i) {
                  return yields->isTooLow(i) ? "▲ " + titleOf(group(i).rule) : QString();
              },
              {},
              ink}},
            yields->groups.size()};
}

} // namespace

YieldTab::YieldTab(Session& session) : m_session(session)
{
    QBoxLayout* choices = makeRow({makeLabel(tr("By"), "muted")});
    choices->setSpacing(4);
    for (const Word<Grouping>& grouping : wordsFor(Grouping())) {
        QPushButton* button =
            makeButton(titleOf(grouping.value), qPrintable(QString("per-") + grouping.key));
        button->setCheckable(true);
        m_groupings.addButton(button, int(grouping.value));
        choices->addWidget(button);
    }
    choices->addStretch();
    m_table->horizontalHeader()->setSortIndicator(2, Qt::AscendingOrder);
    setLayout(makeRow({{makeColumn({choices, {m_plot, 1}}), 6}, {m_table, 5}}));

    connect(&m_groupings, &QButtonGroup::idClicked, this, [this] {
        m_chosen = true;
        regroup();
    });
    connect(m_table, &TableView::itemOpened, this, &YieldTab::open);
    connect(m_plot, &Plot::pointed, this,
            [this](QPointF at) { open(std::size_t(std::max(0L, std::lround(at.x())))); });
}

void YieldTab::study(const SharedUnitBoard& board, const std::shared_ptr<const LineRecord>& record)
{
    m_board = board;
    m_record = record;
    if (!m_chosen)
        m_groupings.button(int(board->units->lots().size() > 1 ? Grouping::Lot : Grouping::Day))
            ->setChecked(true);
    regroup();
}

void YieldTab::regroup()
{
    if (!m_record)
        return;
    const auto grouping = Grouping(m_groupings.checkedId());
    m_job.start(
        [board = m_board, record = m_record, grouping](const Progress&) {
            const auto yields =
                std::make_shared<const Yields>(yieldsPer(grouping, *board, *record));
            return std::pair(yields, yieldPlot(*yields, grouping));
        },
        [this, grouping](std::pair<std::shared_ptr<const Yields>, PlotContent> found) {
            m_yields = found.first;
            m_plot->setContent(std::move(found.second));
            m_plot->setMarks({{{Qt::Horizontal, m_yields->chart.centre, Ink::Muted}}});
            m_table->setContent(yieldContent(m_yields, grouping));
        });
}

void YieldTab::open(std::size_t group)
{
    if (group < m_yields->groups.size())
        m_session.review(titleOf(Grouping(m_groupings.checkedId())) + ": " +
                             groupTitle(m_yields->groups[group]),
                         m_yields->groups[group].rows);
}

} // namespace lg
