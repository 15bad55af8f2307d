#pragma once

#include "ui/kit/widgets.h"
#include "ui/session.h"

namespace lg {

/// Says when the scores have moved away from training's, and offers to retrain.
class DriftNotice : public QWidget
{
    Q_OBJECT
public:
    explicit DriftNotice(Session& session);
    /// Pages that need all of their height do without it.
    void setWanted(bool wanted);

private:
    void look();
    void present();

    Session& m_session;
    QLabel* m_text = makeText({}, "notice");
    bool m_wanted = true;
    /// The UUID of the model whose notice the user has closed.
    QString m_dismissed;
    Job m_job;
};

} // namespace lg
