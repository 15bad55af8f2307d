#pragma once

#include <QIcon>

namespace lg {

enum class Symbol { Operate, Overview, Review, Threshold, Label, Models, Log, Program };

/// A line drawing that is sharp at any size and follows the theme.
QIcon iconOf(Symbol symbol);

} // namespace lg
