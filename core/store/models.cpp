#include "core/store/models.h"

#include "core/store/query.h"
#include "core/store/samples.h"

#include <QJsonArray>
#include <QJsonDocument>

namespace lg {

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

QByteArray loadNorms(Workspace& workspace, const ModelInfo& model)
{
    Query row(workspace, "SELECT content FROM norms WHERE model = ?");
    return row.run(model.id).next() ? row.bytes() : QByteArray();
}

void saveNorms(Workspace& workspace, const ModelInfo& model, const QByteArray& norms)
{
    Query(workspace, "INSERT OR IGNORE INTO norms VALUES (?, ?)").run(model.id, norms);
}

} // namespace lg
