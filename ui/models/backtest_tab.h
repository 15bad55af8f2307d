#pragma once

#include "core/workflow/histories/backtest.h"
#include "ui/charts/plot.h"
#include "ui/kit/table_view.h"
#include "ui/kit/widgets.h"
#include "ui/session.h"

#include <QCheckBox>
#include <QDoubleSpinBox>

namespace lg {

/// Rolling retraining over the history, with its threshold drawn as it moves.
class BacktestTab : public QWidget
{
    Q_OBJECT

public:
    explicit BacktestTab(Session& session);

private:
    void run();
    void plot(std::size_t result);

    Session& m_session;
    QDoubleSpinBox* m_period = new QDoubleSpinBox;
    QCheckBox* m_sweep = new QCheckBox(tr("Try other filter speeds"));
    TableView* m_table = new TableView(tr("Back-test"), "backtest");
    Plot* m_plot = new Plot(tr("Scores under a moving threshold"), "backtestPlot");
    Job m_plotJob;
    SharedHistoryBoard m_tested;
    std::shared_ptr<const Backtest> m_backtest;
};

} // namespace lg
