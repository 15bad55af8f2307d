#pragma once

#include "ui/kit/table_view.h"
#include "ui/operate/operate_panel.h"
#include "ui/page.h"

namespace lg {

/// The line operator's page: waiting units, worst first, and a field for a barcode scanner.
class UnitOperatePage : public Page
{
    Q_OBJECT

public:
    explicit UnitOperatePage(Session& session);

private:
    void refresh() override;
    void showCurrent() override;
    void showWorst();
    void scan();

    QLineEdit* m_scan = makeField(tr("Scan or type a unit"), "scan");
    QLabel* m_waiting = makeLabel({}, "heading");
    TableView* m_queue = new TableView(tr("Waiting units"), "waiting");
    OperatePanel* m_panel;
    Job m_viewJob;
    /// A code that was scanned and not found, which stays on show until the operator moves on.
    QString m_unknown;
};

} // namespace lg
