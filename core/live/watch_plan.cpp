#include "core/live/watch_plan.h"

#include "core/io/reading_options.h"
#include "core/live/modbus/registers.h"
#include "core/store/address.h"
#include "core/store/live_state.h"
#include "core/store/passwords.h"
#include "core/store/workspace.h"
#include "core/workflow/plant/engineer_pin.h"
#include "core/workflow/plant/importing.h"

#include <QFileInfo>
#include <QJsonDocument>

namespace lg {
namespace {

QString plansKey()
{
    return "watch-plans/" + stationName();
}

} // namespace

QUrl brokerAddress(const QString& text)
{
    return parseAddress(text, {"mqtt", "mqtts"}, "mqtt://user@server:1883");
}

Settings WatchPlan::checked() const
{
    Settings settings(watchOptions(), options);
    const auto has = [&settings](const char* key) { return !settings.text(key).isEmpty(); };
    if (dataset.trimmed().isEmpty())
        throw UsageError(Tr::tr("The dataset needs a name."));
    if (has("mqtt") && brokerAddress(settings.text("mqtt")).scheme() == "mqtt" &&
        (has("ca-file") || has("cert-file")))
        throw UsageError(
            Tr::tr("A certificate is only used with TLS. Start the address with mqtts://."));
    if (has("cert-file") != has("key-file"))
        throw UsageError(Tr::tr("The station's certificate and its key go together. Give both."));
    if (!has("folder") && !has("topic") && !has("registers"))
        throw UsageError(Tr::tr("Name a folder to watch, an MQTT broker and a topic, or a PLC and "
                                "its registers."));
    if (has("modbus") != (has("registers") || writesToPlc()))
        throw UsageError(
            Tr::tr("A PLC needs its address, and registers to read or verdicts to write."));
    if (has("modbus"))
        plcSetupOf(settings);
    if (has("mqtt") != (has("topic") || has("verdict-topic")))
        throw UsageError(Tr::tr("An MQTT broker and a topic go together. Give both."));
    [[maybe_unused]] const Settings known(readingOptions(), reading);
    return settings;
}

SettingValues WatchPlan::readingIn(Workspace& workspace) const
{
    SettingValues values = recipeFor(workspace, dataset);
    values.insert(reading);
    return values;
}

void requireSafeguards(Workspace& workspace, const WatchPlan& plan)
{
    if (plan.writesToPlc() && !hasPin(workspace))
        throw UsageError(Tr::tr("Writing to a PLC needs the engineer's PIN, and this workspace has "
                                "none. Set one first."));
}

std::vector<WatchPlan> loadWatchPlans(Workspace& workspace)
{
    std::vector<WatchPlan> plans;
    const SettingValues stored = workspace.preferences(plansKey());
    for (const QString& dataset : stored.keys()) {
        QJsonObject fields = QJsonDocument::fromJson(stored[dataset].toUtf8()).object();
        const SettingValues reading = valuesOf(fields.take("reading").toObject());
        plans.push_back({dataset, valuesOf(fields), reading});
    }
    return plans;
}

void saveWatchPlan(Workspace& workspace, const WatchPlan& plan)
{
    workspace.write([&] {
        SettingValues stored = workspace.preferences(plansKey());
        if (plan.options.isEmpty()) {
            stored.remove(plan.dataset);
            saveLiveStatus(workspace, plan.dataset, {});
        } else {
            plan.checked();
            requireSafeguards(workspace, plan);
            QJsonObject fields = jsonOf(plan.options);
            // Whatever runs the plan starts in another folder.
            for (const char* key : {"folder", "ca-file", "cert-file", "key-file"}) {
                if (!plan.options[key].isEmpty())
                    fields[key] = QFileInfo(plan.options[key]).absoluteFilePath();
            }
            fields["reading"] = jsonOf(plan.reading);
            stored[plan.dataset] = QJsonDocument(fields).toJson(QJsonDocument::Compact);
        }
        workspace.setPreferences(plansKey(), stored);
    });
}

void rememberBrokerPassword(const WatchPlan& plan, const QString& password)
{
    rememberPassword(brokerAddress(plan.options["mqtt"]), password);
}

LiveStatus liveStatusOf(Workspace& workspace, const Dataset& dataset)
{
    return loadLiveStatus(workspace, dataset);
}

} // namespace lg
