#include "ui/kit/job.h"

#include "core/data/error.h"
#include "ui/kit/option_words.h"

#include <QFutureWatcher>
#include <QThreadPool>
#include <QtConcurrentRun>

namespace lg {
namespace {

constexpr int progressSteps = 1000;
int jobsInFlight = 0;

/// The pools end with the application, which therefore waits for the last write.
QThreadPool* poolOf(int threads)
{
    auto* pool = new QThreadPool(QCoreApplication::instance());
    pool->setMaxThreadCount(threads);
    return pool;
}

QThreadPool* poolFor(Job::Mode mode)
{
    // More threads than cores, so that a click never waits behind a training run.
    static QThreadPool* const shared = poolOf(12);
    static QThreadPool* const serial = poolOf(1);
    return mode == Job::Mode::Queue ? serial : shared;
}

} // namespace

Job::~Job()
{
    cancel();
}

void Job::cancel()
{
    if (m_cancelled && m_mode == Mode::Latest)
        *m_cancelled = true;
}

void Job::drop()
{
    cancel();
    m_cancelled.reset();
    if (std::exchange(m_running, 0) > 0)
        Q_EMIT runningChanged(false);
}

bool Job::anyRunning()
{
    return jobsInFlight > 0;
}

void Job::launch(const std::function<Delivery(const Progress&)>& work)
{
    cancel();
    const auto cancelled = m_cancelled = std::make_shared<std::atomic_bool>(false);
    const auto isCurrent = [this, cancelled] {
        return m_mode == Mode::Queue || cancelled == m_cancelled;
    };
    m_running = m_mode == Mode::Queue ? m_running + 1 : 1;
    Q_EMIT runningChanged(true);

    auto* watcher = new QFutureWatcher<Delivery>(this);
    ++jobsInFlight;
    connect(watcher, &QObject::destroyed, [] { --jobsInFlight; });
    connect(watcher, &QFutureWatcherBase::progressValueChanged, this,
            [this, watcher, isCurrent](int value) {
                if (isCurrent())
                    Q_EMIT progressed(double(value) / progressSteps, watcher->progressText());
            });
    connect(watcher, &QFutureWatcherBase::finished, this, [this, watcher, isCurrent] {
        watcher->deleteLater();
        if (!isCurrent())
            return;
        if (--m_running == 0)
            Q_EMIT runningChanged(false);
        watcher->result()();
    });
    watcher->setFuture(
        QtConcurrent::run(poolFor(m_mode), [this, work, cancelled](QPromise<Delivery>& promise) {
            promise.setProgressRange(0, progressSteps);
            try {
                promise.addResult(work(Progress([&](double fraction, const QString& step) {
                    promise.setProgressValueAndText(1 + int(fraction * (progressSteps - 1)), step);
                    return !*cancelled;
                })));
            } catch (const std::exception& failure) {
                promise.addResult(Delivery([this, message = withFieldNames(messageOf(failure))] {
                    Q_EMIT failed(message);
                }));
            }
        }));
}

} // namespace lg
