#pragma once

#include "core/data/scores.h"

namespace lg {

/// What a model makes of a history, row by row. Columns that the model does not fill are empty.
struct Trace
{
    /// Higher is worse; missing where the row cannot be scored.
    Column score;
    /// For the model's target, if it has one.
    Band band;
    Column actual;
    /// 1 under conditions that training has not seen. Such rows are never called faults.
    Column unseen;
    /// What raises the score most and second most, as positions in the model's driver names.
    Column driver;
    Column secondDriver;

    Trace() = default;
    explicit Trace(std::size_t rows) : score(rows, missing), driver(score), secondDriver(score) {}

    std::size_t size() const { return score.size(); }
    bool isUnseen(std::size_t row) const { return !unseen.empty() && unseen[row] > 0; }
    /// The score if the row may raise an alarm, else missing.
    double alarmScore(std::size_t row) const { return isUnseen(row) ? missing : score[row]; }

    /// Sets both drivers of a row from each one's part in its score.
    void setDrivers(std::size_t row, std::span<const double> parts);
    /// Adds these rows of `more`.
    void append(const Trace& more, RowRange rows);

    void serialize(auto& archive)
    {
        archive(score)(band.expected)(band.lower)(band.upper)(actual)(unseen)(driver)(secondDriver);
    }
};

} // namespace lg
