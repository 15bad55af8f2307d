#include "core/live/modbus/test_cutter.h"

#include "core/data/text.h"

namespace lg {

TestCutter::TestCutter(PlcSetup setup)
    : m_setup(std::move(setup)), m_source(m_setup.address.toString())
{
    m_measured = rowsWhere(m_setup.registers.size(), [this](int i) {
        return !m_setup.registers[i].isText() && i != m_setup.start && i != m_setup.end &&
               i != m_setup.unit && i != m_setup.product;
    });
    for (const std::size_t i : m_measured)
        m_signals.push_back(m_setup.registers[i].signal);
    if (m_signals.empty() && !m_setup.registers.empty())
        throw UsageError(Tr::tr("None of the registers is a measurement. Add one."));
}

std::vector<Delivery> TestCutter::take(const std::vector<PlcSample>& samples)
{
    std::vector<Delivery> deliveries;
    ImportedPart rows{{{}, Series(m_signals)}};
    for (const PlcSample& sample : samples) {
        if (m_setup.start >= 0)
            follow(sample, deliveries);
        else if (!sample.values.empty())
            append(sample, rows.curve);
    }
    rows.curve.sortAndJoin();
    if (rows.curve.size() > 0)
        deliveries.push_back(deliveryOf(m_source, DataKind::History, true, std::move(rows)));
    return deliveries;
}

void TestCutter::append(const PlcSample& sample, Series& series) const
{
    series.append(sample.time, pick(sample.values, m_measured));
}

void TestCutter::follow(const PlcSample& sample, std::vector<Delivery>& deliveries)
{
    const PlcSample before = std::exchange(m_before, sample);
    const auto isOn = [](const PlcSample& at, int signal) {
        return signal >= 0 && !at.values.empty() && std::abs(at.values[signal]) > 0;
    };
    const auto comesOn = [&](int signal) { return isOn(sample, signal) && !isOn(before, signal); };
    const QString missed = Tr::tr("a part of the test was not seen. Test the unit again.");
    if (sample.values.empty()) {
        m_fault = missed;
        return;
    }
    if (m_test && !before.values.empty() &&
        sample.time - before.time > std::max(0.5, 5 * m_setup.pollEvery))
        m_fault = missed;
    const bool ends = m_setup.end >= 0 ? comesOn(m_setup.end) : !isOn(sample, m_setup.start);
    const QString unit = sample.texts.value(m_setup.unit);
    // The name may be read a moment before the start signal, so the second sample's counts.
    const bool renamed =
        m_test && m_setup.unit >= 0 && m_test->curve.size() > 1 && unit != m_test->unit;
    const bool restarts = comesOn(m_setup.start) && !before.values.empty();
    const bool overrun = m_test && !ends && (renamed || restarts);
    if (overrun)
        m_fault = Tr::tr("the next test began before the end of this one was seen. Keep the "
                         "signals on, and off, for longer than the time between two readings.");
    // Its start was missed.
    if (!m_test && comesOn(m_setup.end) && !before.values.empty()) {
        m_test.emplace(ImportedPart{{unit, Series(m_signals)}});
        append(sample, m_test->curve);
        m_fault = missed;
    }
    if (m_test && (ends || overrun))
        deliveries.push_back(finish());

    const bool overAlready = before.values.empty() && isOn(sample, m_setup.end);
    if (!m_test && (comesOn(m_setup.start) || overrun) && !overAlready) {
        m_test.emplace(ImportedPart{{plainTime(sample.time, true), Series(m_signals)}});
        m_fault = restarts ? QString() : missed;
    }
    if (!m_test)
        return;
    if (m_test->curve.size() == 0 || (m_test->curve.size() == 1 && !before.values.empty())) {
        m_test->unit = m_setup.unit >= 0 ? unit : m_test->unit;
        m_test->product = sample.texts.value(m_setup.product);
    }
    constexpr std::size_t longestTest = 1'000'000;
    if (m_test->curve.size() < longestTest)
        append(sample, m_test->curve);
    else
        m_fault = Tr::tr("the test did not end within a million samples. Check the end signal.");
}

Delivery TestCutter::finish()
{
    ImportedPart test = std::exchange(m_test, {}).value_or(ImportedPart());
    test.curve.sortAndJoin();
    if (m_fault.isEmpty() && test.unit.isEmpty())
        m_fault = Tr::tr("the registers for the unit's name are empty. Check their address.");
    if (m_fault.isEmpty() && test.curve.size() < 3)
        m_fault = Tr::tr("the test has fewer than three samples. Read the registers more often.");
    if (m_fault.isEmpty())
        return deliveryOf(m_source, DataKind::Profiles, true, std::move(test));
    return {.source = m_source,
            .refused = {{test.unit, m_source + ": " + m_fault, test.curve.fingerprint()}}};
}

} // namespace lg
