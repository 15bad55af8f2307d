#pragma once

#include "core/live/watch_plan.h"
#include "ui/kit/widgets.h"
#include "ui/session.h"

namespace lg {

/// Says whether live data is arriving for the dataset on show, from this window or from `linegauge
/// watch`: in a calm line while it is, and plainly when it is not.
class LiveNotice : public QWidget
{
    Q_OBJECT
public:
    explicit LiveNotice(Session& session);
    /// The calm line, which the caller places.
    QLabel* calmLabel() const { return m_calm; }

private:
    void look();
    void present(const LiveStatus& status);

    Session& m_session;
    QLabel* m_calm = makeLabel({}, "muted");
    QLabel* m_trouble = makeText({}, "error");
    Job m_job;
};

} // namespace lg
