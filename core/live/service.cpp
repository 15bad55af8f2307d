#include "core/live/service.h"

#include "core/store/workspace.h"
#include "core/workflow/plant/syncing.h"

#include <QDateTime>
#include <QDeadlineTimer>
#include <QDir>
#include <QRegularExpression>
#include <QThread>

#include <list>
#include <mutex>
#include <thread>

namespace lg {
namespace {

using Teller = std::function<void(const QString&)>;

/// Work that runs on a thread of its own, again and again, until this ends.
class Chore
{
public:
    /// `work` returns the seconds until its next round, and calls its argument to learn whether to
    /// stop. A failure is told once, and tried again after `retrySeconds`.
    using Work = std::function<double(const std::function<bool()>&)>;
    Chore(Work work, Teller tell, double retrySeconds)
        : m_thread([this, work = std::move(work), tell = std::move(tell), retrySeconds](
                       const std::stop_token& stop) { repeat(work, tell, retrySeconds, stop); })
    {}

    /// Whether it has asked about stopping since the last call.
    bool hasStirred() { return m_stirred.exchange(false); }

private:
    void repeat(const Work& work, const Teller& tell, double retrySeconds,
                const std::stop_token& stop)
    {
        const auto shouldStop = [&] {
            m_stirred = true;
            return stop.stop_requested();
        };
        for (QString problem; !shouldStop();) {
            double pause = retrySeconds;
            try {
                pause = work(shouldStop);
                problem.clear();
            } catch (const Cancelled&) {
                return;
            } catch (const std::exception& failure) {
                if (std::exchange(problem, messageOf(failure)) != problem)
                    tell(problem);
            }
            for (const QDeadlineTimer next(qint64(1000 * pause));
                 !next.hasExpired() && !shouldStop();)
                QThread::msleep(50);
        }
    }

    std::atomic_bool m_stirred = true;
    std::jthread m_thread;
};

struct RunningInput
{
    RunningInput(const QString& path, const WatchPlan& wanted, const Teller& tell)
        : plan(wanted),
          chore(
              [=](const std::function<bool()>& shouldStop) {
                  watch(path, wanted, {[](const auto&) {}, tell, shouldStop}, Watching::InTurn);
                  return 0.0;
              },
              tell, 5)
    {}

    WatchPlan plan;
    Chore chore;
};

Progress until(const std::function<bool()>& shouldStop)
{
    return Progress([shouldStop](double, const QString&) { return !shouldStop(); });
}

Chore::Work syncRounds(const QString& path, const Teller& tell)
{
    return [=, told = std::make_shared<QStringList>()](const std::function<bool()>& shouldStop) {
        Workspace workspace(path);
        const SyncPlan plan = syncPlanOf(workspace);
        if (plan.target.isEmpty() || plan.seconds <= 0)
            return 2.0;
        const SyncReport report = synchronise(workspace, {plan.target}, until(shouldStop));
        const QStringList news = QStringList(report.news) << report.shortfall;
        for (const QString& line : news) {
            if (!line.isEmpty() && !told->contains(line))
                tell(line);
        }
        *told = news;
        return double(plan.seconds);
    };
}

} // namespace

QString backUpIfDue(const QString& workspacePath, const BackupPlan& plan, double now,
                    const Progress& progress)
{
    const QString form = "yyyyMMdd'T'HHmmss'Z'";
    const QString stem = QFileInfo(workspacePath).completeBaseName() + '-';
    const QRegularExpression own(QRegularExpression::anchoredPattern(
        QRegularExpression::escape(stem) + R"(\d{8}T\d{6}Z\.linegauge)"));
    const QDir folder(plan.folder);
    const auto nameAt = [&](double time) {
        return stem + QDateTime::fromSecsSinceEpoch(qint64(time), Qt::UTC).toString(form) +
               ".linegauge";
    };
    QStringList made = folder.entryList(QDir::Files, QDir::Name).filter(own);
    // One from the future was made while the clock was wrong.
    made.removeIf([&](const QString& name) { return name > nameAt(now); });
    if (!made.isEmpty() && made.last() > nameAt(now - 3600 * plan.everyHours))
        return {};
    folder.mkpath(".");
    QString target = folder.filePath(nameAt(now));
    Workspace(workspacePath).backUp(target, progress);
    while (made.size() >= std::max(1, plan.kept))
        QFile::remove(folder.filePath(made.takeFirst()));
    return target;
}

void serve(const QString& workspacePath, const BackupPlan& backups, const ServiceListener& listener)
{
    // A wrong path ends the service, where a passing failure does not.
    static_cast<void>(OpenWorkspace(workspacePath));
    std::mutex oneAtATime;
    const Teller tell = [&](const QString& message) {
        const std::scoped_lock lock(oneAtATime);
        listener.noticed(message);
    };
    const Chore sync(syncRounds(workspacePath, tell), tell, 10);
    const Chore backup(
        [&](const std::function<bool()>& shouldStop) {
            const QString made =
                backups.folder.isEmpty()
                    ? QString()
                    : backUpIfDue(workspacePath, backups, secondsNow(), until(shouldStop));
            if (!made.isEmpty())
                tell(Tr::tr("The backup is %1.").arg(made));
            return std::clamp(360 * backups.everyHours, 1.0, 60.0);
        },
        tell, 600);

    std::list<RunningInput> inputs;
    for (bool first = true; !listener.shouldStop(); first = false) {
        try {
            Workspace workspace(workspacePath);
            const std::vector<WatchPlan> plans = loadWatchPlans(workspace);
            inputs.remove_if([&](const RunningInput& input) {
                return std::ranges::find(plans, input.plan) == plans.end();
            });
            for (const WatchPlan& plan : plans) {
                if (std::ranges::find(inputs, plan, &RunningInput::plan) != inputs.end())
                    continue;
                tell(Tr::tr("Taking in live data for \"%1\".").arg(plan.dataset));
                inputs.emplace_back(workspacePath, plan, tell);
            }
            if (first && plans.empty())
                tell(Tr::tr("No live input is stored for the station \"%1\" yet.")
                         .arg(stationName()));
        } catch (const StorageError&) {
            // The inputs tell of it, and go on as they were.
        }
        if (std::ranges::all_of(inputs,
                                [](RunningInput& input) { return input.chore.hasStirred(); }))
            listener.alive();
        for (const QDeadlineTimer next(1000); !next.hasExpired() && !listener.shouldStop();)
            QThread::msleep(50);
    }
}

} // namespace lg
