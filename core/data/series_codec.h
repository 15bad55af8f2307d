#pragma once

#include "core/data/series.h"

namespace lg {

/// The stored form of a Series, with its signals' names; laid out in docs/workspace.md.
QByteArray encodeSeries(const Series& series);
/// Throws an Error if the bytes are damaged.
Series decodeSeries(const QByteArray& bytes);

} // namespace lg
