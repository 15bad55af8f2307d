#pragma once

#include "core/data/outgoing.h"
#include "core/io/import.h"
#include "core/live/watch_plan.h"

namespace lg {

/// A test that came, and cannot be stored.
struct Refusal
{
    /// Empty where not even that can be read.
    QString unit;
    QString problem;
    /// Tells it from others of this unit.
    QByteArray fingerprint;
};

/// What one file, message or poll brought.
struct Delivery
{
    QString source;
    /// Its kind, signals and machines.
    ImportReport report;
    std::vector<ImportedPart> parts;
    std::vector<Refusal> refused;
    /// A message's bytes, which exist nowhere else once it is acknowledged. Its sender waits for
    /// an answer, so a test that is known gets its verdict again.
    QByteArray payload;
    /// The earliest that it may have been complete, in seconds since 1970. Missing if it has come
    /// since the feed was last asked.
    double since = missing;
};
Delivery deliveryOf(const QString& source, DataKind kind, bool dated, ImportedPart part);

/// A way out for verdicts.
class Outlet
{
public:
    virtual ~Outlet() = default;

    /// Names its queue in the outbox.
    virtual QString name() const = 0;
    /// Whether it wants the verdict on a test that has been delivered again.
    virtual bool wantsRepeats() const = 0;
    /// It keeps trying until the verdict is settled. Never waits.
    virtual void send(const Outgoing& verdict) = 0;
    /// The ids of those that have arrived, or have been given up, since the last call.
    virtual std::vector<qint64> takeSettled() = 0;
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
    /// Where it has somewhere to send verdicts.
    virtual Outlet* outlet() { return nullptr; }
    /// Learns how the whole input is doing.
    virtual void announce(const LiveStatus& /*status*/) {}
};

/// One for each source that the plan names.
std::vector<std::unique_ptr<Feed>> feedsOf(const WatchPlan& plan, Workspace& workspace);

} // namespace lg
