#pragma once

#include "ui/session.h"

namespace lg {

/// Lets an engineer set the plant's time zone and shifts.
void askForPlantTime(Session& session, QWidget* parent);

} // namespace lg
