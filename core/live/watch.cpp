#include "core/live/watch.h"

#include "core/io/export/table_writer.h"
#include "core/live/dispatcher.h"
#include "core/live/upkeeper.h"
#include "core/store/caches.h"
#include "core/store/datasets.h"
#include "core/store/live_state.h"
#include "core/store/models.h"

#include <QCryptographicHash>
#include <QDir>
#include <QLockFile>
#include <QThread>

namespace lg {
namespace {

QString shortHash(const QByteArray& bytes)
{
    return QCryptographicHash::hash(bytes, QCryptographicHash::Sha1).toHex().first(12);
}

/// The service and a window's user may take turns, each making files that the other must change.
void shareAsWorkspace(const QString& path, const QString& workspacePath)
{
    if (QFile::permissions(workspacePath).testFlag(QFile::WriteGroup))
        QFile::setPermissions(path, QFile::permissions(path) | QFile::WriteGroup);
}

class Watcher
{
public:
    Watcher(QString path, const WatchPlan& plan, const WatchListener& listener)
        : m_path(std::move(path)), m_dataset(plan.dataset), m_listener(listener),
          m_feeds(feedsOf(plan, workspace())), m_intake(plan, outlets()), m_upkeeper(m_path, plan)
    {
        for (Outlet* outlet : outlets())
            m_dispatchers.emplace_back(m_dataset, *outlet);
        m_status.quietAfter = plan.checked().real("quiet-after");
        m_status.lastArrival = secondsNow();
    }

    void run(bool once)
    {
        while (!m_listener.shouldStop()) {
            try {
                const bool busy = step();
                m_storageProblem.clear();
                if (once && !m_status.outage.isEmpty())
                    throw Error(m_status.outage);
                if (once && std::ranges::all_of(m_feeds, &Feed::isDrained) && isAllSent())
                    break;
                if (!busy)
                    QThread::msleep(5);
            } catch (const StorageError& error) {
                if (once)
                    throw;
                if (std::exchange(m_storageProblem, error.message()) != error.message())
                    m_listener.noticed(error.message());
                // It may have been replaced by a backup.
                m_workspace.reset();
                QThread::msleep(500);
            }
        }
        // A window shows at once that nothing is being taken in any more.
        m_status.heartbeat = once ? missing : 0;
        keepIfPossible([this] {
            saveLiveStatus(workspace(), m_dataset, m_status);
            for (Dispatcher& dispatcher : m_dispatchers)
                dispatcher.tidyUp(workspace(), true);
        });
    }

private:
    Workspace& workspace() { return m_workspace ? *m_workspace : m_workspace.emplace(m_path); }

    std::vector<Outlet*> outlets() const
    {
        std::vector<Outlet*> all;
        for (const auto& feed : m_feeds) {
            if (feed->outlet())
                all.push_back(feed->outlet());
        }
        return all;
    }
    bool isAllSent() const { return std::ranges::all_of(m_dispatchers, &Dispatcher::isDrained); }

    /// Returns whether anything had arrived.
    bool step()
    {
        const LiveStatus before = m_status;
        // Deliveries that could not be stored are tried again before any more are taken.
        if (m_deliveries.empty()) {
            for (const auto& feed : m_feeds)
                std::ranges::move(feed->collect(workspace()), std::back_inserter(m_deliveries));
            const double askedBefore = std::exchange(m_askedAt, secondsNow());
            for (Delivery& delivery : m_deliveries)
                delivery.since = std::isnan(delivery.since) ? askedBefore : delivery.since;
        }
        const bool busy = !m_deliveries.empty();
        if (busy)
            takeDeliveries();
        for (Dispatcher& dispatcher : m_dispatchers)
            dispatcher.dispatch(workspace(), m_queued);
        m_queued = false;
        QStringList outages;
        for (const auto& feed : m_feeds) {
            feed->confirm(workspace());
            outages << feed->outage();
            for (const QString& notice : feed->takeNotices())
                m_listener.noticed(notice);
        }
        m_status.outage = outages.join(' ').trimmed();
        if (busy)
            m_intake.tidyUp(workspace());
        for (Dispatcher& dispatcher : m_dispatchers)
            dispatcher.tidyUp(workspace(), false);
        for (const QString& notice : m_upkeeper.step(busy))
            m_listener.noticed(notice);
        tell(before);
        return busy;
    }

