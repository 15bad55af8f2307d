#include "core/store/models.h"

#include "core/store/query.h"
#include "core/store/samples.h"

#include <QJsonArray>
#include <QJsonDocument>

namespace lg {
namespace {

QString textOf(const Doubts& doubts)
{
    QJsonArray all;
    for (const Doubt& d : doubts)
        all << QJsonArray{int(d.kind), d.signal.name, d.signal.unit, d.found, d.usual};
    return all.isEmpty() ? QString() : QJsonDocument(all).toJson(QJsonDocument::Compact);
}

Doubts doubtsIn(const QString& text)
{
    Doubts doubts;
    if (text.isEmpty())
        return doubts;
    for (const auto& item : QJsonDocument::fromJson(text.toUtf8()).array()) {
        const QJsonArray d = item.toArray();
        doubts.push_back({Doubt::Kind(d[0].toInt()),
                          {d[1].toString(), d[2].toString()},
                          d[3].toDouble(missing),
                          d[4].toDouble(missing)});
    }
    return doubts;
}

} // namespace

ModelInfo saveModel(Workspace& workspace, ModelInfo model, const QByteArray& parameters)
{

    workspace.write([&] {
        model.version = 1;
        model.twin = 0;
        model.retired = false;
        for (const ModelInfo& other : loadModelCatalog(workspace).models)
            model.version =
                std::max(model.version, other.name == model.name ? other.version + 1 : 1);
        model.stamp = newStamp(model.stamp.person);
        const Stamp& stamp = model.stamp;
        const QString settings = jsonText(jsonOf(model.settings));
        const QString summary = jsonText(model.summary);
        model.id =
            Query(workspace, "INSERT INTO models VALUES (NULL, ?, ?, ?, ?, ?, ?, ?, ?, ?, ?, ?, ?)")
                .run(stamp.uuid, model.name, model.version, model.detector, model.dataset, settings,
                     summary, stamp.person, stamp.station, stamp.time, parameters,
                     checksumOf({model.detector, settings, summary, parameters}))
                .newId();
    });
    return model;
}

QByteArray loadModelParameters(Workspace& workspace, const ModelInfo& model)
{
    const QVariantList row =
        Query(workspace,
              "SELECT detector, settings, summary, parameters, checksum FROM models WHERE id = ?")
            .run(model.id)
            .allRows(5)
            .at(0);
    if (checksumOf(row.first(4)) != row[4].toLongLong() || row[3].toByteArray().isEmpty())
        throw damaged(workspace, model.title());
    return row[3].toByteArray();
}

void keepIfPossible(const std::function<void()>& write)
{
    try {
        write();
    } catch (const Error& error) {
        qInfo().noquote() << "Not kept:" << error.message();
    }
}

QByteArray loadNorms(Workspace& workspace, const ModelInfo& model)
{
    Query row(workspace, "SELECT content FROM norms WHERE model = ?");
    return row.run(model.id).next() ? row.bytes() : QByteArray();
}

void saveNorms(Workspace& workspace, const ModelInfo& model, const QByteArray& norms)
{
    Query(workspace, "INSERT OR IGNORE INTO norms VALUES (?, ?)").run(model.id, norms);
}

QHash<qint64, UnitScore> loadScores(Workspace& workspace, const ModelInfo& model, qint64 firstUnit,
                                    qint64 lastUnit)
{
    QHash<qint64, UnitScore> scores;
    Query row(workspace, "SELECT unit, score, probability, doubts FROM scores WHERE model = ? AND "
                         "unit BETWEEN ? AND ?");
    for (row.run(model.id, firstUnit, lastUnit); row.next();) {
        const qint64 unit = row.integer();
        scores.insert(unit, {row.real(), row.real(), {}, doubtsIn(row.text())});
    }
    return scores;
}

void saveScores(Workspace& workspace, const ModelInfo& model, std::span<const Unit> units,
                std::span<const UnitScore> scores)
{
    workspace.write([&] {
        Query insert(workspace, "INSERT OR IGNORE INTO scores VALUES (?, ?, ?, ?, ?)");
        for (std::size_t i = 0; i < units.size(); ++i) {
            // A problem is worked out afresh, in the language of whoever asks.
            if (!std::isnan(scores[i].value))
                insert.run(model.id, units[i].id, scores[i].value, scores[i].probability,
                           orNull(textOf(scores[i].doubts)));
        }
    });
}

} // namespace lg
