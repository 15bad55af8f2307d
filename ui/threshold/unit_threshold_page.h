#pragma once

#include "ui/threshold/threshold_page.h"

namespace lg {

/// The Threshold page for test curves.
class UnitThresholdPage : public ThresholdPage
{
    Q_OBJECT

public:
    explicit UnitThresholdPage(Session& session);
};

} // namespace lg
