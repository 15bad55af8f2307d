#pragma once

#include "core/workflow/overview/plant_state.h"
#include "ui/kit/table_view.h"
#include "ui/page.h"

#include <QButtonGroup>
#include <QStackedWidget>

namespace lg {

class LinePane;
class MachinePane;

/// Which line, lot or machine needs the engineer: the plant, worst first, above the dataset on
/// show.
class OverviewPage : public Page
{
    Q_OBJECT

public:
    explicit OverviewPage(Session& session);

private:
    void refresh() override;
    Stretch period() const;
    void surveyPlant();
    void showDataset();
    void markDataset();

    QButtonGroup m_spans;
    QLabel* m_note = makeLabel({}, "muted");
    TableView* m_table = new TableView(tr("Lines and machines"), "plant");
    QStackedWidget* m_panes = new QStackedWidget;
    LinePane* m_line;
    MachinePane* m_machine;
    std::shared_ptr<const PlantState> m_plant = std::make_shared<PlantState>();
    QString m_dataset;
    Revisions m_surveyed;
    /// Runs after each survey: a busy line would otherwise keep the computer surveying.
    QTimer m_pause;
    QDeadlineTimer m_fresh{0};
    Job m_job;
};

} // namespace lg
