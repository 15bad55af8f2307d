#pragma once

#include "ui/kit/table_view.h"
#include "ui/models/modes_tab.h"
#include "ui/page.h"

#include <QTabWidget>

namespace lg {

/// Every version of every model: train one, look into one, put one into service.
class ModelsPage : public Page
{
    Q_OBJECT

public:
    explicit ModelsPage(Session& session);

private:
    void refresh() override;
    const ModelInfo* chosenModel() const;
    void showModel();
    /// The post that the chosen model holds or would hold.
    Service chosenService() const;
    void toggleRetired();
    void showFindings(const Findings& findings);

    TableView* m_table = new TableView(tr("Models"), "models");
    QPushButton* m_look = makeButton(tr("Review with it"), "look");
    QPushButton* m_serve = makeButton(tr("Put into service…"), "serve");
    QPushButton* m_back = makeButton(tr("Go back"), "goBack");
    QPushButton* m_rename = makeButton(tr("Rename…"), "renameModel");
    QPushButton* m_retire = makeButton(tr("Retire"), "retireModel");
    TableView* m_services = new TableView(tr("Which model serves which product"), "services");
    QTabWidget* m_tabs = new QTabWidget;
    QWidget* m_findings = makePane(makeRow({}));
    /// Null for a history.
    ModesTab* m_modes = nullptr;
    Job m_findingsJob;
    /// The UUID and the notes of the model whose findings are on show.
    std::pair<QString, SettingValues> m_described;
    qint64 m_newest = 0;
    /// Whether the table of services has been brought up, as it is once where it has news.
    bool m_pointedOut = false;
};

} // namespace lg
