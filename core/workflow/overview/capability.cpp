#include "core/workflow/overview/capability.h"

namespace lg {

std::vector<MeasurementStudy> studyMeasurements(const UnitBoard& board, const LineRecord& record)
{
    const Demands& demands = *board.judge.demands;
    const ScoredUnits& units = *board.units;
    std::vector<MeasurementStudy> studies;
    for (std::size_t i = 0; i < demands.limits.size(); ++i) {
        if (!demands.limits[i].isBounded())
            continue;
        MeasurementStudy study{demands.limits[i]};
        for (const TestFact& fact : record.facts) {
            if (!fact.usable || units.isArchived(fact.row) ||
                !demands.applies(i, units.product(fact.row)) ||
                std::isnan(units.measuredAt(i, fact.row)))
                continue;
            study.rows.push_back(fact.row);
            study.values.push_back(units.measuredAt(i, fact.row));
        }
        study.capability = capabilityOf(study.values, study.limit.lower, study.limit.upper);
        studies.push_back(std::move(study));
    }
    return studies;
}

} // namespace lg
