#pragma once

#include "core/workflow/models/comparing.h"
#include "ui/charts/plot.h"
#include "ui/kit/table_view.h"
#include "ui/kit/widgets.h"
#include "ui/session.h"

#include <QListWidget>
#include <QSpinBox>

namespace lg {

/// Stored models, or freshly trained detectors, side by side on the same labels.
class CompareTab : public QWidget
{
    Q_OBJECT

public:
    explicit CompareTab(Session& session);

protected:
    void showEvent(QShowEvent* event) override;

private:
    void compareStored();
    void compareFresh();
    void showContenders(std::vector<Contender> contenders, const QString& caption);
    void plotCurves();

    Session& m_session;
    QListWidget* m_detectors = new QListWidget;
    QSpinBox* m_splits = new QSpinBox;
    QLabel* m_caption = makeText({}, "muted");
    TableView* m_table = new TableView(tr("Comparison"), "comparison");
    Plot* m_curves = new Plot(tr("Precision-recall curves"), "comparedCurves");
    Job m_storedJob;
    std::shared_ptr<const std::vector<Contender>> m_contenders;
};

} // namespace lg
