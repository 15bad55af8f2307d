#pragma once

#include "core/data/series.h"
#include "core/data/text.h"

namespace lg {

/// What goes wrong with a tester, its sensors and its files.
enum class Spoil {
    Dead,
    Frozen,
    OneReading,
    HalfEmpty,
    HalfMissing,
    Sparse,
    CutOff,
    Milliseconds,
    Sentinel,
    PeakTimes100,
    SignalTimes100
};

std::span<const Word<Spoil>> wordsFor(Spoil);

/// What concerns one signal is done to `signal`.
Series spoilt(Series curve, Spoil how, std::size_t signal, Rng& random);

/// What goes wrong with a machine's sensor.
enum class Failure { Dead, Frozen, Empty, Minus50, FrozenLogger };

std::span<const Word<Failure>> wordsFor(Failure);

void fail(Series& history, Failure how, std::size_t signal, RowRange rows);

} // namespace lg
