#include "ui/operate/unit_operate_page.h"

#include "core/io/values/scanned_code.h"
#include "core/workflow/records/deciding.h"
#include "core/workflow/units/unit_view.h"
#include "ui/common/unit_plots.h"
#include "ui/common/unit_table.h"
#include "ui/operate/fail_sound.h"
#include "ui/operate/scan_catcher.h"

#include <QHeaderView>
#include <QScroller>

namespace lg {
namespace {

OperatePanel::Case caseOf(const UnitView& view, const Decision& standing)
{
    QStringList detail{view.unit.product, view.unit.lot, scoreText(view, true)};
    detail.removeAll(QString());
    return {view.unit.title(),
            detail.join("  ·  "),
            verdictText(view.judgement.verdict),
            view.reason.sentence,
            unitPlots(view, view.reason.signal).measured,
            decisionOn(view),
            {},
            view.past,
            standing,
            view.explanation.fault};
}

} // namespace

UnitOperatePage::UnitOperatePage(Session& session)
    : PageOf(session), m_panel(new OperatePanel(session)), m_seen(board().units->size())
{
    m_latest->setObjectName("latest");
    scaleFont(m_latest, 1.15, true);
    m_latest->hide();
    scaleFont(m_scan, 1.3);
    m_scan->setMinimumHeight(44);
    m_queue->verticalHeader()->setDefaultSectionSize(36);
    m_queue->horizontalHeader()->hide();
    m_queue->horizontalHeader()->setSortIndicator(2, Qt::DescendingOrder);
    m_queue->setEmptyText(tr("No unit is waiting."));
    m_queue->setFocusPolicy(Qt::TabFocus);
    QScroller::grabGesture(m_queue->viewport());
    setContent(makeColumn({makeSplit(makeColumn({m_scan, m_latest, m_waiting, {m_queue, 1}}),
                                     makeColumn({m_panel}), 280)}));
    setFocusProxy(m_scan);

    const auto* catcher = new ScanCatcher(
        m_scan, [this](const QString& code) { return rowOfCode(code).has_value(); });
    connect(catcher, &ScanCatcher::scanned, this, &UnitOperatePage::scan);
    connect(catcher, &ScanCatcher::decisionKey, m_panel, &OperatePanel::press);
    connect(m_queue, &TableView::itemChosen, this, &UnitOperatePage::pick);
    connect(m_queue, &TableView::listed, this, [this] {
        m_queue->hideColumn(2);
        m_waiting->setText(
            tr("Waiting, worst first: %1").arg(shownCount(double(m_queue->items().size()))));
        if (!this->session().current() && m_unknown.isEmpty())
            showWorst();
    });
    // The decided unit stays on show, so that no second press can land on another.
    connect(m_panel, &OperatePanel::decided, m_scan, qOverload<>(&QWidget::setFocus));
}

void UnitOperatePage::refresh()
{
    const SharedUnitBoard shown = sharedBoard();
    UnitColumns columns(shown);
    // Scores of different models cannot be compared, so the verdict comes first.
    TableColumn urgency = columns.score;
    urgency.number = [shown, score = columns.score.number](std::size_t row) {
        static constexpr std::array rank{3, 0, 1, 2};
        return 4 * rank[std::size_t(shown->verdictOf(row))] + std::atan(score(row));
    };
    m_queue->setContent(
        {{columns.name, columns.verdict, urgency}, shown->units->size(), [shown](std::size_t row) {
             return !shown->isDecided(row) && !shown->units->isSuperseded(row) &&
                    !shown->units->isArchived(row);
         }});
    followArrivals();
}

void UnitOperatePage::pick(std::size_t row)
{
    m_kept = board().units->at(row).uuid;
    m_keptUntil.setRemainingTime(std::chrono::seconds(30));
    session().setCurrent(Subject{m_kept});
}

void UnitOperatePage::followArrivals()
{
    const UnitTable& units = *board().units;
    Rows arrived;
    for (std::size_t row = std::exchange(m_seen, units.size()); row < units.size(); ++row) {
        if (!board().units->isSuperseded(row))
            arrived.push_back(row);
    }
    if (arrived.empty())
        return;
    if (std::ranges::any_of(
            arrived, [this](std::size_t row) { return board().verdictOf(row) == Verdict::Fail; }))
        playFailSound();
    showText(m_latest, tr("Latest: %1")
                           .arg(units.at(arrived.back()).title() + "  " +
                                verdictText(board().verdictOf(arrived.back()))));

    const auto shown = session().currentRow();
    if (shown && units.at(*shown).uuid == m_kept && !m_keptUntil.hasExpired() &&
        !board().isDecided(*shown) && !board().units->isSuperseded(*shown))
        return;
    // A unit that has not passed is not pushed aside by those behind it.
    const std::size_t row =
        *std::find_if(arrived.begin(), arrived.end() - 1, [this](std::size_t r) {
            return board().verdictOf(r) != Verdict::Pass && !board().isDecided(r);
        });
    const Verdict verdict = board().verdictOf(row);
    m_kept =
        verdict != Verdict::Pass && board().judgeOf(row).model ? units.at(row).uuid : QString();
    m_keptUntil = QDeadlineTimer::Forever;
    m_panel->interrupt();
    session().setCurrent(Subject{units.at(row).uuid});
}

void UnitOperatePage::showWorst()
{
    // The list may still hold the unit that has just been decided.
    const auto next = std::ranges::find_if(
        m_queue->items(), [this](std::size_t row) { return !board().isDecided(row); });
    session().setCurrent(next == m_queue->items().end()
                             ? std::nullopt
                             : std::optional(Subject{board().units->at(*next).uuid}));
}

void UnitOperatePage::showCurrent()
{
    const auto row = session().currentRow();
    const bool chosenInList = m_queue->currentItem() == row;
    m_queue->setCurrentItem(row);
    // A pass stands far down the list, and must not take the fails out of sight.
    if (row && !chosenInList && board().verdictOf(*row) == Verdict::Pass)
        m_queue->scrollToTop();
    if (!row) {
        m_viewJob.drop();
        if (m_unknown.isEmpty())
            m_panel->showNothing(
                tr("Nothing to decide"),
                tr("Every unit has a decision. New units appear here by themselves."));
        else
            m_panel->showNotFound(m_unknown);
        return;
    }
    m_unknown.clear();
    const Unit unit = board().units->at(*row);
    if (!m_panel->isShowing({unit.uuid}))
        m_panel->hold();
    session().read(
        m_viewJob,
        [judge = board().judgeOf(*row), unit](Workspace& workspace, const Progress&) {
            return caseOf(viewUnit(workspace, judge, unit), decisionStandingOn(workspace, unit));
        },
        [this](const OperatePanel::Case& shown) { m_panel->showCase(shown); });
}

std::optional<std::size_t> UnitOperatePage::rowOfCode(const QString& code) const
{

    for (const QString& name :
         unitNamesIn(code, board().judge.demands->settings.value("scan-pattern"))) {
        if (const auto row = board().units->rowOfUnit(name))
            return row;
    }
    return {};
}

void UnitOperatePage::scan(const QString& scanned)
{
    const QString code = scanned.trimmed();
    if (code.isEmpty())
        return;
    if (const auto row = rowOfCode(code)) {
        if (board().verdictOf(*row) == Verdict::Fail)
            playFailSound();
        return pick(*row);
    }
    // The verdict of the unit before must not stay on screen.
    m_unknown = code;
    session().setCurrent({});
    showCurrent();
}

} // namespace lg
