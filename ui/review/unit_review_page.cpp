#include "ui/review/unit_review_page.h"

#include "core/workflow/units/similar_units.h"
#include "ui/common/unit_plots.h"
#include "ui/common/unit_table.h"

#include <QHeaderView>

#include <cmath>

namespace lg {
namespace {

PlotContent trendOf(const UnitBoard& board)
{
    std::array<Column, 2> places;
    std::array<Column, 2> scores;
    places[0].reserve(board.units->size());
    scores[0].reserve(board.units->size());
    for (std::size_t row = 0; row < board.units->size(); ++row) {
        if (&board.judgeOf(row) != &board.judge)
            continue;
        const std::size_t flagged = board.verdictOf(row) == Verdict::Fail ? 1 : 0;
        places[flagged].push_back(double(row + 1));
        scores[flagged].push_back(board.units->shownScore(row));
    }
    // The scale goes by a sample of a great many.
    const std::size_t stride = board.units->size() / 100'000 + 1;
    const Column all =
        sortedPresent(columnOf(allRows(board.units->size() / stride),
                               [&](std::size_t i) { return board.units->shownScore(i * stride); }));
    PlotContent content{.x = {Tr::tr("Units in order of arrival")},
                        .y = {Tr::tr("Trend of scores"), scaleForScores(all)},
                        .keepInView = {board.judge.threshold.value},
                        .emptyText = Tr::tr("Train a model to see scores.")};
    if (!all.empty())
        content.layers = {{PlotLayer::Style::Dots, Ink::Faint, titleOf(Verdict::Pass),
                           lineOf(std::move(places[0]), std::move(scores[0]))},
                          {PlotLayer::Style::Crosses, Ink::Alarm, titleOf(Verdict::Fail),
                           lineOf(std::move(places[1]), std::move(scores[1]))}};
    return content;
}

/// More would hide the curve, and more at once is likelier a slip than a judgement.
constexpr std::size_t mostOverlaid = 50;
constexpr std::size_t mostSelected = 1000;

} // namespace

UnitReviewPage::UnitReviewPage(Session& session)
    : PageOf(session), m_filters(new UnitFilterBar(session, m_count)),
      m_labelBar(new LabelBar(session)), m_similar(new SimilarLine(session))
{
    m_table->setSelectionMode(QAbstractItemView::ExtendedSelection);
    m_together->setObjectName("together");
    m_together->hide();
    m_allSignals->setCheckable(true);
    m_allSignals->setChecked(true);
    m_allSignals->hide();
    m_grid->hide();
    m_table->setEmptyText(tr("No unit matches. Change the search or the filter."));
    m_table->horizontalHeader()->setSortIndicator(1, Qt::DescendingOrder);
    scaleFont(m_title, 1.3, true);
    m_title->setObjectName("unitTitle");
    m_reason->setObjectName("reason");
    m_title->setMinimumWidth(1);
    m_score->setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Preferred);
    m_curve->setXLabelsVisible(false);
    m_residual->setXLabelsVisible(false);
    Plot::link({m_curve, m_residual, m_along});

    m_single = makePane(makeColumn({{m_curve, 5}, {m_residual, 3}, {m_along, 3}}));
    QBoxLayout* list = makeColumn({m_filters, {m_table, 5}, {makeCard(makeColumn({m_trend})), 3}});
    QBoxLayout* detail = makeColumn({makeRow({m_title, {m_score, 1}, m_signal, m_allSignals}),
                                     m_reason,
                                     m_together,
                                     {m_single, 1},
                                     {m_grid, 1},
                                     m_similar});
    setContent(makeColumn({makeSplit(list, makeColumn({{makeCard(detail), 1}, m_labelBar}), 470)}));
    setFocusProxy(m_table);

    connect(m_filters, &UnitFilterBar::changed, this, &UnitReviewPage::listUnits);
    connect(m_allSignals, &QPushButton::toggled, this, &UnitReviewPage::showView);
    connect(m_grid, &SignalGrid::chosen, this, [this](const QString& signal) {
        m_signal->setCurrentIndex(m_signal->findData(signal));
        m_allSignals->setChecked(false);
    });
    // Queued, since a click changes the selection before the current item, or after it.
    connect(
        m_table, &TableView::selectionEdited, this,
        [this] {
            if (!m_others.empty() || m_table->selectedItems(2).size() > 1)
                showCurrent();
        },
        Qt::QueuedConnection);
    connect(m_signal, &QComboBox::currentIndexChanged, this, &UnitReviewPage::showView);
    connect(m_table, &TableView::itemChosen, this, [this](std::size_t row) {
        this->session().setCurrent(Subject{board().units->at(row).uuid});
    });
    connect(m_table, &TableView::listed, this, [this] {
        m_count->setText(tr("%1 of %2")
                             .arg(shownCount(double(m_table->items().size())),
                                  shownCount(double(board().units->size()))));
        if (std::exchange(m_isNewSelection, false) && !m_table->items().empty())
            this->session().setCurrent(Subject{board().units->at(m_table->items().front()).uuid});
        else if (!this->session().current())
            m_table->moveOn(-m_table->currentIndex().row());
    });
    // Until its list is ready, the focus may choose a unit of the one before.
    connect(&session, &Session::selectionChanged, this,
            [this] { m_isNewSelection = this->session().selection().rows != nullptr; });
    connect(m_trend, &Plot::pointed, this, &UnitReviewPage::chooseNear);
    connect(m_labelBar, &LabelBar::labelled, this, [this] { m_table->moveOn(); });
}

