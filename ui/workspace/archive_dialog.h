#pragma once

#include "ui/session.h"

namespace lg {

void askAndArchive(Session& session, QWidget* parent);

} // namespace lg
