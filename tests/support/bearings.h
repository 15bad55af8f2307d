#pragma once

#include "core/workflow/models/training.h"

namespace lg {

inline constexpr double bearingStart = 1'704'067'200;

struct BearingPlan
{
    int days = 0;
    /// In °C, from day 60 on.
    double wearPerDay = 0;
    /// The day from which it is 12 °C colder outdoors.
    double winterFrom = infinity;
};

/// A simulated bearing that follows its load and the weather, every ten minutes.
Series bearingHistory(const BearingPlan& plan);
/// The model "m" of the dataset "d", from the first 60 days.
TrainRequest bearingRequest();

} // namespace lg
