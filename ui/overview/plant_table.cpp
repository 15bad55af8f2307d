#include "ui/overview/plant_table.h"

namespace lg {
namespace {

QString standingOf(const DatasetState& state)
{
    if (!state.health)
        return shownPercent(state.firstPassYield);
    const HealthTrend& trend = state.health->trend;
    if (std::isnan(trend.used))
        return shownPercent(missing);
    return (trend.clear ? "↗ " : "") +
           (trend.used >= 1
                ? Tr::tr("Beyond the limit")
                : Tr::tr("%1 of the limit").arg(shownRoughPercent(std::max(0.0, trend.used))));
}

} // namespace

TableContent plantTable(const std::shared_ptr<const PlantState>& plant)
{
    const auto column = [plant](const QString& title, QString (*text)(const DatasetState&),
                                const QString& toolTip = {}) {
        return TableColumn{.title = title,
                           .text = [=](std::size_t i) { return text(plant->datasets[i]); },
                           .toolTip = toolTip};
    };
    TableContent content{
        {column(Tr::tr("Line or machine"), [](const DatasetState& s) { return s.dataset.title(); }),
         column(Tr::tr("Yield or wear"), standingOf,
                Tr::tr("Of a line, the first-pass yield. Of a machine, how far its health trend "
                       "has come.")),
         column(
             Tr::tr("Open"),
             [](const DatasetState& s) { return shownCount(std::fmax(s.undecided, s.openEvents)); },
             Tr::tr("Units that have not passed, or events, with no decision yet.")),
         column(
             Tr::tr("Not judged"),
             [](const DatasetState& s) {
                 return s.health ? shownPercent(s.blindShare) : shownCount(s.unjudged);
             },
             Tr::tr("Of a line, refused tests, and undecided ones that are not scored or not "
                    "usable. Of a machine, blind time.")),
         column(withZone(Tr::tr("Last data")),
                [](const DatasetState& s) {
                    const bool dated = s.dataset.dated || s.dataset.kind == DataKind::Profiles;
                    return shownTime(dated ? 60 * std::floor(s.lastData / 60) : s.lastData, dated);
                }),
         column(Tr::tr("Needs attention"),
                [](const DatasetState& s) {
                    return (s.need >= Need::Worsening ? "▲ " : "") + s.concerns.join("  ·  ");
                })},
        plant->datasets.size()};
    content.columns.back().ink = [plant](std::size_t i) {
        const DatasetState& state = plant->datasets[i];
        return state.need == Need::Now         ? Ink::Alarm
               : state.need == Need::Worsening ? Ink::Warning
                                               : Ink::Muted;
    };
    return content;
}

} // namespace lg
