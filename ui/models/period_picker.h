#pragma once

#include "ui/charts/plot.h"
#include "ui/kit/widgets.h"
#include "ui/session.h"

namespace lg {

/// Lets the user drag training periods onto a history, and shows what a condition leaves out.
class PeriodPicker : public QWidget
{
    Q_OBJECT

public:
    PeriodPicker(QString path, SharedHistoryBoard board, std::vector<Stretch> periods);

    /// Ascending and apart. Empty stands for all of the history.
    const std::vector<Stretch>& periods() const { return m_periods; }
    /// Follows the detector and the settings that are being edited.
    void preview(const QString& detector, const SettingValues& settings);

private:
    void add(Stretch period);
    void replot();

    QString m_path;
    SharedHistoryBoard m_board;
    std::vector<Stretch> m_periods;
    QString m_detector;
    SettingValues m_settings;
    QComboBox* m_signal = makeCombo(tr("Signal"), "periodSignal");
    QLabel* m_summary = makeText({}, "muted");
    Plot* m_plot = new Plot(tr("Training periods"), "periods");
    Job m_job;
};

} // namespace lg
