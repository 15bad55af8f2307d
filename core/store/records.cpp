#include "core/store/records.h"

#include "core/store/query.h"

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

QString labelsWhere(const char* condition)
{
    return QString(
               R"(SELECT unit, from_time, to_time, label, fault_code, note, origin, settles, person,
        recorded_at FROM shown_labels WHERE %1 ORDER BY revision, recorded_at, uuid)")
        .arg(condition);
}

std::vector<Decision> decisionsWhere(Workspace& workspace, const char* condition,
                                     const QString& value)
{
    std::vector<Decision> decisions;
    Query row(workspace,
              QString(R"(SELECT unit, from_time, to_time, decision, note, model, score, threshold,
        verdict, cost_fp, cost_fn, currency, person, station, recorded_at, uuid, reason, limits, fault_code
        FROM decisions WHERE %1 ORDER BY revision, recorded_at, uuid)")
                  .arg(condition));
    for (row.run(value); row.next();) {
        decisions.push_back({subjectOf(row),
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
                             row.text()});
    }
    return decisions;
}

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

std::vector<Label> labelsWith(Workspace& workspace, const char* condition, const QString& value)
{
    std::vector<Label> labels;
    Query row(workspace, labelsWhere(condition));
    for (row.run(value); row.next();)
        labels.push_back(labelOf(row));
    return labels;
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
        Query row(workspace, labelsWhere("subject = ? AND dataset = ? AND person = ?"));
        for (row.run(label.subject.key(), dataset, label.stamp.person); row.next();)
            before = labelOf(row);
        appendLabels(workspace, dataset, {&label, 1});
    });
    return before;
}

std::vector<Label> loadLabels(Workspace& workspace, const QString& dataset)
{
    return labelsWith(workspace, "dataset = ?", dataset);
}

std::vector<Label> loadLabels(Workspace& workspace, const Unit& test)
{
    return labelsWith(workspace, "subject = ?", test.uuid);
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
    return decisionsWhere(workspace, "dataset = ?", dataset);
}

std::vector<Decision> loadDecisions(Workspace& workspace, const Unit& test)
{
    return decisionsWhere(workspace, "subject = ?", test.uuid);
}

std::optional<Decision> standingDecision(Workspace& workspace, const Unit& test)
{
    const std::vector<Decision> all = loadDecisions(workspace, test);
    return all.empty() || all.back().action == Action::None ? std::nullopt
                                                            : std::optional(all.back());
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
