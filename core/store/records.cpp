#include "core/store/records.h"

#include "core/data/packing.h"
#include "core/store/query.h"

#include <deque>

namespace lg {
namespace {

/// An INSERT for the columns that labels and decisions share, and `more`.
QString insertOnSubject(const char* table, const QString& more)
{
    return QString(
               R"(INSERT INTO %1 (uuid, dataset, subject, unit, from_time, to_time, revision, %2,
        person, station, recorded_at) VALUES (?, ?, ?, ?, ?, ?, (SELECT ifnull(max(revision), 0) + 1
        FROM %1 WHERE subject = ? AND dataset = ?)%3, ?, ?, ?))")
        .arg(table, more, QString(", ?").repeated(more.count(',') + 1));
}

template <typename... Values>
void runOnSubject(Query& insert, const QString& dataset, const Subject& subject, const Stamp& stamp,
                  const Values&... values)
{
    const Stretch stretch = subject.unit.isEmpty() ? subject.stretch : Stretch{missing, missing};
    insert.run(newUuid(), dataset, subject.key(), orNull(subject.unit), stretch.from, stretch.to,
               subject.key(), dataset, values..., stamp.person, stamp.station, stamp.time);
}

Subject subjectOf(Query& row)
{
    return {row.text(), {row.real(), row.real()}};
}

const char* const labelColumns =
    R"(SELECT unit, from_time, to_time, label, fault_code, note, origin, settles,
    person, recorded_at, revision, recorded_at, uuid FROM shown_labels WHERE )";
const char* const decisionColumns =
    R"(SELECT unit, from_time, to_time, decision, note, model, score,
    threshold, verdict, cost_fp, cost_fn, currency, person, station, recorded_at, uuid, reason, limits,
    fault_code, revision, recorded_at, uuid FROM decisions WHERE )";
const char* const inOrderMade = " ORDER BY revision, recorded_at, uuid";

Label labelOf(Query& row)
{
    return {subjectOf(row),
            fromKey<Quality>(row.text()),
            row.text(),
            row.text(),
            fromKey<Origin>(row.text()),
            row.integer() != 0,
            {row.text(), {}, row.text()}};
}

Decision decisionOf(Query& row)
{
    return {subjectOf(row),
            fromKey<Action>(row.text()),
            row.text(),
            row.text(),
            row.real(),
            row.real(),
            fromKey<Verdict>(row.text()),
            {.falseAlarm = row.real(), .miss = row.real(), .currency = row.text()},
            row.stamp(),
            row.text(),
            row.text(),
            row.text()};
}

template <typename Record>
std::vector<Record> recordsOnSubject(Workspace& workspace, const char* columns,
                                     Record (*read)(Query&), const QString& subject)
{
    std::vector<Record> records;
    Query row(workspace, columns + QString("subject = ?") + inOrderMade);
    for (row.run(subject); row.next();)
        records.push_back(read(row));
    return records;
}

/// Sorted here, since SQLite would hold the file while it sorts.
template <typename Record>
std::vector<Record> recordsOnDataset(Workspace& workspace, const char* table, const char* columns,
                                     Record (*read)(Query&), const QString& dataset)
{
    std::deque<Record> records;
    std::vector<std::tuple<qint64, QString, QString, std::size_t>> order;
    forEachInBatches(workspace, table, columns + QString("dataset = ?"), dataset, [&](Query& row) {
        records.push_back(read(row));
        order.push_back({row.integer(), row.text(), row.text(), order.size()});
    });
    std::ranges::sort(order);
    std::vector<Record> sorted;
    sorted.reserve(records.size());
    for (const auto& key : order)
        sorted.push_back(std::move(records[std::get<3>(key)]));
    return sorted;
}

} // namespace

void appendLabels(Workspace& workspace, const QString& dataset, std::span<const Label> labels)
{
    workspace.write([&] {
        Stamp stamp = newStamp({});
        Query insert(workspace,
                     insertOnSubject("labels", "label, fault_code, note, origin, settles"));
        for (const Label& label : labels) {
            stamp.person = label.stamp.person;
            runOnSubject(insert, dataset, label.subject, stamp, keyOf(label.quality),
                         label.faultCode, label.note, keyOf(label.origin), label.settles);
        }
    });
}

Label replaceLabel(Workspace& workspace, const QString& dataset, const Label& label)
{
    Label before{.subject = label.subject, .stamp = label.stamp};
    workspace.write([&] {
        Query row(workspace, labelColumns + QString("subject = ? AND dataset = ? AND person = ?") +
                                 inOrderMade);
        for (row.run(label.subject.key(), dataset, label.stamp.person); row.next();)
            before = labelOf(row);
        appendLabels(workspace, dataset, {&label, 1});
    });
    return before;
}

std::vector<Label> loadLabels(Workspace& workspace, const QString& dataset)
{
    return recordsOnDataset(workspace, "labels", labelColumns, labelOf, dataset);
}

std::vector<Label> loadLabels(Workspace& workspace, const Unit& test)
{
    return recordsOnSubject(workspace, labelColumns, labelOf, test.uuid);
}

