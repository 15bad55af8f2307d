#pragma once

#include "ui/kit/table_model.h"
#include "ui/session.h"

namespace lg {

/// Columns for a table whose items are the board's events.
struct EventColumns
{
    explicit EventColumns(const SharedHistoryBoard& board);

    TableColumn start;
    TableColumn length;
    TableColumn peak;
    /// The first, and how many more.
    TableColumn signals;
    /// Its label and its decision.
    TableColumn status;
};

/// The position of the event that begins where the subject does.
std::optional<std::size_t> eventAt(const HistoryBoard& board,
                                   const std::optional<Subject>& subject);

} // namespace lg
