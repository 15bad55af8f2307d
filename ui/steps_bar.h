#pragma once

#include "ui/kit/widgets.h"
#include "ui/session.h"

namespace lg {

/// Shows the steps to a model in service, and which are done, until all that are needed are. Each
/// leads to its page.
class StepsBar : public QWidget
{
    Q_OBJECT
public:
    explicit StepsBar(Session& session);
    /// Only some pages have room and use for it.
    void setWanted(bool wanted);

private:
    void present();

    Session& m_session;
    QList<QPushButton*> m_steps;
    bool m_wanted = false;
};

} // namespace lg
