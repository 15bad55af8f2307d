#include "core/workflow/models/serving.h"

#include "core/store/catalog.h"
#include "core/store/datasets.h"
#include "core/workflow/models/model_loading.h"

#include <array>

namespace lg {
namespace {

QString postTitle(const Service& service, const Dataset& dataset)
{
    return service.second.isEmpty() ? dataset.title() : dataset.title() + ", " + service.second;
}

} // namespace

std::vector<Service> postsFollowing(const ModelCatalog& catalog, const ModelInfo& model)
{
    const Service own{model.dataset, model.product()};
    std::vector<Service> posts;
    if (!catalog.holderOf(own))
        posts.push_back(own);
    for (const Service& service : catalog.services.keys()) {
        const ModelInfo* holder = catalog.holderOf(service);
        // What was learnt on one machine follows to another only where somebody has lent it before.
        const bool sameMachine =
            service.first == model.dataset || (holder && holder->dataset == model.dataset);
        if (holder && holder->name == model.name && service.second == own.second &&
            (sameMachine || model.kind == DataKind::Profiles))
            posts.push_back(service);
    }
    return posts;
}

ModelInfo storeCandidate(Workspace& workspace, const Candidate& candidate, const QString& person)
{
    ModelInfo info;
    workspace.write([&] {
        info = storeVersion(workspace, candidate, person);
        makeCurrent(workspace, info, person, Rivals::Keep);
        for (const Service& service : postsFollowing(loadModelCatalog(workspace), info)) {
            if (fits(info, requireDataset(workspace, service.first)))
                serve(workspace, info, service, person, Rivals::Keep);
        }
    });
    keepResults(workspace, candidate, info);
    return info;
}

ModelInfo storeWithoutReplacing(Workspace& workspace, const Candidate& candidate,
                                const QString& person)
{
    ModelInfo info;
    workspace.write([&] {
        const ModelCatalog catalog = loadModelCatalog(workspace);
        info = storeVersion(workspace, candidate, person);
        const bool vacant = !catalog.inService(info.dataset, info.product());
        if (vacant || postsFollowing(catalog, info).empty())
            makeCurrent(workspace, info, person, Rivals::Keep);
        if (vacant)
            serve(workspace, info, {info.dataset, info.product()}, person, Rivals::Keep);
    });
    keepResults(workspace, candidate, info);
    return info;
}

void putIntoService(Workspace& workspace, const ModelInfo& model, const QString& dataset,
                    const QString& person, Rivals rivals)
{
    if (model.retired)
        throw Error(Tr::tr("%1 is retired. Bring it back first.").arg(model.title()));
    const Dataset served = requireDataset(workspace, dataset);
    loadModel(workspace, model)->requireFit(served);
    workspace.write([&] {
        makeCurrent(workspace, model, person, rivals);
        serve(workspace, model, {served.name, model.product()}, person, rivals);
    });
}

const ModelInfo* predecessorAt(const ModelCatalog& catalog, const Service& service)
{
    const ModelInfo* before = catalog.withUuid(catalog.services.value(service).before);
    // A product type's first model of its own took its units from the one for all.
    if (!before && catalog.holderOf(service) && !service.second.isEmpty())
        before = catalog.holderOf({service.first, {}});
    return before && !before->retired ? before : nullptr;
}

ModelInfo goBack(Workspace& workspace, const QString& dataset, const QString& product,
                 const QString& person)
{
    const ModelCatalog catalog = loadModelCatalog(workspace);
    const ModelInfo* earlier = predecessorAt(catalog, {dataset, product});
    if (!earlier)
        throw Error(Tr::tr("No other model has been in service for %1.")
                        .arg(requireDataset(workspace, dataset).title()));
    workspace.write([&] {
        makeCurrent(workspace, *earlier, person, Rivals::Keep);
        serve(workspace, *earlier, {dataset, product}, person, Rivals::Keep);
    });
    return *earlier;
}

std::span<const Word<ServiceRow::State>> wordsFor(ServiceRow::State)
{
    using State = ServiceRow::State;
    static constexpr auto words = std::to_array<Word<State>>({
        {State::None, "none", QT_TRANSLATE_NOOP("lg::Tr", "No model: nothing passes")},
        {State::Serving, "serving", QT_TRANSLATE_NOOP("lg::Tr", "In service")},
        {State::Conflict, "conflict", QT_TRANSLATE_NOOP("lg::Tr", "In conflict")},
    });
    return words;
}

std::vector<ServiceRow> serviceTable(const ModelCatalog& catalog, const QString& dataset,
                                     QStringList products)
{
    using State = ServiceRow::State;
    for (const Service& service : catalog.services.keys()) {
        if (service.first == dataset && catalog.holderOf(service) &&
            (!service.second.isEmpty() || products.isEmpty()))
            products << service.second;
    }
    if (products.isEmpty())
        products << QString();
    products.sort();
    products.removeDuplicates();

    std::vector<ServiceRow> rows;
    for (const QString& product : products) {
        const Service service{dataset, catalog.holderOf({dataset, product}) ? product : QString()};
        const ModelInfo* model = catalog.holderOf(service);
        const std::vector<Choice> rivals = catalog.conflictsAt(service);
        rows.push_back({product, stationName(),
                        !model           ? State::None
                        : rivals.empty() ? State::Serving
                                         : State::Conflict,
                        model, model ? catalog.services[service].holder.stamp : Stamp()});
        for (const Choice& rival : rivals)
            rows.push_back({product, rival.stamp.station, State::Conflict,
                            catalog.withUuid(rival.model), rival.stamp});
    }
    return rows;
}

QStringList conflictsIn(const ModelCatalog& catalog, const Dataset& dataset)
{
    QStringList sentences;
    for (const Service& service : catalog.services.keys()) {
        const ModelInfo* here = catalog.withUuid(catalog.services[service].holder.model);
        for (const Choice& rival :
             service.first == dataset.name ? catalog.conflictsAt(service) : std::vector<Choice>())
            sentences << Tr::tr("Conflict for %1: this station keeps %2, and %3 has chosen %4. An "
                                "engineer settles it by putting one of them into service.")
                             .arg(postTitle(service, dataset), here->title(), rival.stamp.station,
                                  catalog.withUuid(rival.model)->title());
    }
    return sentences;
}

QString arrivalText(const ModelCatalog& catalog, const Service& service, const Dataset& dataset)
{
    const ModelInfo* model = catalog.holderOf(service);
    const Stamp chosen = catalog.services.value(service).holder.stamp;
    return model ? Tr::tr("%1 now serves %2, as %3 chose at %4.")
                       .arg(model->title(), postTitle(service, dataset), chosen.person,
                            chosen.station)
                 : Tr::tr("The model for %1 has been retired.").arg(postTitle(service, dataset));
}

QStringList changesOfService(const ModelCatalog& before, const ModelCatalog& after,
                             const std::vector<Dataset>& datasets)
{
    const auto uuidAt = [](const ModelCatalog& catalog, const Service& service) {
        const ModelInfo* model = catalog.holderOf(service);
        return model ? model->stamp.uuid : QString();
    };
    QStringList sentences;
    for (const Service& service : after.services.keys()) {
        if (uuidAt(before, service) != uuidAt(after, service))
            sentences << arrivalText(after, service,
                                     *std::ranges::find(datasets, service.first, &Dataset::name));
    }
    return sentences;
}

} // namespace lg