void UnitReviewPage::refresh()
{
    m_filters->refresh();
    listUnits();
    m_trendJob.start([board = sharedBoard()](const Progress&) { return trendOf(*board); },
                     [this](PlotContent content) { m_trend->setContent(std::move(content)); });
}

void UnitReviewPage::listUnits()
{
    const UnitColumns columns(sharedBoard());
    m_table->setContent(
        {{columns.name, columns.score, columns.verdict, columns.label, columns.decision},
         board().units->size(),
         m_filters->filter()});
}

void UnitReviewPage::showCurrent()
{
    const auto row = session().currentRow();
    m_table->setCurrentItem(row);
    markTrend();
    if (!row)
        return;
    const Unit unit = board().units->at(*row);
    Rows others = m_table->selectedItems(mostSelected);
    if (std::erase(others, *row) == 0)
        others.clear();
    if (m_view && (m_view->unit.uuid != unit.uuid || others != m_others))
        m_labelBar->setSubject({});
    m_similar->showFor(*row);
    session().read(
        m_viewJob,
        [shown = sharedBoard(), at = *row, unit, others](Workspace& workspace, const Progress&) {
            const Rows drawn(others.begin(),
                             others.begin() + std::min(others.size(), mostOverlaid));
            return std::pair(viewUnit(workspace, shown->judgeOf(at), unit),
                             curvesAt(workspace, *shown, drawn));
        },
        [this, others](std::pair<UnitView, std::vector<Series>> found) {
            m_view = std::move(found.first);
            m_otherCurves = std::move(found.second);
            m_others = others;
            offerSignals(m_signal, *m_view);
            showView();
        });
}

void UnitReviewPage::showView()
{
    if (!m_view)
        return;
    const UnitView& view = *m_view;
    m_title->setText(view.unit.title() + "   " + verdictText(view.judgement.verdict));
    m_score->setText(scoreText(view));
    m_reason->setText(reasonWithPast(view));
    showText(m_together, m_others.empty()
                             ? QString()
                             : tr("%1 units are selected, and a label goes to all of them.")
                                   .arg(shownCount(double(m_others.size() + 1))));
    const bool several = view.curve.signals.size() > 1;
    const bool all = several && m_allSignals->isChecked();
    m_allSignals->setVisible(several);
    m_signal->setVisible(several && !all);
    m_single->setVisible(!all);
    m_grid->setVisible(all);
    if (all) {
        m_grid->showUnit(view, m_otherCurves);
    } else {
        const int signal = chosenSignal(m_signal, view);
        SignalPlots plots = unitPlots(view, signal);
        if (!view.curve.signals.empty())
            addCurvesBehind(plots.measured, m_otherCurves, view.curve.signals[signal],
                            tr("Selected"));
        m_curve->setContent(std::move(plots.measured));
        m_residual->setContent(std::move(plots.residual));
        m_along->setContent(scoreAlongPlot(view));
        m_curve->setXLabelsVisible(view.explanation.bands.empty());
    }
    m_labelBar->setSubject(Subject{view.unit.uuid}, view.unit.title());
    std::vector<Subject> companions;
    for (const Unit& other : board().units->at(m_others))
        companions.push_back({other.uuid});
    m_labelBar->setCompanions(std::move(companions));
    m_labelBar->offerFault(m_others.empty() ? presetFault(view) : QString());
}

void UnitReviewPage::markTrend()
{
    PlotMarks marks{{{Qt::Horizontal, board().judge.threshold.value, Ink::Text, tr("Threshold")}}};
    if (const auto row = session().currentRow())
        marks.points = {{{double(*row + 1), board().units->shownScore(*row)}}};
    m_trend->setMarks(marks);
}

void UnitReviewPage::chooseNear(QPointF at)
{
    const PlotArea area = m_trend->area();
    const QPointF clicked = area.pixelOf(at.x(), at.y());
    const Column closeness = columnOf(allRows(board().units->size()), [&](std::size_t row) {
        const double distance =
            (area.pixelOf(double(row + 1), board().units->shownScore(row)) - clicked)
                .manhattanLength();
        return std::isnan(distance) ? -infinity : -distance;
    });
    session().setCurrent(
        Subject{board().units->at(std::ranges::max_element(closeness) - closeness.begin()).uuid});
}

} // namespace lg
