#pragma once

#include "core/workflow/overview/capability.h"
#include "ui/charts/plot.h"
#include "ui/kit/table_view.h"
#include "ui/session.h"

namespace lg {

/// The capability of each measurement that has limits, with the histogram and the individuals chart
/// of one.
class MeasurementTab : public QWidget
{
    Q_OBJECT

public:
    explicit MeasurementTab(Session& session);
    void study(const SharedUnitBoard& board, const std::shared_ptr<const LineRecord>& record);

protected:
    void showEvent(QShowEvent* event) override;

private:
    void catchUp();
    void plot();
    void openBar(QPointF at);
    void openPoint(QPointF at);

    Session& m_session;
    TableView* m_table = new TableView(tr("Capability"), "capabilities");
    Plot* m_histogram = new Plot(tr("Histogram"), "histogram");
    Plot* m_individuals = new Plot(tr("Each test, in order"), "individuals");
    SharedUnitBoard m_board;
    /// Null once it has been studied.
    std::shared_ptr<const LineRecord> m_waiting;
    std::shared_ptr<const std::vector<MeasurementStudy>> m_studies;
    /// The one that the charts show.
    std::shared_ptr<const MeasurementStudy> m_shown;
    std::size_t m_chosen = 0;
    Job m_job;
    Job m_plotJob;
};

} // namespace lg
