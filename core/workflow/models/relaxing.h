#pragma once

#include "core/workflow/board.h"
#include "core/workflow/units/unit_board.h"

namespace lg {

/// One check of one signal, as the board's model has learnt it.
struct CheckState
{
    Check check = Check::Range;
    QString signal;
    /// What it asks of the data.
    QString demand;
    /// Tests that fail it, relaxed or not; of a history, the blind events that it raises.
    double failures = 0;
    /// Null while it is in force. Points into the board's demands.
    const Waiver* waiver = nullptr;
};

/// Empty without a model.
std::vector<CheckState> checksOf(const Board& board);

/// Relaxes the check or, if the waiver is withdrawn, puts it back. Throws an Error if the dataset
/// has no such signal, or no reason is given for relaxing.
void recordWaiver(Workspace& workspace, const Dataset& dataset, Waiver waiver);

/// What to tell if the board's latest tests are in doubt, several in a row; else empty.
QString sensorNotice(const UnitBoard& board);

} // namespace lg
