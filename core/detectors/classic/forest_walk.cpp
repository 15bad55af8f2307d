#include "core/detectors/classic/forest_walk.h"

#include <algorithm>
#include <array>
#include <utility>

#ifdef __x86_64__
#include <immintrin.h>
#endif

namespace lg {
namespace {

constexpr std::size_t treesTogether = 32;
using Places = std::array<int, treesTogether>;

/// Each tree takes a step in turn, and those that have reached a leaf drop out.
void walkInTurn(const ForestNodes& forest, const float* row, Places& nodes)
{
    std::array<std::size_t, treesTogether> walking{};
    std::size_t left = 0;
    for (std::size_t tree = 0; tree < treesTogether; ++tree) {
        walking[left] = tree;
        left += std::size_t(forest.columns[nodes[tree]] >= 0);
    }
    while (left > 0) {
        const std::size_t before = std::exchange(left, 0);
        for (std::size_t i = 0; i < before; ++i) {
            const std::size_t tree = walking[i];
            const int node = nodes[tree];
            // All bits, or none.
            const int goesLeft = -int(row[forest.columns[node]] <= forest.values[node]);
            nodes[tree] = ((node + 1) & goesLeft) | (forest.rights[node] & ~goesLeft);
            walking[left] = tree;
            left += std::size_t(forest.columns[nodes[tree]] >= 0);
        }
    }
}

#ifdef __x86_64__
/// A step of sixteen trees. False once all are at a leaf.
[[gnu::target("avx512f")]] inline bool stepInAvx512(const ForestNodes& forest, const float* row,
                                                    __m512i& nodes)
{
    const __m512i none = _mm512_setzero_si512();
    const __m512i columns = _mm512_mask_i32gather_epi32(none, 0xFFFF, nodes, forest.columns, 4);
    const __mmask16 inner = _mm512_cmpge_epi32_mask(columns, none);
    if (inner == 0)
        return false;
    const __m512 given = _mm512_mask_i32gather_ps(_mm512_setzero_ps(), inner, columns, row, 4);
    const __m512 cuts =
        _mm512_mask_i32gather_ps(_mm512_setzero_ps(), 0xFFFF, nodes, forest.values, 4);
    const __m512i rights = _mm512_mask_i32gather_epi32(nodes, inner, nodes, forest.rights, 4);
    nodes = _mm512_mask_add_epi32(rights, _mm512_mask_cmp_ps_mask(inner, given, cuts, _CMP_LE_OQ),
                                  nodes, _mm512_set1_epi32(1));
    return true;
}

[[gnu::target("avx512f")]] void walkInAvx512(const ForestNodes& forest, const float* row,
                                             Places& nodes)
{
    __m512i first = _mm512_loadu_si512(nodes.data());
    __m512i second = _mm512_loadu_si512(nodes.data() + 16);
    for (bool moving = true; moving;) {
        moving = stepInAvx512(forest, row, first);
        moving = stepInAvx512(forest, row, second) || moving;
    }
    _mm512_storeu_si512(nodes.data(), first);
    _mm512_storeu_si512(nodes.data() + 16, second);
}
#endif

} // namespace

double sumOfLeaves(const ForestNodes& forest, const float* row, [[maybe_unused]] Vectors vectors)
{
    auto* walk = walkInTurn;
#ifdef __x86_64__
    // AVX2's gathers gain too little to be worth a third way.
    if (vectors == Vectors::Avx512)
        walk = walkInAvx512;
#endif
    double sum = 0;
    for (std::size_t first = 0; first < forest.roots.size(); first += treesTogether) {
        const std::size_t count = std::min(treesTogether, forest.roots.size() - first);
        Places nodes;
        for (std::size_t tree = 0; tree < treesTogether; ++tree)
            nodes[tree] = forest.roots[first + std::min(tree, count - 1)];
        walk(forest, row, nodes);
        for (std::size_t tree = 0; tree < count; ++tree)
            sum += forest.values[nodes[tree]];
    }
    return sum;
}

} // namespace lg
