#pragma once

#include "core/decision/events.h"
#include "core/decision/history_norms.h"

#include <optional>

namespace lg {

/// All that the sensor checks need of a history's samples, in a small part of their room. Each
/// row's depend only on that row and the one before, so those of pieces add up to those of the
/// whole.
struct Vitals
{
    struct Row
    {
        /// Meets the model's condition.
        bool running = true;
        /// Every signal reads as in the row before.
        bool repeats = false;
    };
    /// Rows in which one signal is out of range, empty or unchanged. Those that touch belong
    /// together.
    struct Spell
    {
        RowRange rows;
        /// In the first row.
        double reading = missing;
        /// A position in HistoryNorms::signals.
        int signal = 0;
        Blindness cause = Blindness::None;
    };
    /// The input that is furthest beyond its range in training.
    struct Stranger
    {
        double reading = missing;
        qint64 signal = -1;
    };

    std::vector<Row> rows;
    /// Without those that are known to be too short to matter.
    std::vector<Spell> spells;
    /// For each row, if the model tells unseen conditions; else empty.
    std::vector<Stranger> strangers;

    /// Adds these rows of `more`.
    void append(const Vitals& more, RowRange within);
    void serialize(auto& archive) { archive(rows)(spells)(strangers); }
};

/// Of these rows. `running` is for all rows. Signals from the position `firstInput` on can be
/// strangers; with none given, there are no strangers.
Vitals vitalsOf(const Series& history, RowRange rows, const HistoryNorms& norms,
                const std::vector<bool>& running, std::optional<std::size_t> firstInput);

/// How far beyond its range in training the reading lies, in lengths of that range.
double strangenessOf(double reading, const HistoryNorms::OfSignal& norm);

} // namespace lg
