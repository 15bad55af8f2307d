#pragma once

#include "core/workflow/board.h"

#include <QSet>

namespace lg {

struct Suggestion
{
    std::size_t row = 0; ///< Of the board's units.
    Origin origin = Origin::Suggested;
    QString why;
};

struct SuggestRequest
{
    std::size_t count = 10;
    /// Rows not to offer, beside those that have a label.
    QSet<std::size_t> passed;
};

/// The units to label next.
std::vector<Suggestion> suggestUnits(Workspace& workspace, const Board& board,
                                     const SuggestRequest& request, const Progress& progress = {});

/// Units of the same product type to compare the one in `row` with: labelled good where there are
/// such, else with scores from the better half.
Rows typicalGoodUnits(const Board& board, std::size_t row, std::size_t count);

} // namespace lg
