#pragma once

#include "core/workflow/overview/fleet.h"
#include "ui/kit/table_view.h"
#include "ui/review/health_card.h"

namespace lg {

/// A machine's health trend, and the machine beside the others of its type. A point of either opens
/// that time in Review.
class MachinePane : public QWidget
{
    Q_OBJECT

public:
    explicit MachinePane(Session& session);
    void study(const SharedHistoryBoard& board, const Stretch& period);

private:
    void compare();
    void openPoint(QPointF at);

    Session& m_session;
    HealthCard* m_health;
    QWidget* m_fleetPane;
    QComboBox* m_signal = makeCombo(tr("Signal"), "fleetSignal");
    Plot* m_plot = new Plot(tr("Machines side by side"), "fleet");
    TableView* m_table = new TableView(tr("Machines side by side"), "machines");
    SharedHistoryBoard m_board;
    Stretch m_period;
    std::shared_ptr<const Fleet> m_fleet = std::make_shared<Fleet>();
    Job m_job;
};

} // namespace lg
