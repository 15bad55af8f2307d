#pragma once

#include "core/workflow/models/training.h"
#include "ui/charts/plot.h"
#include "ui/kit/widgets.h"
#include "ui/session.h"

namespace lg {

/// Refits `auto` in the background as labels arrive, and shows what they have gained. The refitted
/// model is stored and put into service only when someone accepts it.
class LearningCard : public QWidget
{
    Q_OBJECT

public:
    explicit LearningCard(Session& session);

    /// Refits if the board's labels have changed.
    void refresh();

private:
    void showCandidate();
    void accept();
    void store(const std::shared_ptr<const Candidate>& candidate, const Threshold& threshold);

    Session& m_session;
    QLabel* m_text = makeText({}, "muted");
    QLabel* m_load = makeText();
    Plot* m_curve = new Plot(tr("Learning curve"), "learningCurve");
    QPushButton* m_accept = makeButton(tr("Accept the refitted model"), "accept");
    Job m_job;
    std::shared_ptr<const LabelBook> m_fitted;
    std::shared_ptr<const Candidate> m_candidate;
    QString m_loadText;
};

} // namespace lg
