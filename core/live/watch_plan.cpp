#include "core/live/watch_plan.h"

#include "core/io/reading_options.h"
#include "core/store/address.h"
#include "core/store/live_state.h"
#include "core/store/workspace.h"

#include <QJsonDocument>

namespace lg {
namespace {

QString plansKey()
{
    return "watch-plans/" + stationName();
}

} // namespace

SettingList watchOptions()
{
    using Type = Setting::Type;
    return {
        {"folder", Tr::tr("Folder"),
         Tr::tr("Take new and growing files from this folder and those in it."), Type::Text},
        Setting::real("settle", Tr::tr("A test ends after (s)"),
                      Tr::tr("A test that is written bit by bit is complete once it has not grown "
                             "for this many seconds."),
                      5, 0, 86'400),
        {"mqtt", Tr::tr("MQTT broker"), Tr::tr("mqtt://user@server:1883, or mqtts:// for TLS."),
         Type::Text},
        {"topic", Tr::tr("Topic"),
         Tr::tr("The MQTT topic to take messages from; + and # are wildcards."), Type::Text},
        {"verdict-topic", Tr::tr("Topic for verdicts"),
         Tr::tr("Publish each verdict under this MQTT topic."), Type::Text},
        {"ca-file", Tr::tr("Certificate file"),
         Tr::tr(
             "The authority that signed the broker's certificate, if the system does not know it."),
         Type::Text},
        Setting::real("quiet-after", Tr::tr("Quiet after (s)"),
                      Tr::tr("Warn when nothing has arrived for this many seconds."), 900, 1, 1e7),
        Setting::real("retrain-every", Tr::tr("Retrain every (h)"),
                      Tr::tr("Retrain on recent good data after this many hours; 0 for never."), 0,
                      0, 1e5),
        Setting::integer("recent", Tr::tr("Retrain on the last"),
                         Tr::tr("How many units or samples to retrain on; 0 works it out."), 0, 0,
                         100'000'000),
        Setting::choice(
            "switch", Tr::tr("Switch without asking"),
            Tr::tr(
                "Whether a retrained model goes into service at once, or waits for an engineer."),
            {"no", "yes"}),
    };
}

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
    if (has("mqtt") && brokerAddress(settings.text("mqtt")).scheme() == "mqtt" && has("ca-file"))
        throw UsageError(
            Tr::tr("A certificate is only used with TLS. Start the address with mqtts://."));
    if (!has("folder") && !has("topic"))
        throw UsageError(Tr::tr("Name a folder to watch, or an MQTT broker and a topic."));
    if (has("mqtt") != (has("topic") || has("verdict-topic")))
        throw UsageError(Tr::tr("An MQTT broker and a topic go together. Give both."));
    [[maybe_unused]] const Settings known(readingOptions(), reading);
    return settings;
}

std::vector<WatchPlan> loadWatchPlans(Workspace& workspace)
{
    std::vector<WatchPlan> plans;
    const SettingValues stored = workspace.preferences(plansKey());
    for (const QString& dataset : stored.keys())
        plans.push_back(
            {dataset, valuesOf(QJsonDocument::fromJson(stored[dataset].toUtf8()).object())});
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
            stored[plan.dataset] =
                QJsonDocument(jsonOf(plan.options)).toJson(QJsonDocument::Compact);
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
    const LiveStatus own = loadLiveStatus(workspace, dataset.name);
    // Several machines come through the input of the dataset that they are filed under.
    return !std::isnan(own.heartbeat) || dataset.machine.isEmpty()
               ? own
               : loadLiveStatus(workspace, dataset.name.section('/', 0, -2));
}

} // namespace lg
