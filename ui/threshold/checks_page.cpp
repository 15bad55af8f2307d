#include "ui/threshold/checks_page.h"

#include "ui/common/kind_words.h"

#include <QHeaderView>

namespace lg {

ChecksPage::ChecksPage(Session& session) : Page(session)
{
    QLabel* about = makeText(kindWords(board().dataset.kind).aboutChecks, "muted");
    m_table->horizontalHeader()->setSortIndicator(3, Qt::DescendingOrder);
    setContent(makeColumn({about, {m_table, 1}, makeRow({{m_reason, 1}, m_toggle})}));
    setFocusProxy(m_table);
    connect(m_table, &TableView::itemChosen, this, &ChecksPage::showChosen);
    connect(m_table, &TableView::listed, this, &ChecksPage::showChosen);
    connect(m_toggle, &QPushButton::clicked, this, &ChecksPage::toggle);
}

void ChecksPage::refresh()
{
    const SharedBoard shown = session().board();
    m_job.start(
        [shown](const Progress&) {
            return std::make_shared<const std::vector<CheckState>>(checksOf(*shown));
        },
        [this, shown](const std::shared_ptr<const std::vector<CheckState>>& checks) {
            m_listed = shown;
            m_checks = checks;
            const auto state = [shown, checks](std::size_t i) {
                const Waiver* waiver = (*checks)[i].waiver;
                return waiver ? tr("Relaxed by %1: %2").arg(waiver->stamp.person, waiver->reason)
                              : tr("In force");
            };
            m_table->setContent(
                {{{tr("Signal"),
                   [checks](std::size_t i) {
                       return (*checks)[i].signal.isEmpty() ? tr("The whole test")
                                                            : (*checks)[i].signal;
                   }},
                  {tr("Check"), [checks](std::size_t i) { return titleOf((*checks)[i].check); }},
                  {tr("It asks for"), [checks](std::size_t i) { return (*checks)[i].demand; }},
                  {kindWords(shown->dataset.kind).checkFailures,
                   [checks](std::size_t i) { return shownCount((*checks)[i].failures); },
                   [checks](std::size_t i) { return (*checks)[i].failures; }},
                  {tr("Status"),
                   state,
                   {},
                   [checks](std::size_t i) {
                       return (*checks)[i].waiver ? Ink::Warning : Ink::Muted;
                   }}},
                 checks->size()});
        });
}

const CheckState* ChecksPage::chosen() const
{
    const auto item = m_table->currentItem();
    return item && *item < m_checks->size() ? &(*m_checks)[*item] : nullptr;
}

void ChecksPage::showChosen()
{
    m_toggle->setEnabled(chosen() != nullptr);
    m_toggle->setText(chosen() && chosen()->waiver ? tr("Put it back into force")
                                                   : tr("Relax this check"));
}

void ChecksPage::toggle()
{
    if (!chosen() || !session().requirePerson())
        return;
    const Waiver waiver{chosen()->check,
                        chosen()->signal,
                        chosen()->waiver != nullptr,
                        m_reason->text().trimmed(),
                        {session().person()}};
    const Session::Change change{waiver.withdrawn ? tr("The check is in force again.")
                                                  : tr("The check is relaxed."),
                                 [waiver, dataset = board().dataset](Workspace& workspace) {
                                     recordWaiver(workspace, dataset, waiver);
                                 }};
    session().asEngineer(
        this, [this, change] { session().write(change, this, [this] { m_reason->clear(); }); });
}

} // namespace lg
