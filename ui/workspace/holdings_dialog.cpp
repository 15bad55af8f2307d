#include "ui/workspace/holdings_dialog.h"

#include "core/workflow/plant/housekeeping.h"
#include "ui/common/name_dialog.h"

#include <QFileInfo>
#include <QHeaderView>

namespace lg {

HoldingsDialog::HoldingsDialog(Session& session, QWidget* parent)
    : QDialog(parent), m_session(session)
{
    setWindowTitle(tr("Datasets and imports"));
    resize(900, 600);
    m_imports->horizontalHeader()->setSortIndicator(0, Qt::DescendingOrder);
    m_imports->setEmptyText(tr("No import is recorded. Live data is not listed here."));
    m_outcome->setObjectName("holdingsOutcome");
    m_outcome->hide();
    QPushButton* close = makeButton(tr("Close"), "dialogCancel");
    setLayout(makeColumn(
        {makeRow({makeLabel(tr("Datasets"), "heading"), freeSpace, m_rename, m_retire}),
         {m_datasets, 2},
         makeRow({makeLabel(tr("Imports"), "heading"), freeSpace, m_undo}),
         {m_imports, 3},
         m_outcome,
         makeRow(
             {{makeText(tr("Nothing here deletes anything: each step can be taken back."), "muted"),
               1},
              close})}));
    layout()->setContentsMargins(14, 14, 14, 12);

    connect(close, &QPushButton::clicked, this, &QDialog::reject);
    connect(&session, &Session::changed, this, &HoldingsDialog::refresh);
    connect(&m_changes, &Job::failed, this,
            [this](const QString& message) { showText(m_outcome, message); });
    for (TableView* table : {m_datasets, m_imports}) {
        connect(table, &TableView::itemChosen, this, &HoldingsDialog::adaptButtons);
        connect(table, &TableView::listed, this, &HoldingsDialog::adaptButtons);
    }
    connect(m_rename, &QPushButton::clicked, this, [this] {
        askToRename(m_session, this, chosenDataset()->title(),
                    [dataset = *chosenDataset()](Workspace& workspace, const QString& name,
                                                 const QString& person) {
                        renameDataset(workspace, dataset, name, person);
                    });
    });
    connect(m_retire, &QPushButton::clicked, this, [this] {
        record([dataset = *chosenDataset()](Workspace& workspace, const QString& person) {
            retireDataset(workspace, dataset, !dataset.retired, person);
            return dataset.retired ? tr("It is back.") : tr("It is retired. Its records stay.");
        });
    });
    connect(m_undo, &QPushButton::clicked, this, [this] {
        record([import = *chosenImport()](Workspace& workspace, const QString& person) {
            return undoImport(workspace, import.id, !import.undone, person);
        });
    });
    refresh();
}

void HoldingsDialog::refresh()
{
    const SharedBoard board = m_session.board();
    m_datasets->setContent(
        {{{tr("Name"), [board](std::size_t i) { return board->datasets[i].title(); }},
          {tr("Data"), [board](std::size_t i) { return titleOf(board->datasets[i].kind); }},
          {tr("Status"),
           [board](std::size_t i) {
               return board->datasets[i].retired ? tr("Retired") : QString();
           }}},
         board->datasets.size()});
    m_session.read(
        m_listing,
        [](Workspace& workspace, const Progress&) {
            return std::make_shared<const std::vector<ImportRecord>>(importsOf(workspace));
        },
        [this, board](const std::shared_ptr<const std::vector<ImportRecord>>& all) {
            m_records = all;
            const auto dataset = [all, board](std::size_t i) {
                const auto found =
                    std::ranges::find(board->datasets, (*all)[i].dataset, &Dataset::name);
                return found == board->datasets.end() ? (*all)[i].dataset : found->title();
            };
            m_imports->setContent(
                {{{withZone(tr("Time")),
                   [all](std::size_t i) { return shownTime((*all)[i].stamp.seconds(), true); },
                   [](std::size_t i) { return double(i); }},
                  {tr("File"),
                   [all](std::size_t i) { return QFileInfo((*all)[i].source).fileName(); }},
                  {tr("Dataset"), dataset},
                  {tr("Added"),
                   [all](std::size_t i) { return shownCount(double((*all)[i].count)); }},
                  {tr("Person"), [all](std::size_t i) { return (*all)[i].stamp.person; }},
                  {tr("Status"),
                   [all](std::size_t i) { return (*all)[i].undone ? tr("Undone") : QString(); }}},
                 all->size()});
        });
}

const Dataset* HoldingsDialog::chosenDataset() const
{
    const auto item = m_datasets->currentItem();
    return item && *item < m_session.board()->datasets.size() ? &m_session.board()->datasets[*item]
                                                              : nullptr;
}

const ImportRecord* HoldingsDialog::chosenImport() const
{
    const auto item = m_imports->currentItem();
    return item && *item < m_records->size() ? &(*m_records)[*item] : nullptr;
}

void HoldingsDialog::adaptButtons()
{
    m_rename->setEnabled(chosenDataset() != nullptr);
    m_retire->setEnabled(chosenDataset() != nullptr);
    m_retire->setText(chosenDataset() && chosenDataset()->retired ? tr("Bring back")
                                                                  : tr("Retire"));
    m_undo->setEnabled(chosenImport() != nullptr);
    m_undo->setText(chosenImport() && chosenImport()->undone ? tr("Bring back")
                                                             : tr("Undo this import"));
}

void HoldingsDialog::record(const std::function<QString(Workspace&, const QString&)>& change)
{
    if (!m_session.requirePerson())
        return reject();
    m_session.asEngineer(this, [this, change] {
        m_changes.start(
            [change, path = m_session.path(), person = m_session.person()](const Progress&) {
                OpenWorkspace workspace(path);
                return change(workspace, person);
            },
            [this](const QString& outcome) {
                showText(m_outcome, outcome);
                m_session.reload();
            });
    });
}

} // namespace lg
