#pragma once

#include <cstddef>
#include <vector>

namespace lg {

// Matrix products, which are most of what scoring with a network or with relations costs. The build
// is for any x86-64 processor, so wider instructions are chosen when the program runs. All give the
// same result to the last bit: each sum is taken in order, and never fused with its products.

enum class Vectors { Sse2, Avx2, Avx512 };

/// Those that this processor has, the narrowest first.
std::vector<Vectors> availableVectors();
/// The widest, unless LINEGAUGE_VECTORS is sse2 or avx2.
Vectors usualVectors();

/// Rows of `columns` values, each `stride` values after the one before. They may overlap.
template <typename T>
struct Grid
{
    T* values = nullptr;
    std::size_t rows = 0;
    std::size_t columns = 0;
    std::size_t stride = columns;
};

/// product = left × right.
void multiply(Grid<const float> left, Grid<const float> right, Grid<float> product,
              Vectors vectors = usualVectors());
void multiply(Grid<const double> left, Grid<const double> right, Grid<double> product,
              Vectors vectors = usualVectors());

} // namespace lg
