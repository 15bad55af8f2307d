#pragma once

#include "core/workflow/overview/plant_state.h"
#include "ui/kit/table_model.h"

namespace lg {

/// A row for each line and machine, in the plant's own order.
TableContent plantTable(const std::shared_ptr<const PlantState>& plant);

} // namespace lg
