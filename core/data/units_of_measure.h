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

/// Nothing unless it is certain: across dimensions, between gauge and absolute pressure, or for a
/// unit that is not known. Where either is not stated, the values are taken as they are.
std::optional<Conversion> conversionBetween(const QString& from, const QString& to);

} // namespace lg
