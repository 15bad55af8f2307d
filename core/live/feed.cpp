#include "core/live/feed.h"

namespace lg {

std::unique_ptr<Feed> folderFeed(const WatchPlan& plan, Workspace& workspace);
std::unique_ptr<Feed> mqttFeed(const WatchPlan& plan, Workspace& workspace);
std::unique_ptr<Feed> modbusFeed(const WatchPlan& plan, Workspace& workspace);

std::vector<std::unique_ptr<Feed>> feedsOf(const WatchPlan& plan, Workspace& workspace)
{
    std::vector<std::unique_ptr<Feed>> feeds;
    for (const auto& [option, make] :
         {std::pair("folder", &folderFeed), std::pair("mqtt", &mqttFeed),
          std::pair("modbus", &modbusFeed)}) {
        if (!plan.options.value(option).isEmpty())
            feeds.push_back(make(plan, workspace));
    }
    return feeds;
}

Delivery deliveryOf(const QString& source, DataKind kind, bool dated, ImportedPart part)
{
    Delivery delivery{source};
    delivery.report.kind = kind;
    delivery.report.dated = dated;
    delivery.report.signals = part.curve.signals;
    if (kind == DataKind::History)
        delivery.report.machines = {part.unit};
    delivery.parts = {std::move(part)};
    return delivery;
}

} // namespace lg
