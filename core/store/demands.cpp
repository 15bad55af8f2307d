#include "core/store/demands.h"

#include "core/store/names.h"
#include "core/store/query.h"

namespace lg {
namespace {

/// Takes records in the order that they were made, and keeps the last on each subject.
template <typename Record, typename Subject>
void keepLast(std::vector<Record>& standing, Record record, Subject subjectOf)
{
    const auto earlier = std::ranges::find(standing, subjectOf(record), subjectOf);
    if (earlier == standing.end())
        standing.push_back(std::move(record));
    else
        *earlier = std::move(record);
}

} // namespace

Demands loadDemands(Workspace& workspace, const QString& dataset)
{
    Demands demands;
    Query limit(workspace, R"(SELECT name, product, signal, (SELECT unit FROM signals s
        WHERE s.dataset = l.dataset AND s.name = l.signal), measure, from_time, to_time, level,
        lower_limit, upper_limit, withdrawn, reason, person, station, recorded_at, uuid
        FROM limits l WHERE dataset = ? ORDER BY revision, recorded_at, uuid)");
    for (limit.run(dataset); limit.next();) {
        Limit record{limit.text(), limit.text()};
        record.measurement.signal = {limit.text(), limit.text()};
        record.measurement.measure = fromKey<Measure>(limit.text());
        record.measurement.stretch = {limit.real(), std::fmin(limit.real(), infinity)};
        record.measurement.level = limit.real();
        record.lower = limit.real();
        record.upper = limit.real();
        record.withdrawn = limit.integer() != 0;
        record.reason = limit.text();
        record.stamp = limit.stamp();
        keepLast(demands.limits, std::move(record),
                 [](const Limit& l) { return std::pair(l.name, l.product); });
    }
    Query waiver(workspace, R"(SELECT check_name, signal, withdrawn, reason, person, station,
        recorded_at, uuid FROM waivers WHERE dataset = ? ORDER BY revision, recorded_at, uuid)");
    for (waiver.run(dataset); waiver.next();) {
        keepLast(demands.waivers,
                 {fromKey<Check>(waiver.text()), waiver.text(), waiver.integer() != 0,
                  waiver.text(), waiver.stamp()},
                 [](const Waiver& w) { return std::pair(w.check, w.signal); });
    }
    std::erase_if(demands.limits, [](const Limit& l) { return l.withdrawn; });
    std::erase_if(demands.waivers, [](const Waiver& w) { return w.withdrawn; });
    demands.settings = loadSettings(workspace).ofDatasets.value(dataset);
    return demands;
}

void appendLimit(Workspace& workspace, const QString& dataset, const Limit& limit)
{
    const Measurement& how = limit.measurement;
    appendRecord(workspace, "limits", dataset, limit.stamp.person, limit.name, limit.product,
                 how.signal.name, keyOf(how.measure), how.stretch.from,
                 std::isinf(how.stretch.to) ? missing : how.stretch.to, how.level, limit.lower,
                 limit.upper, limit.withdrawn, limit.reason);
}

void appendWaiver(Workspace& workspace, const QString& dataset, const Waiver& waiver)
{
    appendRecord(workspace, "waivers", dataset, waiver.stamp.person, keyOf(waiver.check),
                 waiver.signal, waiver.withdrawn, waiver.reason);
}

} // namespace lg
