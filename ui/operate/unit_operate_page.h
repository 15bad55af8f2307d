#pragma once

#include "ui/kit/table_view.h"
#include "ui/operate/operate_panel.h"
#include "ui/page.h"

namespace lg {

/// The line operator's page: waiting units, worst first, and a field for a barcode scanner.
class UnitOperatePage : public PageOf<UnitBoard>
{
    Q_OBJECT

public:
    explicit UnitOperatePage(Session& session);

private:
    void refresh() override;
    void showCurrent() override;
    void showWorst();
    void scan(const QString& scanned);
    /// The latest test of the unit that the code stands for.
    std::optional<std::size_t> rowOfCode(const QString& code) const;
    void pick(std::size_t row);
    /// Shows what has just come from the line, unless the operator is busy with another unit.
    void followArrivals();

    QLineEdit* m_scan = makeField(tr("Scan or type a unit"), "scan");
    QLabel* m_waiting = makeLabel({}, "heading");
    TableView* m_queue = new TableView(tr("Waiting units"), "waiting");
    QLabel* m_latest = makeText();
    OperatePanel* m_panel;
    std::size_t m_seen = 0;
    /// The unit that stays on show while others arrive, until it is decided or the time is up.
    QString m_kept;
    QDeadlineTimer m_keptUntil;
    Job m_viewJob;
    /// A code that was scanned and not found, which stays on show until the operator moves on.
    QString m_unknown;
};

} // namespace lg
