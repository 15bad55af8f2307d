// For clang-tidy alone. Clang instantiates a constexpr std::vector at once, and LibTorch 1.13 uses
// one before its element type is complete. So std::vector is read here without constexpr.
#pragma once

#include <algorithm>
#include <memory>
#include <string>

#pragma push_macro("_GLIBCXX20_CONSTEXPR")
#undef _GLIBCXX20_CONSTEXPR
#define _GLIBCXX20_CONSTEXPR
// <algorithm> has declared this one constexpr already.
#define __fill_a1 __fill_bits
#include <vector>
#undef __fill_a1
#pragma pop_macro("_GLIBCXX20_CONSTEXPR")
