#include "core/data/catalog.h"

namespace lg {

void Post::offer(const Choice& choice)
{
    const auto isReplaced = [&choice](const Choice& other) {
        return choice.replaces.contains(other.stamp.uuid);
    };
    // Two stations may each have chosen the same model; knowing of either choice is enough.
    const bool knowsHolder = holder.model.isEmpty() || isReplaced(holder) ||
                             std::ranges::any_of(rivals, [&](const Choice& rival) {
                                 return rival.model == holder.model && isReplaced(rival);
                             });
    std::erase_if(rivals, isReplaced);
    if (!knowsHolder)
        return rivals.push_back(choice);
    if (choice.model != holder.model)
        before = holder.model;
    holder = choice;
}

const ModelInfo* ModelCatalog::withUuid(const QString& uuid) const
{
    const auto found =
        std::ranges::find_if(models, [&](const ModelInfo& m) { return m.stamp.uuid == uuid; });
    return found == models.end() ? nullptr : &*found;
}

const ModelInfo* ModelCatalog::current(const QString& name) const
{
    if (const ModelInfo* chosen = withUuid(versions.value(name).holder.model))
        return chosen;
    const auto newest = std::find_if(models.rbegin(), models.rend(),
                                     [&](const ModelInfo& m) { return m.name == name; });
    return newest == models.rend() ? nullptr : &*newest;
}

const ModelInfo* ModelCatalog::holderOf(const Service& service) const
{
    const ModelInfo* holder = withUuid(services.value(service).holder.model);
    return holder && !holder->retired ? holder : nullptr;
}

const ModelInfo* ModelCatalog::inService(const QString& dataset, const QString& product) const
{
    const ModelInfo* own = holderOf({dataset, product});
    return own ? own : holderOf({dataset, QString()});
}

const ModelInfo* ModelCatalog::leadingModel(const QString& dataset) const
{
    for (const Service& service : services.keys()) {
        if (const ModelInfo* model = holderOf(service); model && service.first == dataset)
            return model;
    }
    return nullptr;
}

std::vector<Choice> ModelCatalog::conflictsAt(const Service& service) const
{
    const Post post = services.value(service);
    std::vector<Choice> conflicts = post.rivals;
    std::erase_if(conflicts, [&](const Choice& rival) {
        return rival.model == post.holder.model || withUuid(rival.model)->retired;
    });
    return conflicts;
}

const ModelInfo& ModelCatalog::require(const QString& name) const
{
    if (const ModelInfo* model = current(name))
        return *model;
    QStringList names;
    for (const ModelInfo& model : models) {
        if (name == model.key())
            return model;
        names << model.name;
    }
    if (const ModelInfo* model = current(renamed.value(name)))
        return *model;
    if (models.empty())
        throw Error(Tr::tr("There is no model \"%1\", nor any other. Train one first.").arg(name));
    names.sort();
    names.removeDuplicates();
    throw Error(Tr::tr("There is no model \"%1\". Train it, or use one of: %2.")
                    .arg(name, names.join(", ")));
}

} // namespace lg
