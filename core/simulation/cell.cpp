#include "core/simulation/dice.h"
#include "core/simulation/machines.h"

#include <array>

namespace lg {
namespace {

constexpr int cellStations = 15;
constexpr auto stationSignals =
    std::to_array({"part present", "clamp closed", "axis moving", "position reached",
                   "gripper closed", "lift up", "tool on", "tool done", "pusher out", "ready"});

/// A station's work on one part: which signal switches, in order.
constexpr auto stationSteps =
    std::to_array({0, 9, 1, 2, 3, 4, 2, 5, 6, 7, 6, 5, 4, 3, 1, 7, 8, 0, 8, 9});
constexpr int reachStep = 4;
constexpr int toolDoneStep = 9;

} // namespace

SimulatedMachine simulateCell(int rows, std::uint64_t seed)
{
    constexpr double step = 0.1;
    Signals signals;
    for (int station = 1; station <= cellStations; ++station) {
        for (const char* name : stationSignals)
            signals.push_back({QString("S%1 %2").arg(station, 2, 10, QChar('0')).arg(name)});
    }
    signals.push_back({"Belt on"});
    const auto timeAt = [](int row) { return simulationStart + row * step; };
    SimulatedMachine cell{Series(signals), {timeAt(0), timeAt(rows * 7 / 10)}};

    Dice dice(seed);
    Column state(signals.size());
    for (int station = 0; station < cellStations; ++station)
        state[10 * station + 9] = 1;
    const auto hold = [&](int samples) {
        for (int i = 0; i < samples && int(cell.history.size()) < rows; ++i)
            cell.history.append(timeAt(int(cell.history.size())), state);
    };
    const auto now = [&] { return timeAt(int(cell.history.size())); };
    // A part goes through the stations in turn. Once each, a gripper closes before its axis is in
    // position, and a tool reports "done" so late that the station has moved on.
    for (int visit = 0; int(cell.history.size()) < rows; ++visit) {
        const bool due =
            cell.faults.size() < 2 &&
            double(cell.history.size()) > rows * (0.8 + 0.1 * double(cell.faults.size()));
        const bool wrongOrder = due && cell.faults.empty();
        std::array order = stationSteps;
        const int faultAt = wrongOrder ? reachStep : toolDoneStep;
        const int faultSteps = wrongOrder ? 1 : 3;
        if (due)
            std::rotate(order.begin() + faultAt, order.begin() + faultAt + 1,
                        order.begin() + faultAt + 1 + faultSteps);
        for (int i = 0; i < int(order.size()); ++i) {
            if (due && i == faultAt)
                cell.faults.push_back({{now(), now()}, wrongOrder ? "order" : "timing"});
            double& signal = state[10 * (visit % cellStations) + order[i]];
            signal = 1 - signal;
            hold(due && i >= faultAt && i < faultAt + faultSteps ? 6 : 2 + dice.below(2));
            if (due && i == faultAt + faultSteps)
                cell.faults.back().stretch.to = now();
        }
        state.back() = 1;
        hold(3);
        state.back() = 0;
        hold(2);
    }
    return cell;
}

} // namespace lg
