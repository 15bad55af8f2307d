#pragma once

#include "core/io/reading_options.h"

namespace lg {

/// Finds what an engineer should know of imported samples: gaps, missing values, stuck signals.
class Survey
{
public:
    /// Takes a test, or the next piece of a machine's history.
    void add(const QString& unit, const Series& part, DataKind kind);
    void report(ImportReport& report) const;

private:
    struct SignalFacts
    {
        double absent = 0;
        double lowest = infinity;
        double highest = -infinity;
        double changes = 0;
        double present = 0;
        std::size_t longestRun = 0;
        bool binary = true;
    };

    QStringList m_order;
    QMap<QString, SignalFacts> m_facts;
    QMap<QString, double> m_lastTime;
    Stretch m_period{infinity, -infinity};
    double m_gaps = 0;
    Stretch m_longestGap{0, 0};
};

} // namespace lg
