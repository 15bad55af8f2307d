#pragma once

#include "core/workflow/histories/history_board.h"

namespace lg {

/// The names of what drives the event, the strongest first.
QStringList driversOf(const Event& event, const Judge& judge);

/// What is wrong in this stretch, in a sentence or a few, for the operator.
QString reasonFor(Workspace& workspace, const HistoryBoard& board, const Event& event);

/// "2025-03-13 07:00 – 2025-03-13 09:10".
QString stretchTitle(const Stretch& stretch, bool dated);

} // namespace lg