    void takeDeliveries()
    {
        const std::vector<LiveVerdict> verdicts = m_intake.take(workspace(), m_deliveries);
        m_queued = true;
        for (const Delivery& delivery : m_deliveries) {
            if (!delivery.parts.empty())
                m_status.refusal.clear();
            for (const Refusal& refusal : delivery.refused) {
                if (std::exchange(m_status.refusal, refusal.problem) != refusal.problem ||
                    &refusal == &delivery.refused.front())
                    m_listener.noticed(refusal.problem + setAside(delivery.payload));
            }
        }
        m_deliveries.clear();
        m_status.lastArrival = secondsNow();
        m_listener.judged(verdicts);
        for (const QString& notice : m_intake.takeNotices())
            m_listener.noticed(notice);
    }

    /// Keeps a refused message, and says where.
    QString setAside(const QByteArray& payload) const
    {
        if (payload.isEmpty())
            return {};
        const QDir folder(m_path + ".refused");
        const QString file = folder.filePath(shortHash(payload) + ".json");
        try {
            if (!folder.exists() && folder.mkpath("."))
                shareAsWorkspace(folder.path(), m_path);
            saveFile(payload, file);
        } catch (const Error& error) {
            return ' ' + error.message();
        }
        return ' ' + Tr::tr("The message is kept as %1.").arg(file);
    }

    void tell(const LiveStatus& before)
    {
        const double now = secondsNow();
        const bool quiet = now - m_status.lastArrival > m_status.quietAfter;
        const bool quietChanged = std::exchange(m_quiet, quiet) != quiet;
        if (quietChanged && quiet)
            m_listener.noticed(
                Tr::tr("Nothing has arrived for %1. Check the tester and its connection.")
                    .arg(shownDuration(m_status.quietAfter)));
        if (m_status.outage != before.outage)
            m_listener.noticed(m_status.outage.isEmpty()
                                   ? Tr::tr("The source can be reached again.")
                                   : m_status.outage);
        const bool due = !(std::abs(now - m_status.heartbeat) <
                           std::min(LiveStatus::beatSeconds, m_status.quietAfter / 2));
        if (due || quietChanged || m_status.outage != before.outage ||
            m_status.refusal != before.refusal) {
            m_status.heartbeat = now;
            saveLiveStatus(workspace(), m_dataset, m_status);
            for (const auto& feed : m_feeds)
                feed->announce(m_status);
        }
    }

    QString m_path;
    QString m_dataset;
    const WatchListener& m_listener;
    std::optional<Workspace> m_workspace;
    std::vector<std::unique_ptr<Feed>> m_feeds;
    std::vector<Delivery> m_deliveries;
    Intake m_intake;
    std::vector<Dispatcher> m_dispatchers;
    bool m_queued = false;
    double m_askedAt = secondsNow();
    Upkeeper m_upkeeper;
    LiveStatus m_status;
    QString m_storageProblem;
    bool m_quiet = false;
};

} // namespace

void watch(const QString& workspacePath, WatchPlan plan, const WatchListener& listener,
           Watching how)
{
    plan.checked();
    {
        Workspace workspace(workspacePath, Workspace::Open::OrCreate);
        plan.dataset = datasetKey(workspace, plan.dataset);
        requireSafeguards(workspace, plan);
        if (!plan.model.isEmpty())
            loadModelCatalog(workspace).require(plan.model);
    }
    QLockFile lock(
        QString("%1.watch-%2.lock").arg(workspacePath, shortHash(plan.dataset.toUtf8())));
    // A crash can leave the file empty, with no process id to go by. Qt takes an old lock over only
    // if the system says that nobody holds it.
    lock.setStaleLockTime(1000);
    for (int tries = 1; !lock.tryLock(how == Watching::InTurn ? 300 : 3000) &&
                        lock.error() == QLockFile::LockFailedError;
         ++tries) {
        if (how != Watching::InTurn)
            throw Error(Tr::tr("Another program is already taking in live data for \"%1\". Stop "
                               "that one first.")
                            .arg(plan.dataset));
        if (tries == 10)
            listener.noticed(
                Tr::tr("Another program takes in the live data for \"%1\". This one stands by.")
                    .arg(plan.dataset));
        if (listener.shouldStop())
            return;
    }
    shareAsWorkspace(lock.fileName(), workspacePath);
    Watcher(workspacePath, plan, listener).run(how == Watching::Once);
}

} // namespace lg
