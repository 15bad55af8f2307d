#include "core/live/live_verdict.h"

#include "core/data/station.h"

#include <QJsonDocument>
#include <QJsonObject>

namespace lg {

QByteArray verdictMessage(const LiveVerdict& verdict)
{
    // JSON writes a missing number as null.
    QJsonObject message{{"dataset", verdict.dataset},  {"verdict", keyOf(verdict.verdict)},
                        {"score", verdict.score},      {"threshold", verdict.threshold},
                        {"flag", int(verdict.flag())}, {"model", verdict.model},
                        {"station", stationName()},    {"id", verdict.id}};
    if (verdict.kind == DataKind::Profiles) {
        message["unit"] = verdict.subject;
        message["test"] = verdict.test;
        message["tested_at"] = plainTime(verdict.testedAt, true);
        if (verdict.superseded)
            message["superseded"] = true;
    } else {
        message["time"] = verdict.subject;
    }
    if (!verdict.problem.isEmpty())
        message["problem"] = verdict.problem;
    if (!verdict.reason.isEmpty())
        message["reason"] = verdict.reason;
    return QJsonDocument(message).toJson(QJsonDocument::Compact);
}

LiveVerdict verdictIn(const QByteArray& message)
{
    const QJsonObject fields = QJsonDocument::fromJson(message).object();
    return {.kind = fields.contains("unit") ? DataKind::Profiles : DataKind::History,
            .dataset = fields["dataset"].toString(),
            .subject = fields[fields.contains("unit") ? "unit" : "time"].toString(),
            .verdict = fromKey<Verdict>(fields["verdict"].toString()),
            .superseded = fields["superseded"].toBool()};
}

} // namespace lg
