#pragma once

#include "ui/kit/table_view.h"
#include "ui/operate/operate_panel.h"
#include "ui/page.h"

namespace lg {

/// The operator's page for a machine: open events, worst first. With none, its latest state.
class HistoryOperatePage : public PageOf<HistoryBoard>
{
    Q_OBJECT

public:
    explicit HistoryOperatePage(Session& session);

private:
    void refresh() override;
    void showCurrent() override;
    void showWorst();

    QLabel* m_waiting = makeLabel({}, "heading");
    TableView* m_queue = new TableView(tr("Open events"), "waiting");
    OperatePanel* m_panel;
    /// True at first, so that only an alarm that begins makes a sound.
    bool m_inAlarm = true;
    Job m_job;
};

} // namespace lg
