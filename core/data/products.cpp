#include "core/data/products.h"

#include <QByteArray>
#include <algorithm>
#include <array>
#include <cstring>

namespace lg {
namespace {

/// Works on four or eight rows and two or one registers' width of columns, which makes eight sums
/// that stay in registers. Inlined into functions that are compiled for its width.
template <typename T, std::size_t Bytes, std::size_t Across>
[[gnu::always_inline]] inline void multiplyStrip(Grid<const T> left, Grid<const T> right,
                                                 Grid<T> product, std::size_t first)
{
    using Vector [[gnu::vector_size(Bytes)]] = T;
    constexpr std::size_t lanes = Bytes / sizeof(T);
    constexpr std::size_t width = Across * lanes;
    constexpr std::size_t height = 8 / Across;
    const std::size_t used = std::min(width, right.columns - first);
    // Padded with zeros, so that the last strip is like the others.
    std::vector<T> strip(right.rows * width);
    for (std::size_t k = 0; k < right.rows; ++k)
        std::copy_n(right.values + k * right.stride + first, used, strip.data() + k * width);

    for (std::size_t top = 0; top < left.rows; top += height) {
        std::array<const T*, height> rows{};
        for (std::size_t r = 0; r < height; ++r)
            rows[r] = left.values + std::min(top + r, left.rows - 1) * left.stride;
        Vector sums[height][Across] = {};
        for (std::size_t k = 0; k < right.rows; ++k) {
#pragma GCC unroll 2
            for (std::size_t c = 0; c < Across; ++c) {
                Vector factors;
                std::memcpy(&factors, strip.data() + k * width + c * lanes, Bytes);
#pragma GCC unroll 8
                for (std::size_t r = 0; r < height; ++r)
                    sums[r][c] += rows[r][k] * factors;
            }
        }
        std::array<std::array<T, width>, height> results;
#pragma GCC unroll 8
        for (std::size_t r = 0; r < height; ++r) {
#pragma GCC unroll 2
            for (std::size_t c = 0; c < Across; ++c) {
                const Vector sum = sums[r][c];
                std::memcpy(results[r].data() + c * lanes, &sum, Bytes);
            }
        }
        for (std::size_t r = 0; r < std::min(height, left.rows - top); ++r) {
            T* const target = product.values + (top + r) * product.stride + first;
            if (used == width)
                std::memcpy(target, results[r].data(), sizeof results[r]);
            else
                std::copy_n(results[r].data(), used, target);
        }
    }
}

template <typename T, std::size_t Bytes>
[[gnu::always_inline]] inline void multiplyIn(Grid<const T> left, Grid<const T> right,
                                              Grid<T> product)
{
    constexpr std::size_t lanes = Bytes / sizeof(T);
    for (std::size_t first = 0; first < right.columns; first += 2 * lanes) {
        if (right.columns - first > lanes)
            multiplyStrip<T, Bytes, 2>(left, right, product, first);
        else
            multiplyStrip<T, Bytes, 1>(left, right, product, first);
    }
}

#ifdef __x86_64__
template <typename T>
[[gnu::target("avx2")]] void multiplyInAvx2(Grid<const T> left, Grid<const T> right,
                                            Grid<T> product)
{
    multiplyIn<T, 32>(left, right, product);
}

template <typename T>
[[gnu::target("avx512f")]] void multiplyInAvx512(Grid<const T> left, Grid<const T> right,
                                                 Grid<T> product)
{
    multiplyIn<T, 64>(left, right, product);
}
#endif

template <typename T>
void multiplyWith([[maybe_unused]] Vectors vectors, Grid<const T> left, Grid<const T> right,
                  Grid<T> product)
{
#ifdef __x86_64__
    if (vectors == Vectors::Avx512)
        return multiplyInAvx512(left, right, product);
    if (vectors == Vectors::Avx2)
        return multiplyInAvx2(left, right, product);
#endif
    multiplyIn<T, 16>(left, right, product);
}

} // namespace

std::vector<Vectors> availableVectors()
{
    std::vector available{Vectors::Sse2};
#ifdef __x86_64__
    if (__builtin_cpu_supports("avx2"))
        available.push_back(Vectors::Avx2);
    if (__builtin_cpu_supports("avx512f"))
        available.push_back(Vectors::Avx512);
#endif
    return available;
}

Vectors usualVectors()
{
    static const Vectors usual = [] {
        const QByteArray wanted = qgetenv("LINEGAUGE_VECTORS");
        return std::min(availableVectors().back(), wanted == "sse2"   ? Vectors::Sse2
                                                   : wanted == "avx2" ? Vectors::Avx2
                                                                      : Vectors::Avx512);
    }();
    return usual;
}

void multiply(Grid<const float> left, Grid<const float> right, Grid<float> product, Vectors vectors)
{
    multiplyWith(vectors, left, right, product);
}

void multiply(Grid<const double> left, Grid<const double> right, Grid<double> product,
              Vectors vectors)
{
    multiplyWith(vectors, left, right, product);
}

} // namespace lg
