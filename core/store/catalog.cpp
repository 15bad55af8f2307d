#include "core/store/catalog.h"

#include "core/store/names.h"
#include "core/store/query.h"

namespace lg {
namespace {

void loadModels(Workspace& workspace, ModelCatalog& catalog)
{
    const StoredSettings settings = loadSettings(workspace);
    Query row(workspace,
              R"(SELECT m.id, m.name, version, detector, dataset, kind, settings, summary,
        person, station, recorded_at, uuid, uuid IN (SELECT uuid FROM absent)
        FROM models m JOIN datasets d ON d.name = dataset ORDER BY m.id)");
    QHash<QString, Rows> namesakes;
    for (row.run(); row.next();) {
        ModelInfo model{row.integer(), row.text(), int(row.integer()),
                        row.text(),    row.text(), fromKey<DataKind>(row.text())};
        model.settings = valuesOf(jsonObject(row.text()));
        model.summary = jsonObject(row.text());
        model.stamp = row.stamp();
        const SettingValues values = settings.ofModels.value(model.stamp.uuid);
        model.notes = values;
        model.retired = row.integer() != 0 || values["retired"] == "yes";
        if (values.contains("name"))
            catalog.renamed[std::exchange(model.name, values["name"])] = values["name"];
        namesakes[model.key()].push_back(catalog.models.size());
        catalog.models.push_back(std::move(model));
    }
    for (const Rows& same : std::as_const(namesakes)) {
        for (std::size_t i = 0; same.size() > 1 && i < same.size(); ++i)
            catalog.models[same[i]].twin = int(i) + 1;
    }
}

/// Replays the choices in the order in which this workspace came to know them.
///
/// One of format 1 does not say what it replaces. It replaces the earlier ones of format 1 that
/// this workspace had when it was migrated, or else, that came from the same station or came later
/// too.
class ChoiceReplay
{
public:
    explicit ChoiceReplay(ModelCatalog& catalog) : m_catalog(catalog) {}

    void run(Workspace& workspace)
    {
        Query row(workspace,
                  R"(SELECT model, replaces, person, station, recorded_at, uuid, dataset, product,
            replaces IS NULL, revision, id > ifnull((SELECT CAST(value AS INTEGER) FROM preferences
            WHERE key = 'format-1-choices'), 0) AS late
            FROM choices ORDER BY late, iif(late, id, revision), recorded_at, uuid)");
        for (row.run(); row.next();) {
            const Choice choice{row.text(), row.text().split(' '), row.stamp()};
            const Service service{row.text(), row.text()};
            const ModelInfo* model = m_catalog.withUuid(choice.model);
            if (row.integer() != 0) {
                m_old[choice.stamp.uuid] = {row.integer(), row.integer() != 0};
                offerOld(choice, *model, service);
            } else {
                (service.first.isEmpty() ? m_catalog.versions[model->name]
                                         : m_catalog.services[service])
                    .offer(choice);
            }
        }
    }

private:
    struct Old
    {
        qint64 revision = 0;
        bool late = false;
    };

    /// Under format 1 a service went to a name, and followed its current version.
    void offerOld(const Choice& choice, const ModelInfo& model, const Service& service)
    {
        offerOld(choice, m_catalog.versions[model.name]);
        if (!service.first.isEmpty())
            m_catalog.services[service];
        for (auto post = m_catalog.services.begin(); post != m_catalog.services.end(); ++post) {
            const ModelInfo* holder = m_catalog.withUuid(post->holder.model);
            if (post.key() == service ||
                (holder && holder->name == model.name && post.key().second == model.product()))
                offerOld(choice, *post);
        }
    }

    void offerOld(Choice choice, Post& post)
    {
        const Old& own = m_old[choice.stamp.uuid];
        std::vector<Choice> others = post.rivals;
        others.push_back(post.holder);
        for (const Choice& other : others) {
            const auto old = m_old.constFind(other.stamp.uuid);
            if (old != m_old.cend() &&
                (!own.late || (old->revision < own.revision &&
                               (old->late || other.stamp.station == choice.stamp.station))))
                choice.replaces << other.stamp.uuid;
        }
        const Choice before = post.holder;
        post.offer(choice);
        // Format 1 let a version replace another station's of the same number, which it cannot have
        // known.
        const ModelInfo* ousted = m_catalog.withUuid(before.model);
        const ModelInfo* holder = m_catalog.withUuid(post.holder.model);
        if (ousted && ousted != holder && ousted->name == holder->name &&
            ousted->version == holder->version)
            post.rivals.push_back(before);
    }

    ModelCatalog& m_catalog;
    QHash<QString, Old> m_old;
};

void appendChoice(Workspace& workspace, const ModelInfo& model, const Service& service,
                  const Post& post, const QString& person, Rivals rivals)
{
    QStringList replaces{post.holder.stamp.uuid};
    for (const Choice& rival : post.rivals) {
        if (rivals == Rivals::Settle || rival.model == post.holder.model)
            replaces << rival.stamp.uuid;
    }
    if (post.holder.model == model.stamp.uuid && replaces.size() == 1)
        return;
    const Stamp stamp = newStamp(person);
    Query(workspace, "INSERT INTO choices VALUES (NULL, ?, ?, ?, ?, (SELECT ifnull(max(revision), "
                     "0) + 1 FROM choices), ?, ?, ?, ?)")
        .run(stamp.uuid, model.stamp.uuid, orNull(service.first), service.second, stamp.person,
             stamp.station, stamp.time,
             post.holder.model.isEmpty() ? "nothing" : replaces.join(' '));
}

} // namespace

ModelCatalog loadModelCatalog(Workspace& workspace)
{
    ModelCatalog catalog;
    workspace.read([&] {
        loadModels(workspace, catalog);
        ChoiceReplay(catalog).run(workspace);
    });
    return catalog;
}

void makeCurrent(Workspace& workspace, const ModelInfo& model, const QString& person, Rivals rivals)
{
    workspace.write([&] {
        appendChoice(workspace, model, {{}, model.product()},
                     loadModelCatalog(workspace).versions.value(model.name), person, rivals);
    });
}

void serve(Workspace& workspace, const ModelInfo& model, const Service& service,
           const QString& person, Rivals rivals)
{
    workspace.write([&] {
        appendChoice(workspace, model, service, loadModelCatalog(workspace).services.value(service),
                     person, rivals);
    });
}

} // namespace lg
