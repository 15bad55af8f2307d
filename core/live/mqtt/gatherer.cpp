#include "core/live/mqtt/gatherer.h"

#include <algorithm>

namespace lg {

void Gatherer::add(Readings readings, Kind kind, double now)
{
    // How long a row waits for stragglers.
    constexpr double grace = 0.05;
    std::ranges::stable_sort(readings, {}, &TagReading::time);
    for (const TagReading& reading : readings) {
        Machine& machine = m_machines[reading.machine];
        // The sender's clock has been put back.
        if (readings.back().time < machine.step * m_step - 3600 && kind != Kind::Remembered) {
            makeRow(reading.machine, machine);
            machine = {};
        }
        machine.lasting = kind == Kind::Lasting;
        // The factor keeps 0.3 / 0.1 from falling just short of 3.
        const double step = std::floor(reading.time / m_step * (1 + 1e-15));
        if (step > machine.step && kind != Kind::Remembered) {
            makeRow(reading.machine, machine);
            machine.step = step;
            machine.due = now + ((step + 1) * m_step - reading.time) + grace;
        } else if (machine.lasting && machine.due == infinity) {
            ++machine.step;
            machine.due = now + m_step + grace;
        }
        if (Held& held = machine.held[reading.signal.name]; reading.time >= held.time)
            held = {reading.signal, reading.value,
                    kind == Kind::Remembered ? -infinity : reading.time, readings.back().time};
    }
}

void Gatherer::makeRow(const QString& name, Machine& machine)
{
    if (std::exchange(machine.due, infinity) == infinity)
        return;
    const double time = std::round(machine.step * m_step * 1000) / 1000;
    Profile row{name};
    row.curve.time = {time};
    for (const auto& [key, held] : machine.held) {
        row.curve.signals.push_back(held.signal);
        row.curve.values.push_back(
            {machine.lasting || time - held.heldSince <= m_hold ? held.value : missing});
    }
    m_rows.push_back(std::move(row));
}

void Gatherer::end(const QString& machine)
{
    const auto found = m_machines.find(machine);
    if (found == m_machines.end() || !found->second.lasting)
        return;
    Machine& ended = found->second;
    makeRow(machine, ended);
    for (auto& [key, held] : ended.held)
        held = {held.signal};
    ++ended.step;
    ended.due = 0;
    makeRow(machine, ended);
    ended.lasting = false;
}

void Gatherer::interrupt()
{
    for (const auto& [name, machine] : m_machines)
        end(name);
}

std::vector<Profile> Gatherer::takeRows(double now)
{
    for (auto& [name, machine] : m_machines) {
        const double due = machine.due;
        if (now < due)
            continue;
        makeRow(name, machine);
        // Steps that were slept through get no rows: a death may be waiting to be read.
        if (const double steps = std::floor((now - due) / m_step) + 1; machine.lasting) {
            machine.step += steps;
            machine.due = due + steps * m_step;
        }
    }
    return std::exchange(m_rows, {});
}

} // namespace lg
