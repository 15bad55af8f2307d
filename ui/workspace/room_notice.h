#pragma once

#include "core/workflow/plant/archiving.h"
#include "ui/kit/widgets.h"
#include "ui/session.h"

namespace lg {

/// Warns while the workspace's disk is nearly full.
class RoomNotice : public QWidget
{
    Q_OBJECT
public:
    explicit RoomNotice(Session& session);

    /// The workspace's size, for the caller to place.
    QLabel* sizeLabel() const { return m_size; }
    void showRoom(const Room& room);

private:
    void look();

    Session& m_session;
    QLabel* m_text = makeText({}, "error");
    QLabel* m_size = makeLabel({}, "muted");
    QTimer m_timer;
    Job m_job;
};

} // namespace lg
