#pragma once

#include "core/workflow/suggesting.h"
#include "ui/charts/plot.h"
#include "ui/common/label_bar.h"
#include "ui/kit/table_view.h"
#include "ui/page.h"

#include <QSet>

namespace lg {

/// One unit at a time beside typical good ones. One key labels it and moves on.
class UnitLabelPage : public Page
{
    Q_OBJECT

public:
    explicit UnitLabelPage(Session& session);

private:
    struct Shown
    {
        UnitView view;
        std::vector<Series> typical;
    };

    void refresh() override;
    void showCurrent() override;
    void refill();
    void listQueue();
    void showUnit();
    void moveOn();

    QLabel* m_counts = makeText({}, "muted");
    TableView* m_table = new TableView(tr("Units to label"), "toLabel");
    QLabel* m_title = makeLabel();
    QLabel* m_score = makeLabel({}, "muted");
    QLabel* m_why = makeText();
    QComboBox* m_signal = makeCombo(tr("Signal"), "labelSignal");
    Plot* m_curve = new Plot(tr("The unit beside typical good ones"), "labelCurve");
    Plot* m_residual = new Plot(tr("Residual with its band"), "labelResidual");
    LabelBar* m_labelBar;

    Job m_queueJob;
    Job m_viewJob;
    std::vector<Suggestion> m_queue;
    /// Labelled or skipped here, whether or not the board shows it yet.
    QSet<std::size_t> m_passed;
    std::optional<Shown> m_shown;
};

} // namespace lg
