#pragma once

#include "core/io/import.h"
#include "core/live/watch_plan.h"

namespace lg {

/// What one file or message brought.
struct Delivery
{
    QString source;
    /// Its kind, signals and machines.
    ImportReport report;
    std::vector<ImportedPart> parts;
    /// Why it cannot be used.
    QString problem;
    /// A message's bytes, which exist nowhere else once it is acknowledged.
    QByteArray payload;
};

/// A source of live data. It offers a delivery again, also after a restart, until it is confirmed.
class Feed
{
public:
    virtual ~Feed() = default;

    /// What has arrived. Never waits.
    virtual std::vector<Delivery> collect(Workspace& workspace) = 0;
    /// All that was collected is on disk.
    virtual void confirm(Workspace& workspace) = 0;
    /// Why the source cannot be reached just now; empty if it can.
    virtual QString outage() const = 0;
    /// What it has passed over since it was last asked.
    virtual QStringList takeNotices() { return {}; }
    /// Whether all that the source had at the start has been confirmed.
    virtual bool isDrained() const { return false; }
    /// Passes a verdict on, if the feed has somewhere to send it.
    virtual void publish(const QByteArray& /*message*/) {}
};

std::unique_ptr<Feed> folderFeed(const WatchPlan& plan);
std::unique_ptr<Feed> mqttFeed(const WatchPlan& plan, const QString& workspacePath);

} // namespace lg
