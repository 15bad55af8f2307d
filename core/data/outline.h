#pragma once

#include "core/data/series.h"

namespace lg {

/// What one signal did in a few rows that have no gap between them.
struct Bucket
{
    Stretch time;
    Stretch values;
};

/// A signal from afar: a bucket for every 128 rows that have values, by their start.
using Outline = std::vector<Bucket>;

Outline outlineOf(const Column& time, const Column& values, double step);

} // namespace lg
