#pragma once

#include "core/data/doubt.h"
#include "core/data/records.h"

#include <cmath>

namespace lg {

enum class Measure { Value, Min, Max, Mean, Change, Slope, Area, Reach };

std::span<const Word<Measure>> wordsFor(Measure);

/// How a number is taken from a test curve.
struct Measurement
{
    Signal signal;
    Measure measure = Measure::Value;
    /// In seconds from the test's first sample; an infinite end is the test's. Value is taken at
    /// the start.
    Stretch stretch{0, infinity};
    /// What Reach waits for.
    double level = missing;

    /// Equal for measurements that give the same numbers.
    QString key() const;
    /// Of the result.
    QString unit() const;
    /// "Slope of Pressure from 90 s to 130 s".
    QString title() const;
};

/// A named measurement with its specification limits, each of which may be missing. A value on a
/// limit is within it.
struct Limit
{
    QString name;
    /// Empty for all product types that have no limit of this name of their own.
    QString product;
    Measurement measurement;
    double lower = missing;
    double upper = missing;
    /// A record that ends the limit.
    bool withdrawn = false;
    QString reason;
    Stamp stamp;

    bool isBounded() const { return !std::isnan(lower) || !std::isnan(upper); }
    bool excludes(double value) const { return value < lower || value > upper; }
    /// "at most 3 mbar"; empty if it is not bounded.
    QString boundsText() const;
};

/// An engineer's leave to do without one check of one signal.
struct Waiver
{
    Check check = Check::Range;
    /// Empty for Check::Length, which is of the whole test.
    QString signal;
    /// A record that puts the check back.
    bool withdrawn = false;
    QString reason;
    Stamp stamp;
};

/// What the engineers have laid down for a dataset, whichever model judges it.
struct Demands
{
    /// Those in force, in the order in which they were first set.
    std::vector<Limit> limits;
    std::vector<Waiver> waivers;
    /// The values of operateSettings() that have been set.
    SettingValues settings;

    /// Whether the limit at this position holds for the product type.
    bool applies(std::size_t limit, const QString& product) const;
    /// Null if the check is in force.
    const Waiver* waiverOf(Check check, const QString& signal) const;
    /// Those whose check is in force.
    Doubts standing(Doubts doubts) const;
    /// Changes with every record that bears on it.
    QStringList identity() const;
};

} // namespace lg
