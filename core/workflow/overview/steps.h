#pragma once

#include "core/workflow/board.h"

namespace lg {

/// The way from a file to a model that a plant can rely on.
enum class Step { Import, Train, Label, Costs, Limits };
std::span<const Word<Step>> wordsFor(Step);

/// Those that this kind of data has, each with whether it is done.
std::vector<std::pair<Step, bool>> stepsOf(const Board& board);

} // namespace lg
