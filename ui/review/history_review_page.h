#pragma once

#include "ui/common/label_bar.h"
#include "ui/kit/table_view.h"
#include "ui/page.h"
#include "ui/review/health_card.h"
#include "ui/review/history_charts.h"

namespace lg {

/// A history's events beside its charts. Any event or dragged stretch can be labelled.
class HistoryReviewPage : public PageOf<HistoryBoard>
{
    Q_OBJECT

public:
    enum class Purpose {
        Review,
        /// Lists what has no label yet, worst first; dragging selects instead of panning.
        Label,
    };

    HistoryReviewPage(Session& session, Purpose purpose);

private:
    void refresh() override;
    void showCurrent() override;
    void listEvents();
    void listLabels();
    void chooseAt(double time);
    void recalibrateOnCurrent();

    QComboBox* m_show = makeCombo(tr("Which events to show"), "show");
    QLabel* m_count = makeLabel({}, "muted");
    TableView* m_events = new TableView(tr("Events"), "events");
    TableView* m_labels = new TableView(tr("Labelled stretches"), "stretches");
    QLabel* m_title = makeLabel();
    QLabel* m_reason = makeText();
    QPushButton* m_recalibrate = makeButton(tr("Recalibrate on this good stretch"), "recalibrate");
    HistoryCharts* m_charts;
    LabelBar* m_labelBar;
    /// Null for labelling.
    HealthCard* m_health = nullptr;

    Purpose m_purpose;
    Job m_reasonJob;
    QString m_focused; ///< The Subject::key() that the charts have been moved to.
};

} // namespace lg
