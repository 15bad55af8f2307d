#pragma once

#include "core/workflow/units/specifying.h"
#include "ui/charts/plot.h"
#include "ui/kit/table_view.h"
#include "ui/page.h"
#include "ui/threshold/limit_form.h"

#include <QTimer>

namespace lg {

/// The specification limits: drawn on a curve or typed, with what they would do to the stored
/// tests. Nothing changes for the line until Apply.
class LimitsPage : public PageOf<UnitBoard>
{
    Q_OBJECT

public:
    explicit LimitsPage(Session& session);

private:
    struct Study;

    void refresh() override;
    const Limit* chosen() const;
    void startNew();
    void study();
    void showStudy(Study found);
    void apply();
    void remove();
    void record(const QString& confirmation, const Limit& limit,
                void (*write)(Workspace&, const Dataset&, const Limit&));

    TableView* m_table = new TableView(tr("Limits"), "limits");
    LimitForm* m_form = new LimitForm;
    Plot* m_curve = new Plot(tr("Curves to draw the stretch on"), "limitCurve");
    Plot* m_values = new Plot(tr("Spread of the measured values"), "limitValues");
    QLabel* m_preview = makeText({}, "heading");
    QLineEdit* m_reason =
        makeField(tr("Why is it changed? This goes into the log."), "limitReason");
    QPushButton* m_remove = makeButton(tr("Remove"), "removeLimit");
    QTimer m_typing;
    Job m_job;
};

} // namespace lg
