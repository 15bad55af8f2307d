#include "ui/common/unit_table.h"

#include <cmath>

namespace lg {

UnitColumns::UnitColumns(const SharedUnitBoard& board)
{
    const auto scoreOf = [board](std::size_t row) { return board->units->shownScore(row); };
    name = {Tr::tr("Unit"), [board](std::size_t row) { return board->units->at(row).title(); }};
    // What could not be scored needs a person most, so it counts as the worst.
    score = {
        Tr::tr("Score"),
        [scoreOf](std::size_t row) { return shownScore(scoreOf(row)); },
        [scoreOf](std::size_t row) { return std::isnan(scoreOf(row)) ? infinity : scoreOf(row); },
        {},
        Tr::tr("How unusual the unit is. Higher is worse.")};
    verdict = {Tr::tr("Verdict"),
               [board](std::size_t row) { return verdictText(board->verdictOf(row)); },
               {},
               [board](std::size_t row) {
                   return board->verdictOf(row) == Verdict::Pass ? Ink::Muted
                                                                 : inkOf(board->verdictOf(row));
               }};
    label = {Tr::tr("Label"),
             [board](std::size_t row) { return labelText(board->opinionsOf(row)); }};
    decision = {Tr::tr("Decision"), [board](std::size_t row) {
                    return board->isDecided(row) ? titleOf(board->actionOf(row)) : QString();
                }};
}

QString labelText(const Opinions* opinions)
{
    if (!opinions)
        return {};
    const Label& label = opinions->current();
    const QString text = label.faultCode.isEmpty()
                             ? titleOf(label.quality)
                             : titleOf(label.quality) + ": " + label.faultCode;
    return opinions->disputed() ? Tr::tr("%1 (disputed)").arg(text) : text;
}

} // namespace lg
