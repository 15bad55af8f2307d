#pragma once

#include "core/data/finding.h"
#include "ui/kit/table_model.h"

class QWidget;

namespace lg {

/// A card with the finding's title, text, and chart or table.
QWidget* makeFindingView(const Finding& finding);

/// Numbers are aligned right and sort as numbers.
TableContent tableOf(const Sheet& sheet);

} // namespace lg
