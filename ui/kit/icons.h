#pragma once

#include <QIcon>

namespace lg {

enum class Symbol { Operate, Review, Threshold, Label, Models, Log, Program };

/// A line drawing that is sharp at any size and follows the theme.
QIcon iconOf(Symbol symbol);

} // namespace lg
