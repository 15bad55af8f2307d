#pragma once

#include "core/data/statistics.h"

#include <QByteArray>
#include <QStringList>
#include <cmath>

namespace lg {

/// Something that is measured, such as "Pressure" in "mbar".
struct Signal
{
    QString name;
    QString unit;

    /// "Pressure (mbar)".
    QString title() const;
    bool operator==(const Signal&) const = default;
};
using Signals = std::vector<Signal>;

QStringList namesOf(const Signals& signals);
/// The position of the signal with this name or title, or -1. Letter case only breaks ties.
int indexOf(const Signals& signals, const QString& name);
/// Like indexOf(), but throws an Error that names `owner` and suggests the nearest name.
int requireSignal(const Signals& signals, const QString& name, const QString& owner);

/// A span of time, both ends included. By default, all of time.
struct Stretch
{
    double from = -infinity;
    double to = infinity;

    bool contains(double time) const { return from <= time && time <= to; }
    bool overlaps(const Stretch& other) const { return from <= other.to && other.from <= to; }
    double length() const { return to - from; }
    bool operator==(const Stretch&) const = default;
    void serialize(auto& archive) { archive("from", from)("to", to); }
};

inline bool anyContains(const std::vector<Stretch>& stretches, double time)
{
    return std::ranges::any_of(stretches, [time](const Stretch& s) { return s.contains(time); });
}

/// The next time that can be written, so that a stretch can leave its end out.
inline double justAfter(double time)
{
    return std::nextafter(time, infinity);
}
inline double justBefore(double time)
{
    return std::nextafter(time, -infinity);
}

/// The rows begin..end-1 of a Series.
struct RowRange
{
    std::size_t begin = 0;
    std::size_t end = 0;

    std::size_t size() const { return end - begin; }
    bool operator==(const RowRange&) const = default;
};

/// The rows of ascending `time` that lie within `stretch`.
RowRange rowsIn(const Column& time, const Stretch& stretch);
/// The median step of ascending `time`; 1 where there are fewer than two.
double typicalStep(const Column& time);
/// For each row, whether it lies within any of the stretches.
std::vector<bool> rowsWithin(const Column& time, const std::vector<Stretch>& stretches);

/// Samples of several signals at ascending times: one unit's test curve, or a machine's history.
/// Times are seconds, elapsed or since 1970 in UTC. A value that was not measured is `missing`.
struct Series
{
    Signals signals;
    Column time;
    std::vector<Column> values; ///< values[signal][row]

    Series() = default;
    explicit Series(Signals names) : signals(std::move(names)), values(signals.size()) {}

    std::size_t size() const { return time.size(); }
    double duration() const { return time.empty() ? 0 : time.back() - time.front(); }
    void append(double at, std::span<const double> row);
    /// Adds the rows of `more`, matching signals by name; those that it lacks become missing.
    void append(const Series& more) { append(more, {0, more.size()}); }
    void append(const Series& more, RowRange rows);

    RowRange rowsIn(const Stretch& stretch) const { return lg::rowsIn(time, stretch); }
    Series slice(RowRange rows) const;
    Series picked(const Rows& rows) const;
    /// Only the `wanted` signals, in that order. Throws as requireSignal() does.
    Series select(const Signals& wanted, const QString& owner) const
    {
        return select(wanted, owner, {0, size()});
    }
    Series select(const Signals& wanted, const QString& owner, RowRange rows) const;
    double typicalStep() const { return lg::typicalStep(time); }

    /// Orders the rows by time and joins those of equal time, where the first value present stands.
    /// Returns how many rows were joined away.
    std::size_t sortAndJoin();
    /// Equal for equal samples, whatever the order of the signals.
    QByteArray fingerprint() const;
};

/// Samples further apart than this have a gap between them. One late or lost sample makes none.
constexpr double gapAfter(double typicalStep)
{
    return 3.5 * typicalStep;
}

/// Fills missing values on straight lines between their neighbours. False if all are missing.
bool fillMissing(Column& values);
/// `values` at time `at`, on straight lines between samples and level beyond the ends.
double interpolate(const Column& time, const Column& values, double at);

/// One test of one unit.
struct Profile
{
    QString unit;
    Series curve;
    QString product;
    QString lot;
};

enum class DataKind { Profiles, History };

/// A named collection of profiles, or one machine's history.
struct Dataset
{
    /// What it was created as, and is known by in records. People see title().
    QString name;
    DataKind kind = DataKind::Profiles;
    Signals signals;
    bool dated = false; ///< A history whose times are dates, not elapsed seconds.
    bool simulated = false;
    QString machine; ///< As the imported file named it, if it did.
    QString renamedTo;
    /// Put away: left out of lists, and otherwise as it was.
    bool retired = false;

    const QString& title() const { return renamedTo.isEmpty() ? name : renamedTo; }
};

} // namespace lg
