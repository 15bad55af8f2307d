#pragma once

#include "ui/charts/plot.h"
#include "ui/kit/widgets.h"
#include "ui/session.h"

namespace lg {

/// A machine's health trend, and the offer to learn a new season.
class HealthCard : public QWidget
{
    Q_OBJECT

public:
    explicit HealthCard(Session& session);

    void setBoard(const SharedHistoryBoard& board);

Q_SIGNALS:
    /// The time that a point of the trend stands for.
    void pointed(const lg::Stretch& stretch);

private:
    QLabel* m_text = makeText();
    Plot* m_plot = new Plot(tr("Health trend"), "healthTrend");
    QPushButton* m_extend = makeButton(tr("Learn the new conditions…"), "extendTraining");
    std::vector<Stretch> m_season;
    Job m_job;
};

} // namespace lg
