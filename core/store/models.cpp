#include "core/store/models.h"

#include "core/store/query.h"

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

const ModelInfo* ModelCatalog::withUuid(const QString& uuid) const
{
    const auto found =
        std::ranges::find_if(models, [&](const ModelInfo& m) { return m.stamp.uuid == uuid; });
    return found == models.end() ? nullptr : &*found;
}

const ModelInfo* ModelCatalog::current(const QString& name) const
{
    return withUuid(currentVersions.value(name));
}

const ModelInfo* ModelCatalog::inService(const QString& dataset, const QString& product) const
{
    return current(services.value({dataset, product}, services.value({dataset, QString()})));
}

const ModelInfo& ModelCatalog::require(const QString& name) const
{
    if (const ModelInfo* model = current(name))
        return *model;
    for (const ModelInfo& model : models) {
        if (name == model.key())
            return model;
    }
    if (models.empty())
        throw Error(Tr::tr("There is no model \"%1\", nor any other. Train one first.").arg(name));
    QStringList names = currentVersions.keys();
    names.sort();
    throw Error(Tr::tr("There is no model \"%1\". Train it, or use one of: %2.")
                    .arg(name, names.join(", ")));
}

ModelCatalog loadModelCatalog(Workspace& workspace)
{
    ModelCatalog catalog;
    workspace.read([&] {
        Query row(workspace,
                  R"(SELECT m.id, m.name, version, detector, dataset, kind, settings, summary,
            person, station, recorded_at, uuid FROM models m JOIN datasets d ON d.name = dataset ORDER BY m.id)");
        for (row.run(); row.next();) {
            ModelInfo model{row.integer(), row.text(), int(row.integer()),
                            row.text(),    row.text(), fromKey<DataKind>(row.text())};
            model.settings = valuesOf(jsonObject(row.text()));
            model.summary = jsonObject(row.text());
            model.stamp = row.stamp();
            catalog.currentVersions[model.name] = model.stamp.uuid;
            catalog.models.push_back(std::move(model));
        }
        Query choice(workspace, R"(SELECT m.name, c.model, c.dataset, c.product FROM choices c
            JOIN models m ON m.uuid = c.model ORDER BY c.revision, c.recorded_at, c.uuid)");
        QMap<std::pair<QString, QString>, QString> serving;
        for (choice.run(); choice.next();) {
            const QString name = choice.text();
            catalog.currentVersions[name] = choice.text();
            if (const QString dataset = choice.text(); !dataset.isEmpty())
                catalog.services[{dataset, choice.text()}] = name;
            for (const auto& service : catalog.services.keys(name)) {
                const QString before =
                    std::exchange(serving[service], catalog.currentVersions[name]);
                if (!before.isEmpty() && before != serving[service])
                    catalog.replaced[service] = before;
            }
        }
    });
    return catalog;
}

ModelInfo saveModel(Workspace& workspace, ModelInfo model, const QByteArray& parameters)
{

    workspace.write([&] {
        model.version = 1 + int(Query(workspace, "SELECT max(version) FROM models WHERE name = ?")
                                    .run(model.name)
                                    .firstInteger());
        model.stamp = newStamp(model.stamp.person);
        const Stamp& stamp = model.stamp;
        model.id =
            Query(workspace, "INSERT INTO models VALUES (NULL, ?, ?, ?, ?, ?, ?, ?, ?, ?, ?, ?)")
                .run(stamp.uuid, model.name, model.version, model.detector, model.dataset,
                     jsonText(jsonOf(model.settings)), jsonText(model.summary), stamp.person,
                     stamp.station, stamp.time, parameters)
                .newId();
    });
    return model;
}

QByteArray loadModelParameters(Workspace& workspace, const ModelInfo& model)
{
    Query row(workspace, "SELECT parameters FROM models WHERE id = ?");
    return row.run(model.id).next() ? row.bytes() : QByteArray();
}

void chooseModel(Workspace& workspace, const ModelInfo& model, const QString& person,
                 const QString& dataset, const QString& product)
{
    const Stamp stamp = newStamp(person);
    Query(workspace, "INSERT INTO choices VALUES (NULL, ?, ?, ?, ?, (SELECT ifnull(max(revision), "
                     "0) + 1 FROM choices), ?, ?, ?)")
        .run(stamp.uuid, model.stamp.uuid, orNull(dataset), product, stamp.person, stamp.station,
             stamp.time);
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
