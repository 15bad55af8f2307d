#pragma once

#include "core/simulation/vacuum.h"

namespace lg {

/// Simulated press strokes, with a force and a travel. The product says which recipe ran: "light",
/// "heavy" or "double". A fault is "crack" (force dips), "burr" (travel runs ahead), "chatter"
/// (force is noisy) or "slip" (force rises late).
struct PressBatch
{
    std::size_t count = 0;
    QString recipe;
    QString fault;
};
/// In random order, named "P0" and so on, and with no word of the recipe in their CSV.
std::vector<SimulatedTest> pressStrokes(const std::vector<PressBatch>& batches, std::uint64_t seed);
QByteArray pressCsvOf(const std::vector<SimulatedTest>& strokes);
/// Their labels, with fault codes.
QByteArray codedCsvOf(const std::vector<SimulatedTest>& strokes);

} // namespace lg
