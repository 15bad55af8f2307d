#pragma once

#include "ui/charts/plot.h"
#include "ui/kit/widgets.h"
#include "ui/session.h"

namespace lg {

/// A history's signal, residual and score on one time axis, above an overview of all of it.
class HistoryCharts : public QWidget
{
    Q_OBJECT

public:
    /// `drag` is what dragging does on the three large charts.
    HistoryCharts(Session& session, Plot::Drag drag);

    /// The choice of signal, for the caller to place.
    QComboBox* signalBox() const { return m_signal; }
    Stretch visibleRange() const { return m_measured->view(); }
    void setBoard(const SharedHistoryBoard& board);
    /// Marks the event, and brings it into view if `zoom`.
    void setFocusEvent(const std::optional<Event>& event, bool zoom);

Q_SIGNALS:
    void selected(const lg::Stretch& stretch);
    void clicked(double time);

private:
    struct Contents;
    void replot();
    void showContents(const Contents& contents);
    void mark();
    /// Reads the samples in view, if the charts have only their outline there.
    void followView();

    Session& m_session;
    QComboBox* m_signal = makeCombo(tr("Signal"), "signal");
    Plot* m_measured = new Plot(tr("Signal with its expected band"), "curve");
    Plot* m_residual = new Plot(tr("Residual with its band"), "residual");
    /// In its place, the further signals behind an alarm.
    std::array<Plot*, 2> m_further{new Plot(tr("Signal with its expected band"), "secondCurve"),
                                   new Plot(tr("Signal with its expected band"), "thirdCurve")};
    Plot* m_score = new Plot(tr("Score with its threshold"), "score");
    Plot* m_overview = new Plot(tr("Whole history"), "overview");

    SharedHistoryBoard m_board;
    std::optional<Event> m_event;
    std::optional<Stretch> m_pendingView;
    std::shared_ptr<const Contents> m_contents;
    Job m_job;
};

} // namespace lg
