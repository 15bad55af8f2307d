#include "core/data/listing.h"

#include <array>

namespace lg {

std::span<const Word<Listing>> wordsFor(Listing)
{
    static constexpr auto words = std::to_array<Word<Listing>>({
        {Listing::Labels, "labels", QT_TRANSLATE_NOOP("lg::Tr", "Current labels")},
        {Listing::Decisions, "decisions", QT_TRANSLATE_NOOP("lg::Tr", "Current decisions")},
        {Listing::Log, "log", QT_TRANSLATE_NOOP("lg::Tr", "Log")},
    });
    return words;
}

} // namespace lg
