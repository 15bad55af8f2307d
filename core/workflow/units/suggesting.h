#pragma once

#include "core/workflow/models/training.h"
#include "core/workflow/units/unit_board.h"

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
    std::uint64_t seed = 1;
    /// Not the tests after which their unit was tested again.
    bool latestOnly = false;
    /// All of them at random, which narrows the ranges of the figures.
    bool atRandom = false;
};

/// The usable tests whose labels would teach most. Of every ten, six are ones that the model is
/// least sure of, one stands for many units unlike any labelled, one is unusual, and two are drawn
/// at random to keep the figures honest. Until both good and bad are known, it is five unusual,
/// three typical and two random. All but the random ones prefer units unlike those already labelled
/// or offered.
std::vector<Suggestion> suggestUnits(Workspace& workspace, const UnitBoard& board,
                                     const SuggestRequest& request, const Progress& progress = {});

/// The request that fits `auto` to the board's labels, as the next version of its model if that is
/// `auto`.
TrainRequest refitRequest(const UnitBoard& board);

} // namespace lg
