#include "ui/common/event_table.h"

#include "ui/common/unit_table.h"

namespace lg {

EventColumns::EventColumns(const SharedBoard& board)
{
    const auto event = [board](std::size_t i) -> const Event& { return board->alarms->events[i]; };
    const bool dated = board->dataset.dated;
    start = {dated ? Tr::tr("Start (UTC)") : Tr::tr("Start"),
             [=](std::size_t i) { return shownTime(event(i).stretch.from, dated); },
             [=](std::size_t i) { return event(i).stretch.from; },
             [](std::size_t) { return Ink::Text; }};
    const auto seconds = [=](std::size_t i) {
        return event(i).stretch.length() + board->history->step;
    };
    length = {Tr::tr("Lasts"), [=](std::size_t i) { return shownDuration(seconds(i)); }, seconds};
    peak = {Tr::tr("Peak"),
            [=](std::size_t i) { return shownNumber(event(i).peak); },
            [=](std::size_t i) { return event(i).peak; },
            {},
            Tr::tr("The highest score in the event.")};
    signals = {Tr::tr("Signals"),
               [=](std::size_t i) { return driversOf(event(i), board->judge).join(", "); }};
    label = {Tr::tr("Label"),
             [=](std::size_t i) { return labelText(board->opinionsOn(event(i).stretch)); }};
    decision = {Tr::tr("Decision"), [=](std::size_t i) {
                    const Decision* taken = board->decisionOn(event(i).stretch);
                    return taken ? titleOf(taken->action) : QString();
                }};
}

std::optional<std::size_t> eventAt(const Board& board, const std::optional<Subject>& subject)
{
    const auto& events = board.alarms->events;
    const auto found = std::ranges::find(events, subject ? subject->stretch.from : missing,
                                         [](const Event& e) { return e.stretch.from; });
    return found == events.end() ? std::nullopt
                                 : std::optional<std::size_t>(found - events.begin());
}

} // namespace lg
