#include "ui/review/unit_review_page.h"

#include "ui/common/unit_plots.h"
#include "ui/common/unit_table.h"

#include <QHeaderView>

#include <cmath>

namespace lg {
namespace {

enum class Shown {
    All,
    Flagged,
    Undecided,
    Unlabelled,
    Bad,
    Good,
    Contradicted,
    Unusable,
    OutsideLimits
};

struct UnitFilter
{
    SharedUnitBoard board;
    Shown shown;
    QString search;
    std::optional<QString> product;
    std::optional<QString> lot;

    bool operator()(std::size_t row) const
    {
        const UnitTable& units = *board->units;
        if ((product && units.product(row) != *product) || (lot && units.lot(row) != *lot) ||
            !isShown(row))
            return false;
        if (search.isEmpty() || units.name(row).contains(search, Qt::CaseInsensitive))
            return true;
        const Opinions* opinions = board->opinionsOf(row);
        return opinions && (opinions->current().faultCode + '\n' + opinions->current().note)
                               .contains(search, Qt::CaseInsensitive);
    }

    bool isShown(std::size_t row) const
    {
        switch (shown) {
        case Shown::All:
            break;
        case Shown::Flagged:
            return board->verdictOf(row) != Verdict::Pass;
        case Shown::Undecided:
            return !board->isDecided(row);
        case Shown::Unlabelled:
            return board->qualityOf(row) == Quality::None;
        case Shown::Bad:
            return board->qualityOf(row) == Quality::Bad;
        case Shown::Good:
            return board->qualityOf(row) == Quality::Good;
        case Shown::Unusable:
            return !board->isUsable(row);
        case Shown::OutsideLimits:
            return board->units->gradeAt(row).outsideLimits;
        case Shown::Contradicted:
            return board->verdictOf(row) != Verdict::Unscored &&
                   board->qualityOf(row) ==
                       (board->verdictOf(row) == Verdict::Pass ? Quality::Bad : Quality::Good);
        }
        return true;
    }
};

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

std::optional<QString> valueChosenIn(const QComboBox* box)
{
    return box->currentData().isValid() ? std::optional(box->currentData().toString())
                                        : std::nullopt;
}

void offerValues(QComboBox* box, const QString& all, const QStringList& values)
{
    QList<std::pair<QString, QVariant>> items{{all, {}}};
    for (const QString& value : values)
        items.emplace_back(value, value);
    fillCombo(box, items);
    box->setVisible(values.size() > 1);
}

} // namespace

UnitReviewPage::UnitReviewPage(Session& session)
    : PageOf(session), m_labelBar(new LabelBar(session)), m_similar(new SimilarLine(session))
{
    m_search->setClearButtonEnabled(true);
    m_show->addItems({tr("All units"), tr("Flagged"), tr("No decision yet"), tr("No label yet"),
                      tr("Labelled bad"), tr("Labelled good"), tr("Label contradicts verdict"),
                      tr("Not usable"), tr("Outside a limit")});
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

    QBoxLayout* list = makeColumn({makeRow({{m_search, 1}, m_count}),
                                   makeRow({m_show, m_product, m_lot, freeSpace}),
                                   {m_table, 5},
                                   {makeCard(makeColumn({m_trend})), 3}});
    QBoxLayout* detail = makeColumn({makeRow({m_title, {m_score, 1}, m_signal}),
                                     m_reason,
                                     {m_curve, 5},
                                     {m_residual, 3},
                                     {m_along, 3},
                                     m_similar});
    setContent(makeColumn({makeSplit(list, makeColumn({{makeCard(detail), 1}, m_labelBar}), 470)}));
    setFocusProxy(m_table);

    connect(m_search, &QLineEdit::textChanged, this, &UnitReviewPage::listUnits);
    for (QComboBox* box : {m_show, m_product, m_lot})
        connect(box, &QComboBox::currentIndexChanged, this, &UnitReviewPage::listUnits);
    connect(m_signal, &QComboBox::currentIndexChanged, this, &UnitReviewPage::showView);
    connect(m_table, &TableView::itemChosen, this, [this](std::size_t row) {
        this->session().setCurrent(Subject{board().units->at(row).uuid});
    });
    connect(m_table, &TableView::listed, this, [this] {
        m_count->setText(tr("%1 of %2")
                             .arg(shownCount(double(m_table->items().size())),
                                  shownCount(double(board().units->size()))));
        if (!this->session().current())
            m_table->moveOn();
    });
    connect(m_trend, &Plot::pointed, this, &UnitReviewPage::chooseNear);
    connect(m_labelBar, &LabelBar::labelled, this, [this] { m_table->moveOn(); });
}

void UnitReviewPage::refresh()
{
    offerValues(m_product, tr("All products"), board().units->products());
    offerValues(m_lot, tr("All lots"), board().units->lots());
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
         UnitFilter{sharedBoard(), Shown(m_show->currentIndex()), m_search->text().trimmed(),
                    valueChosenIn(m_product), valueChosenIn(m_lot)}});
}

void UnitReviewPage::showCurrent()
{
    const auto row = session().currentRow();
    m_table->setCurrentItem(row);
    markTrend();
    if (!row)
        return;
    const Unit unit = board().units->at(*row);
    if (m_view && m_view->unit.uuid != unit.uuid)
        m_labelBar->setSubject({});
    m_similar->showFor(*row);
    session().read(
        m_viewJob,
        [judge = board().judgeOf(*row), unit](Workspace& workspace, const Progress&) {
            return viewUnit(workspace, judge, unit);
        },
        [this](UnitView view) {
            m_view = std::move(view);
            offerSignals(m_signal, *m_view);
            showView();
        });
}

void UnitReviewPage::showView()
{
    if (!m_view)
        return;
    m_title->setText(m_view->unit.title() + "   " + verdictText(m_view->judgement.verdict));
    m_score->setText(scoreText(*m_view));
    m_reason->setText(reasonWithPast(*m_view));
    SignalPlots plots = unitPlots(*m_view, chosenSignal(m_signal, *m_view));
    m_curve->setContent(std::move(plots.measured));
    m_residual->setContent(std::move(plots.residual));
    m_along->setContent(scoreAlongPlot(*m_view));
    m_curve->setXLabelsVisible(m_view->explanation.bands.empty());
    m_labelBar->setSubject(Subject{m_view->unit.uuid}, m_view->unit.title());
    m_labelBar->offerFault(presetFault(*m_view));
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
