#include "ui/live/live_notice.h"

#include "core/data/station.h"
#include "ui/kit/option_words.h"

#include <QTimer>

namespace lg {

LiveNotice::LiveNotice(Session& session) : m_session(session)
{
    m_calm->setObjectName("liveState");
    m_trouble->setObjectName("liveTrouble");
    scaleFont(m_trouble, 1.3, true);
    setLayout(makeRow({m_trouble}));
    layout()->setContentsMargins(10, 8, 10, 0);
    hide();

    auto* timer = new QTimer(this);
    connect(timer, &QTimer::timeout, this, &LiveNotice::look);
    connect(&session, &Session::switched, this, &LiveNotice::look);
    connect(&m_job, &Job::failed, this, [this](const QString& message) {
        if (!m_calm->text().isEmpty())
            present({.heartbeat = secondsNow(), .outage = message});
    });
    timer->start(1000);
}

void LiveNotice::look()
{
    if (!m_session.board()->hasData() || m_job.isRunning())
        return;
    m_job.start(
        [path = m_session.path(), dataset = m_session.board()->dataset](const Progress&) {
            OpenWorkspace workspace(path);
            return liveStatusOf(workspace, dataset);
        },
        [this](const LiveStatus& status) { present(status); });
}

void LiveNotice::present(const LiveStatus& status)
{
    using State = LiveStatus::State;
    const double now = secondsNow();
    const QString silence = shownDuration(std::round(std::max(0.0, now - status.lastArrival)));
    const State state = status.stateAt(now);
    const QString trouble =
        state == State::Quiet
            ? tr("Nothing has arrived for %1. Check the tester and its connection.").arg(silence)
        : state == State::Stopped ? tr("Live input is not running, so new data does not appear. "
                                       "Start it, or end it under Plant, Live input.")
        : state == State::Outage  ? status.outage
        : state == State::Refused
            ? tr("The last delivery could not be used, and has no verdict. %1")
                  .arg(withFieldNames(status.refusal))
            : QString();
    m_trouble->setText("▲ " + trouble);
    setVisible(!trouble.isEmpty());
    showText(m_calm, state == State::Off         ? QString()
                     : state == State::Receiving ? tr("● Live")
                                                 : tr("○ Live input is disturbed"));
}

} // namespace lg
