#include "ui/threshold/unit_threshold_page.h"

namespace lg {

UnitThresholdPage::UnitThresholdPage(Session& session) : ThresholdPage(session)
{
    addRules(
        {Rule::Cost, Rule::F1, Rule::Recall, Rule::FalseAlarms, Rule::Capacity, Rule::Percentile});
}

} // namespace lg
