#pragma once

#include "ui/threshold/threshold_page.h"

#include <QSpinBox>

namespace lg {

/// The Threshold page for a history: filters, a live preview of the events, and counts by event.
class HistoryThresholdPage : public ThresholdPage
{
    Q_OBJECT

public:
    explicit HistoryThresholdPage(Session& session);

private:
    void loadControls() override;
    void showOutcome() override;
    PlotContent costCurve() override;
    void takeFilter();
    bool byEvents() const { return m_countBy->currentIndex() == 0; }

    QComboBox* m_countBy = makeCombo({}, "countBy");
    QComboBox* m_filter = makeCombo({}, "filter");
    QDoubleSpinBox* m_smoothing = makeNumberBox("smoothing", 1, 3);
    QDoubleSpinBox* m_postLevel = makeNumberBox("postLevel", 1, 2);
    QDoubleSpinBox* m_join = makeNumberBox("join", 100'000, 0);
    Plot* m_preview = new Plot(tr("Events at this threshold"), "preview");
    Job m_previewJob;
    Job m_levelJob;
    bool m_loading = false;
    bool m_stale = false;
};

} // namespace lg
