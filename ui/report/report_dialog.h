#pragma once

#include "ui/session.h"

namespace lg {

/// Asks for a period, or offers the unit on show, and writes the PDF.
void askForReport(Session& session, QWidget* parent);

} // namespace lg
