#include "ui/live/live_input.h"

#include "core/live/watch.h"
#include "ui/kit/option_words.h"
#include "ui/live/live_dialog.h"

#include <QDebug>
#include <QThread>

namespace lg {

LiveInput::LiveInput(Session& session) : m_session(session)
{
    connect(&session, &Session::switched, this, [this] {
        if (std::exchange(m_path, m_session.path()) != m_path)
            restart();
    });
    connect(&session, &Session::changed, this, &LiveInput::showAwaited, Qt::QueuedConnection);
    connect(this, &LiveInput::arrived, &session, &Session::reload);
    connect(this, &LiveInput::noticed, &session, &Session::informed);
    connect(this, &LiveInput::failed, &session, &Session::failed);
}

LiveInput::~LiveInput()
{
    stopAll();
    for (QThread* thread : findChildren<QThread*>())
        thread->wait();
}

void LiveInput::askForPlan(QWidget* parent)
{
    askForWatchPlan(m_session, m_plans, parent, [this](const WatchPlan& plan) {
        m_awaited = plan.options.isEmpty() ? QString() : plan.dataset;
        restart();
        showAwaited();
    });
}

void LiveInput::showAwaited()
{
    const std::vector<Dataset>& datasets = m_session.board()->datasets;
    if (std::ranges::find(datasets, m_awaited, &Dataset::name) != datasets.end())
        m_session.choose({std::exchange(m_awaited, {})});
}

void LiveInput::stopAll()
{
    for (QThread* thread : findChildren<QThread*>())
        thread->requestInterruption();
}

void LiveInput::restart()
{
    stopAll();
    m_session.read(
        m_job, [](Workspace& workspace, const Progress&) { return loadWatchPlans(workspace); },
        [this](std::vector<WatchPlan> plans) {
            m_plans = std::move(plans);
            for (const WatchPlan& plan : m_plans)
                start(plan);
        });
}

void LiveInput::start(const WatchPlan& plan)
{
    const WatchListener listener{
        [this](const std::vector<LiveVerdict>&) { Q_EMIT arrived(); },
        [this](const QString& message) {
            qInfo().noquote() << message;
            Q_EMIT noticed(withFieldNames(message));
        },
        [] { return QThread::currentThread()->isInterruptionRequested(); }};
    QThread* thread = QThread::create([this, path = m_path, plan, listener] {
        try {
            watch(path, plan, listener, Watching::InTurn);
        } catch (const std::exception& failure) {
            Q_EMIT failed(messageOf(failure));
        }
    });
    thread->setParent(this);
    connect(thread, &QThread::finished, thread, &QObject::deleteLater);
    thread->start();
}

} // namespace lg
