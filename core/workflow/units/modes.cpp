#include "core/workflow/units/modes.h"

#include "core/store/catalog.h"
#include "core/store/names.h"
#include "core/workflow/models/model_loading.h"

namespace lg {
namespace {

QString nameKey(std::size_t mode)
{
    return QString("mode-%1").arg(mode + 1);
}

QString faultKey(std::size_t mode)
{
    return nameKey(mode) + "-fault";
}

bool hasRulings(const ModelInfo& model)
{
    return !model.notes.keys().filter("mode-").isEmpty();
}

/// For each mode, the first of those that it is judged with; the count of modes if it is not
/// normal.
Rows kindsOf(const Modes& modes)
{
    Rows kinds;
    for (const Mode& mode : modes) {
        const auto first =
            std::ranges::find_if(modes, [&](const Mode& m) { return m.isOneWith(mode); });
        kinds.push_back(first - modes.begin());
    }
    return kinds;
}

void requireMode(const Model& model, const Modes& modes, std::size_t mode)
{
    if (mode >= modes.size())
        throw Error(Tr::tr("%1 has no mode %2; it has %3. Only the detector auto finds modes.")
                        .arg(model.info().title(), QString::number(mode + 1),
                             QString::number(modes.size())));
}

} // namespace

Modes modesOf(const Model& model)
{
    Modes modes =
        model.info().kind == DataKind::Profiles ? model.profileDetector().modes() : Modes();
    const SettingValues& notes = model.info().notes;
    for (std::size_t m = 0; m < modes.size(); ++m) {
        if (notes.contains(nameKey(m)))
            modes[m].ruling = {notes[nameKey(m)], notes[faultKey(m)]};
    }
    return modes;
}

bool hasPendingRulings(const Model& model)
{
    const Modes now = modesOf(model);
    const Modes trained = now.empty() ? now : model.profileDetector().modes();
    const auto fault = [](const Mode& mode) { return mode.ruling.fault; };
    return kindsOf(now) != kindsOf(trained) || !std::ranges::equal(now, trained, {}, fault, fault);
}

QString standingOf(const Mode& mode)
{
    return mode.isNormal()               ? Tr::tr("Normal")
           : mode.ruling.fault.isEmpty() ? Tr::tr("Rare: not taken as normal")
                                         : Tr::tr("Fault: %1").arg(mode.ruling.fault);
}

void ruleOnMode(Workspace& workspace, const Model& model, std::size_t mode,
                const ModeRuling& ruling, const QString& person)
{
    Modes modes = modesOf(model);
    requireMode(model, modes, mode);
    modes[mode].ruling = {ruling.name.trimmed(), ruling.fault.trimmed()};
    if (std::ranges::none_of(modes, &Mode::isNormal))
        throw Error(Tr::tr("No normal mode would be left. Name another mode first, or train on "
                           "data with more good units."));
    const ModelInfo& info = model.info();
    workspace.write([&] {
        appendSetting(workspace, info.dataset, info.stamp.uuid, nameKey(mode),
                      modes[mode].ruling.name, person);
        appendSetting(workspace, info.dataset, info.stamp.uuid, faultKey(mode),
                      modes[mode].ruling.fault, person);
    });
}

void mergeModes(Workspace& workspace, const Model& model, std::size_t mode, std::size_t other,
                const QString& person)
{
    const Modes modes = modesOf(model);
    requireMode(model, modes, std::max(mode, other));
    if (mode == other)
        throw UsageError(Tr::tr("A mode cannot be merged with itself. Choose another."));
    const ModeRuling ruling{modes[other].title(other), modes[other].ruling.fault};
    workspace.write([&] {
        for (const std::size_t each : {other, mode})
            ruleOnMode(workspace, model, each, ruling, person);
    });
}

Modes ruledModes(Workspace& workspace, const QString& dataset)
{
    Modes ruled;
    for (const ModelInfo& info : loadModelCatalog(workspace).models) {
        if (info.dataset != dataset || info.retired || !hasRulings(info))
            continue;
        const Modes modes = modesOf(*loadModel(workspace, info));
        for (std::size_t m = 0; m < modes.size(); ++m) {
            if (info.notes.contains(nameKey(m)))
                ruled.push_back(modes[m]);
        }
    }
    return ruled;
}

QStringList lostRulings(Workspace& workspace, const ModelInfo& before, const Model& after)
{
    const Modes now = modesOf(after);
    if (now.empty() || before.retired || !(hasRulings(before) || before.summary["ruled"].toBool()))
        return {};
    QStringList warnings;
    for (const Mode& mode : modesOf(*loadModel(workspace, before))) {
        if (mode.ruling != ModeRuling() && std::ranges::count(now, mode.ruling, &Mode::ruling) == 0)
            warnings << Tr::tr("The mode \"%1\" no longer stands apart in the training data. Look "
                               "over the modes.")
                            .arg(mode.ruling.name.isEmpty() ? mode.ruling.fault : mode.ruling.name);
    }
    warnings.removeDuplicates();
    return warnings;
}

} // namespace lg
