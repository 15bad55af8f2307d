#pragma once

#include "core/live/feed.h"
#include "core/live/modbus/registers.h"

namespace lg {

/// Makes deliveries of a PLC's samples: a history's rows or, with a start signal, tests. A test
/// that was not seen from its start to its end is refused.
class TestCutter
{
public:
    explicit TestCutter(PlcSetup setup);

    std::vector<Delivery> take(const std::vector<PlcSample>& samples);

private:
    void follow(const PlcSample& sample, std::vector<Delivery>& deliveries);
    Delivery finish();
    void append(const PlcSample& sample, Series& series) const;

    PlcSetup m_setup;
    QString m_source;
    /// The registers that are signals.
    Rows m_measured;
    Signals m_signals;
    PlcSample m_before;
    std::optional<ImportedPart> m_test;
    /// Why that test cannot be used.
    QString m_fault;
};

} // namespace lg
