#pragma once

#include "ui/kit/table_view.h"
#include "ui/kit/widgets.h"
#include "ui/session.h"

#include <QDialog>

namespace lg {

/// The workspace's datasets and imports: rename, retire, undo.
class HoldingsDialog : public QDialog
{
    Q_OBJECT

public:
    HoldingsDialog(Session& session, QWidget* parent);

private:
    void refresh();
    void adaptButtons();
    const Dataset* chosenDataset() const;
    const ImportRecord* chosenImport() const;
    /// `change` returns what to tell.
    void record(const std::function<QString(Workspace&, const QString& person)>& change);

    Session& m_session;
    TableView* m_datasets = new TableView(tr("Datasets"), "datasets");
    TableView* m_imports = new TableView(tr("Imports"), "imports");
    QPushButton* m_rename = makeButton(tr("Rename…"), "renameDataset");
    QPushButton* m_retire = makeButton({}, "retireDataset");
    QPushButton* m_undo = makeButton({}, "undoImport");
    QLabel* m_outcome = makeText({}, "notice");
    std::shared_ptr<const std::vector<ImportRecord>> m_records =
        std::make_shared<std::vector<ImportRecord>>();
    Job m_listing;
    Job m_changes{Job::Mode::Queue};
};

} // namespace lg
