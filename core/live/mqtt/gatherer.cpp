#include "core/live/mqtt/gatherer.h"

#include <algorithm>

namespace lg {

void Gatherer::add(Readings readings, Kind kind, double now)
{
    // The factor keeps 0.3 / 0.1 from falling just short of 3.
    const auto stepOf = [this](double time) { return std::floor(time / m_step * (1 + 1e-15)); };
    std::map<QString, double> newest;
    for (const TagReading& reading : readings)
        newest[reading.machine] = std::max(newest[reading.machine], reading.time);
    for (const auto& [name, time] : newest) {
        Machine& machine = m_machines[name];
        machine.late =
            kind != Kind::Remembered && stepOf(time) < machine.lastRow - 3 ? machine.late + 1 : 0;
        if (machine.late == 3) {
            machine = {};
            m_putBack << name;
        }
        machine.lasting = kind == Kind::Lasting;
    }

    std::ranges::stable_sort(readings, {}, &TagReading::time);
    for (TagReading& reading : readings) {
        Machine& machine = m_machines[reading.machine];
        const double latest = newest[reading.machine];
        // Other messages may bring more for the same steps.
        const double due =
            now + std::max((stepOf(latest) + 1) * m_step - latest, m_step / 2) + 0.05;
        const double step = stepOf(reading.time);
        if (kind == Kind::Remembered) {
            reading.time = -infinity;
            hold(machine, reading, latest);
        } else if (step > machine.lastRow) {
            machine.open.try_emplace(step, OpenStep{{}, due})
                .first->second.readings.push_back(reading);
        } else {
            hold(machine, reading, latest);
            if (machine.lasting && machine.open.empty())
                machine.open[machine.lastRow + 1].due = due;
        }
    }
}

void Gatherer::hold(Machine& machine, const TagReading& reading, double since)
{
    if (Held& held = machine.held[reading.signal.name]; reading.time >= held.time)
        held = {reading.signal, reading.value, reading.time, since};
}

void Gatherer::makeRow(const QString& name, Machine& machine)
{
    const auto first = machine.open.extract(machine.open.begin());
    for (const TagReading& reading : first.mapped().readings)
        hold(machine, reading, reading.time);
    machine.lastRow = first.key();
    const double time = std::round(first.key() * m_step * 1000) / 1000;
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
    while (!ended.open.empty())
        makeRow(machine, ended);
    for (auto& [key, held] : ended.held)
        held = {held.signal};
    ended.open[ended.lastRow + 1] = {};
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
        while (!machine.open.empty() && machine.open.begin()->second.due <= now) {
            const double due = machine.open.begin()->second.due;
            makeRow(name, machine);
            // Steps that were slept through get no rows: a death may be waiting to be read.
            if (const double steps = std::floor((now - due) / m_step) + 1;
                machine.lasting && machine.open.empty())
                machine.open[machine.lastRow + steps].due =
                    std::max(due + steps * m_step, justAfter(now));
        }
    }
    return std::exchange(m_rows, {});
}

} // namespace lg
