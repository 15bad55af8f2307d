#include "ui/common/event_table.h"

#include "core/workflow/histories/event_reasons.h"
#include "ui/common/unit_table.h"

namespace lg {

EventColumns::EventColumns(const SharedHistoryBoard& board)
{
    const auto event = [board](std::size_t i) -> const Event& { return board->events->at(i); };
    const bool dated = board->dataset.dated;
    start = {dated ? withZone(Tr::tr("Start")) : Tr::tr("Start"),
             [=](std::size_t i) { return shownTime(event(i).stretch.from, dated); },
             [=](std::size_t i) { return event(i).stretch.from; },
             [](std::size_t) { return Ink::Text; }};
    const auto seconds = [=](std::size_t i) {
        return event(i).stretch.length() + board->history->step;
    };
    length = {Tr::tr("Lasts"), [=](std::size_t i) { return shownDuration(seconds(i)); }, seconds};
    peak = {Tr::tr("Peak"),
            [=](std::size_t i) {
                return event(i).isBlind() ? Tr::tr("? Blind") : shownNumber(event(i).peak);
            },
            // Every alarm counts as worse, and of blind events the newest.
            [=](std::size_t i) { return event(i).isBlind() ? -1e9 + double(i) : event(i).peak; },
            [=](std::size_t i) { return event(i).isBlind() ? Ink::Warning : Ink::Text; },
            Tr::tr("The highest score in the event. Blind: the model could not watch.")};
    signals = {Tr::tr("Signals"), [=](std::size_t i) {
                   const QStringList names = driversOf(event(i), board->judge);
                   return names.size() > 1
                              ? names.first() + " +" + shownCount(double(names.size() - 1))
                              : names.value(0);
               }};
    status = {Tr::tr("Status"), [=](std::size_t i) {
                  const Decision* taken = board->decisionOn(event(i));
                  QStringList parts{labelText(board->opinionsOn(event(i).stretch)),
                                    taken ? titleOf(taken->action) : QString()};
                  parts.removeAll(QString());
                  return parts.join(", ");
              }};
}

std::optional<std::size_t> eventAt(const HistoryBoard& board, const std::optional<Subject>& subject)
{
    const auto& events = *board.events;
    const Stretch wanted = subject ? subject->stretch : Stretch{missing, missing};
    auto found = std::ranges::find(events, wanted, &Event::stretch);
    if (found == events.end())
        found =
            std::ranges::find(events, wanted.from, [](const Event& e) { return e.stretch.from; });
    return found == events.end() ? std::nullopt
                                 : std::optional<std::size_t>(found - events.begin());
}

} // namespace lg
