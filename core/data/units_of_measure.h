#pragma once

#include "core/data/series.h"

#include <optional>

namespace lg {

/// From one unit of measure to another.
struct Conversion
{
    double factor = 1;
    double offset = 0;

    double operator()(double value) const { return value * factor + offset; }
    void apply(Column& values) const;
    Conversion inverse() const { return {1 / factor, -offset / factor}; }
    bool changesValues() const { return factor != 1 || offset != 0; }
};

/// A unit whose dimension is known. Gauge and absolute pressure are dimensions of their own, apart
/// from a pressure that says neither.
class UnitOfMeasure
{
public:
    /// Letter case counts only where it tells two units apart, as mPa from MPa.
    static std::optional<UnitOfMeasure> parse(QString text);

    /// Nothing across dimensions.
    std::optional<Conversion> to(const UnitOfMeasure& other) const;

private:
    UnitOfMeasure(QString dimension, Conversion toBase)
        : m_dimension(std::move(dimension)), m_toBase(toBase)
    {}

    QString m_dimension;
    Conversion m_toBase;
};

/// How many seconds one of this unit is; missing unless it is a unit of time.
double secondsIn(const QString& unit);

/// Nothing unless it is certain: across dimensions, between gauge and absolute pressure, or for a
/// unit that is not known. Where either is not stated, the values are taken as they are.
std::optional<Conversion> conversionBetween(const QString& from, const QString& to);

} // namespace lg
