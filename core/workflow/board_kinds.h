#pragma once

#include "core/data/error.h"
#include "core/workflow/histories/history_board.h"
#include "core/workflow/units/unit_board.h"

namespace lg {

/// Calls `work` with the board as the kind that it is. Code that differs between the kinds is two
/// overloads, and this is the one place that chooses.
template <typename Work>
auto withKind(const Board& board, Work work)
{
    if (const auto* history = dynamic_cast<const HistoryBoard*>(&board))
        return work(*history);
    return work(dynamic_cast<const UnitBoard&>(board));
}

/// The same with a function for each kind.
template <typename OnUnits, typename OnHistory>
auto withKind(const Board& board, OnUnits onUnits, OnHistory onHistory)
{
    struct Both : OnUnits, OnHistory
    {
        using OnUnits::operator();
        using OnHistory::operator();
    };
    return withKind(board, Both{onUnits, onHistory});
}

/// For what only one kind can do. Throws an Error with this message for the other.
template <typename Kind>
const Kind& requireKind(const Board& board, const QString& message)
{
    if (const auto* wanted = dynamic_cast<const Kind*>(&board))
        return *wanted;
    throw Error(message);
}

} // namespace lg
