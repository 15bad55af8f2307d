#pragma once

#include "core/workflow/overview/line_record.h"
#include "ui/kit/table_view.h"
#include "ui/kit/widgets.h"
#include "ui/session.h"

#include <QTabWidget>

namespace lg {

class MeasurementTab;
class YieldTab;

/// A line within a period: its figures, yields, faults and measurements. Each opens its tests in
/// Review.
class LinePane : public QWidget
{
    Q_OBJECT

public:
    explicit LinePane(Session& session);
    void study(const SharedUnitBoard& board, const Stretch& period);

private:
    struct Found;
    void present(const SharedUnitBoard& board, const std::shared_ptr<const Found>& found);

    Session& m_session;
    QList<QPushButton*> m_figures;
    YieldTab* m_yields;
    TableView* m_faults = new TableView(tr("Fault codes"), "faults");
    TableView* m_reasons = new TableView(tr("Why tests did not pass"), "reasons");
    MeasurementTab* m_measurements;
    std::shared_ptr<const Found> m_found;
    QString m_dataset;
    Job m_job;
};

} // namespace lg
