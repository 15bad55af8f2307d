#pragma once

#include "core/data/scores.h"

namespace lg {

/// What a model can say of a row, by how far its conditions lie from those of training.
enum class Conditions {
    Seen,
    /// Too new for a pass, and for an alarm. Only `ensemble` models of format 1 say so.
    Muted,
    /// Too new for a pass. A value beyond the wide band still raises an alarm.
    Strange,
    /// New, and watched with a wider band.
    New
};

/// What a model makes of a history, row by row. Columns that the model does not fill are empty.
struct Trace
{
    /// Higher is worse; missing where the row cannot be scored.
    Column score;
    /// For the model's target, if it has one.
    Band band;
    Column actual;
    /// Each row's Conditions.
    Column unseen;
    /// What raises the score most and second most, as positions in the model's driver names, and
    /// their shares in it.
    Column driver;
    Column secondDriver;
    Column driverShare;
    Column secondShare;

    Trace() = default;
    explicit Trace(std::size_t rows)
        : score(rows, missing), driver(score), secondDriver(score), driverShare(rows, 1),
          secondShare(rows)
    {}

    std::size_t size() const { return score.size(); }
    Conditions conditionsAt(std::size_t row) const
    {
        return unseen.empty() ? Conditions::Seen : Conditions(int(unseen[row]));
    }
    void setConditions(std::size_t row, Conditions found) { unseen[row] = int(found); }
    bool isUnseen(std::size_t row) const { return conditionsAt(row) != Conditions::Seen; }
    bool isTooNew(std::size_t row) const
    {
        return isUnseen(row) && conditionsAt(row) != Conditions::New;
    }
    /// The score if the row may raise an alarm, else missing.
    double alarmScore(std::size_t row) const
    {
        return conditionsAt(row) == Conditions::Muted ? missing : score[row];
    }

    /// Sets both drivers of a row from each one's part in its score.
    void setDrivers(std::size_t row, std::span<const double> parts);
    /// Adds these rows of `more`.
    void append(const Trace& more, RowRange rows);

    void serialize(auto& archive)
    {
        archive(score)(band.expected)(band.lower)(band.upper)(actual)(unseen)(driver)(secondDriver);
        archive(driverShare)(secondShare);
    }
};

} // namespace lg
