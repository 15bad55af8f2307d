#include "core/store/outbox.h"

#include "core/store/query.h"

namespace lg {

void queueVerdict(Workspace& workspace, const QString& dataset, const QString& outlet,
                  const QByteArray& message, double madeAt)
{
    Query(workspace, "INSERT INTO outbox VALUES (NULL, ?, ?, ?, ?)")
        .run(dataset, outlet, message, madeAt);
}

std::vector<Outgoing> waitingVerdicts(Workspace& workspace, const QString& dataset,
                                      const QString& outlet, qint64 after, int most)
{
    std::vector<Outgoing> waiting;
    Query row(workspace, "SELECT id, message, made_at FROM outbox WHERE id > ? AND dataset = ? "
                         "AND outlet = ? ORDER BY id LIMIT ?");
    for (row.run(after, dataset, outlet, most); row.next();)
        waiting.push_back({row.integer(), row.bytes(), row.real()});
    return waiting;
}

void removeVerdicts(Workspace& workspace, const std::vector<qint64>& ids)
{
    workspace.write([&] {
        Query remove(workspace, "DELETE FROM outbox WHERE id = ?");
        for (const qint64 id : ids)
            remove.run(id);
    });
}

bool recordRefusal(Workspace& workspace, const QString& uuid, const QString& dataset,
                   const QString& unit, const QString& problem)
{
    const Stamp stamp = newStamp(stationName());
    return Query(workspace, "INSERT OR IGNORE INTO refusals VALUES (NULL, ?, ?, 1, ?, ?, ?, ?, ?)")
        .run(uuid, dataset, unit, problem, stamp.person, stamp.station, stamp.time)
        .changedRows();
}

qint64 countRefusals(Workspace& workspace, const QString& dataset, const Stretch& period)
{
    return Query(workspace, "SELECT count(*) FROM refusals WHERE dataset = ? AND "
                            "unixepoch(recorded_at) BETWEEN ? AND ?")
        .run(dataset, period.from, period.to)
        .firstInteger();
}

} // namespace lg
