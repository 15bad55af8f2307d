#pragma once

#include "core/workflow/models/relaxing.h"
#include "ui/kit/table_view.h"
#include "ui/kit/widgets.h"
#include "ui/page.h"

namespace lg {

/// What the model takes for usable data, check by check. An engineer relaxes one here.
class ChecksPage : public Page
{
    Q_OBJECT

public:
    explicit ChecksPage(Session& session);

private:
    void refresh() override;
    const CheckState* chosen() const;
    void showChosen();
    void toggle();

    TableView* m_table = new TableView(tr("Sensor checks"), "checks");
    QLineEdit* m_reason =
        makeField(tr("Why is it changed? This goes into the log."), "checkReason");
    QPushButton* m_toggle = makeButton(tr("Relax this check"), "relax", "primary");
    /// The checks point into it.
    SharedBoard m_listed;
    std::shared_ptr<const std::vector<CheckState>> m_checks;
    Job m_job;
};

} // namespace lg
