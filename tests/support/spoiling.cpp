#include "tests/support/spoiling.h"

#include <array>

namespace lg {

std::span<const Word<Spoil>> wordsFor(Spoil)
{
    static constexpr auto words =
        std::to_array<Word<Spoil>>({{Spoil::Dead, "a signal dead at 0"},
                                    {Spoil::Frozen, "a signal frozen"},
                                    {Spoil::OneReading, "one reading only"},
                                    {Spoil::HalfEmpty, "half of a signal empty"},
                                    {Spoil::HalfMissing, "half of the test missing"},
                                    {Spoil::Sparse, "nine samples in ten missing"},
                                    {Spoil::CutOff, "cut off early"},
                                    {Spoil::Milliseconds, "time in ms"},
                                    {Spoil::Sentinel, "one sample of -999999"},
                                    {Spoil::PeakTimes100, "the peak sample 100 times too high"},
                                    {Spoil::SignalTimes100, "a signal 100 times too high"}});
    return words;
}

Series spoilt(Series curve, Spoil how, std::size_t signal, Rng& random)
{
    Column& values = curve.values[signal];
    const std::size_t rows = curve.size();
    const std::size_t any = random() % rows;
    const RowRange half{1 + any % (rows / 2 - 1), 1 + any % (rows / 2 - 1) + rows / 2};
    switch (how) {
    case Spoil::Dead:
    case Spoil::Frozen:
        values.assign(rows, how == Spoil::Dead ? 0 : double(values[any]));
        break;
    case Spoil::OneReading:
        values = columnOf(allRows(rows),
                          [&](std::size_t row) { return row == any ? values[row] : missing; });
        break;
    case Spoil::HalfEmpty:
        std::fill(values.begin() + half.begin, values.begin() + half.end, missing);
        break;
    case Spoil::HalfMissing:
        return curve.picked(
            rowsWhere(rows, [&](std::size_t row) { return row < half.begin || row >= half.end; }));
    case Spoil::Sparse:
        return curve.picked(rowsWhere(rows, [](std::size_t row) { return row % 10 == 0; }));
    case Spoil::CutOff:
        return curve.slice({0, rows * (30 + random() % 31) / 100});
    case Spoil::Milliseconds:
        curve.time = columnOf(curve.time, [](double time) { return 1000 * time; });
        break;
    case Spoil::Sentinel:
        values[any] = -999'999;
        break;
    case Spoil::PeakTimes100:
        *std::ranges::max_element(values, {}, [](double value) { return std::abs(value); }) *= 100;
        break;
    case Spoil::SignalTimes100:
        values = columnOf(values, [](double value) { return 100 * value; });
        break;
    }
    return curve;
}

std::span<const Word<Failure>> wordsFor(Failure)
{
    static constexpr auto words =
        std::to_array<Word<Failure>>({{Failure::Dead, "dead"},
                                      {Failure::Frozen, "frozen"},
                                      {Failure::Empty, "empty"},
                                      {Failure::Minus50, "at -50"},
                                      {Failure::FrozenLogger, "frozen logger"}});
    return words;
}

void fail(Series& history, Failure how, std::size_t signal, RowRange rows)
{
    for (std::size_t s = 0; s < history.values.size(); ++s) {
        Column& values = history.values[s];
        const double reading = how == Failure::Dead      ? 0
                               : how == Failure::Empty   ? missing
                               : how == Failure::Minus50 ? -50
                                                         : values[rows.begin];
        if (s == signal || how == Failure::FrozenLogger)
            std::fill(values.begin() + rows.begin, values.begin() + rows.end, reading);
    }
}

} // namespace lg