void appendDecision(Workspace& workspace, const QString& dataset, const Decision& decision)
{
    Query insert(workspace,
                 insertOnSubject("decisions",
                                 "decision, note, model, score, threshold, verdict, "
                                 "cost_fp, cost_fn, currency, reason, limits, fault_code"));
    const Costs& costs = decision.costs;
    runOnSubject(insert, dataset, decision.subject, newStamp(decision.stamp.person),
                 keyOf(decision.action), decision.note, orNull(decision.model), decision.score,
                 decision.threshold, keyOf(decision.verdict), costs.falseAlarm, costs.miss,
                 costs.currency, orNull(decision.reason), orNull(decision.limits),
                 orNull(decision.faultCode));
}

std::vector<Decision> loadDecisions(Workspace& workspace, const QString& dataset)
{
    return recordsOnDataset(workspace, "decisions", decisionColumns, decisionOf, dataset);
}

std::vector<Decision> loadDecisions(Workspace& workspace, const Unit& test)
{
    return recordsOnSubject(workspace, decisionColumns, decisionOf, test.uuid);
}

std::optional<Decision> standingDecision(Workspace& workspace, const Unit& test)
{
    const std::vector<Decision> all = loadDecisions(workspace, test);
    return all.empty() || all.back().action == Action::None ? std::nullopt
                                                            : std::optional(all.back());
}

QHash<QString, QString> loadDecidedFaults(Workspace& workspace, const QString& dataset)
{
    QHash<QString, QString> faults;
    forEachInBatches(workspace, "decisions", R"(SELECT unit, fault_code FROM decisions r
        WHERE fault_code <> '' AND decision IN ('scrap', 'rework') AND uuid = (SELECT uuid FROM decisions n
            WHERE n.subject = r.subject AND n.dataset = r.dataset
            ORDER BY revision DESC, recorded_at DESC, uuid DESC LIMIT 1) AND dataset = ?)",
                     dataset, [&](Query& row) {
                         const QString unit = row.text();
                         faults[unit] = row.text();
                     });
    return faults;
}

UnitActions loadUnitActions(PageCache& cache, const UnitTable& units, UnitActions known,
                            qint64 upTo)
{
    const QString part = "actions";
    if (known.upTo == 0)
        known = Packing::unpack<UnitActions>(cache.load(part, 0));
    // Another program may have kept those of a later state.
    if (known.upTo > upTo)
        known = {};
    known.byRow.resize(units.size());
    std::size_t read = 0;
    forEachInBatches(cache.workspace(), "decisions",
                     R"(SELECT unit, fault_code, (SELECT decision FROM decisions n
            WHERE n.subject = r.subject AND n.dataset = r.dataset
            ORDER BY revision DESC, recorded_at DESC, uuid DESC LIMIT 1) FROM decisions r WHERE dataset = ?)",
                     cache.dataset(),
                     [&](Query& row) {
                         const auto place = units.rowOf(row.text());
                         if (const QString code = row.text();
                             !code.isEmpty() && !known.faultCodes.contains(code))
                             known.faultCodes << code;
                         if (place)
                             known.byRow[*place] = fromKey<Action>(row.text());
                         ++read;
                     },
                     {known.upTo, upTo});
    known.upTo = upTo;
    if (read >= UnitPage::capacity) {
        cache.keep(part, 0, Packing::pack(known));
        cache.flush();
    }
    return known;
}

QStringList labelsAfter(Workspace& workspace, qint64 id)
{
    QStringList uuids;
    Query row(workspace, "SELECT uuid FROM labels WHERE id > ?");
    for (row.run(id); row.next();)
        uuids << row.text();
    return uuids;
}

void appendThreshold(Workspace& workspace, const ModelInfo& model, const Threshold& threshold)
{
    const Stamp stamp = newStamp(threshold.stamp.person);
    const Costs& costs = threshold.costs;
    Query(workspace, R"(INSERT INTO thresholds VALUES (NULL, ?, ?,
        (SELECT ifnull(max(revision), 0) + 1 FROM thresholds WHERE model = ?),
        ?, ?, ?, ?, ?, ?, ?, ?, ?, ?, ?, ?, ?, ?, ?, ?))")
        .run(stamp.uuid, model.stamp.uuid, model.stamp.uuid, threshold.value, threshold.checkFrom,
             costs.falseAlarm, costs.miss, costs.check, costs.currency, threshold.defectRate,
             keyOf(threshold.filter), threshold.smoothing, threshold.postLevel, threshold.joinRows,
             threshold.rule, threshold.reason, stamp.person, stamp.station, stamp.time);
}

Threshold loadThreshold(Workspace& workspace, const ModelInfo& model)
{
    Query row(workspace,
              R"(SELECT threshold, check_from, cost_fp, cost_fn, cost_check, currency, defect_rate,
        filter, smoothing, post_level, join_rows, rule, reason, person, station, recorded_at, uuid
        FROM thresholds WHERE model = ? ORDER BY revision DESC, recorded_at DESC, uuid DESC LIMIT 1)");
    if (!row.run(model.stamp.uuid).next())
        return {};
    return {row.real(),
            row.real(),
            {row.real(), row.real(), row.real(), row.text()},
            row.real(),
            fromKey<Filter>(row.text()),
            row.real(),
            row.real(),
            int(row.integer()),
            row.text(),
            row.text(),
            row.stamp()};
}

} // namespace lg
