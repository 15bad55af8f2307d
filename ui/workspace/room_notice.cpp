#include "ui/workspace/room_notice.h"

#include "ui/workspace/archive_dialog.h"

namespace lg {

RoomNotice::RoomNotice(Session& session) : m_session(session)
{
    m_text->setObjectName("roomWarning");
    m_size->setObjectName("workspaceSize");
    QPushButton* archive = makeButton(tr("Archive…"), "archive");
    setLayout(makeRow({{m_text, 1}, archive}));
    layout()->setContentsMargins(10, 8, 10, 0);
    hide();
    connect(archive, &QPushButton::clicked, this, [this] { askAndArchive(m_session, window()); });
    connect(&session, &Session::switched, this, &RoomNotice::look);
    connect(&session, &Session::informed, this, &RoomNotice::look);
    // Other programs fill the disk too.
    connect(&m_timer, &QTimer::timeout, this, &RoomNotice::look);
    m_timer.start(std::chrono::seconds(20));
}

void RoomNotice::look()
{
    if (m_session.isOpen())
        m_job.start([path = m_session.path()](const Progress&) { return roomOf(path); },
                    [this](const Room& room) { showRoom(room); });
}

void RoomNotice::showRoom(const Room& room)
{
    showText(m_size, tr("Workspace: %1").arg(shownBytes(room.workspace)));
    m_size->setToolTip(std::isnan(room.free)
                           ? QString()
                           : plainToolTip(tr("Free on its disk: %1").arg(shownBytes(room.free))));
    m_text->setText("▲ " + room.warning());
    setVisible(!room.warning().isEmpty());
}

} // namespace lg
