#include "tests/support/presses.h"

#include "core/data/text.h"

namespace lg {
namespace {

Series strokeOf(const PressBatch& batch, Rng& random)
{
    std::normal_distribution noise;
    const double peak = (batch.recipe == "heavy" ? 20 : 10) * (1 + 0.01 * noise(random));
    Series curve({{"force", {}}, {"travel", {}}});
    for (int row = 0; row < 70; ++row) {
        const auto during = [&](const char* fault, int from, int to) {
            return batch.fault == fault && row >= from && row < to ? 1.0 : 0.0;
        };
        const double shape = square(std::sin((batch.recipe == "double" ? 0.09 : 0.045) * row));
        const double force = peak * shape +
                             (0.05 + 0.5 * during("chatter", 10, 24)) * noise(random) -
                             0.8 * during("crack", 30, 40) + 0.8 * during("slip", 58, 68);
        const double travel = 0.1 * row + 0.02 * noise(random) + 0.3 * during("burr", 44, 56);
        curve.append(row, std::array{force, travel});
    }
    return curve;
}

} // namespace

std::vector<SimulatedTest> pressStrokes(const std::vector<PressBatch>& batches, std::uint64_t seed)
{
    Rng random(seed);
    std::vector<SimulatedTest> strokes;
    for (const PressBatch& batch : batches) {
        for (std::size_t i = 0; i < batch.count; ++i) {
            SimulatedTest& stroke = strokes.emplace_back();
            stroke.profile.curve = strokeOf(batch, random);
            stroke.profile.product = batch.recipe;
            stroke.fault = batch.fault;
        }
    }
    strokes = pick(strokes, sampleRows(strokes.size(), strokes.size(), random));
    for (std::size_t i = 0; i < strokes.size(); ++i)
        strokes[i].profile.unit = QString("P%1").arg(i);
    return strokes;
}

QByteArray codedCsvOf(const std::vector<SimulatedTest>& strokes)
{
    QString csv = "unit,label,fault\n";
    for (const SimulatedTest& stroke : strokes)
        csv += stroke.profile.unit + (stroke.fault.isEmpty() ? ",0," : ",1,") + stroke.fault + '\n';
    return csv.toUtf8();
}

QByteArray pressCsvOf(const std::vector<SimulatedTest>& strokes)
{
    QString csv = "unit,time,force,travel\n";
    for (const SimulatedTest& stroke : strokes) {
        const Series& curve = stroke.profile.curve;
        for (std::size_t row = 0; row < curve.size(); ++row)
            csv += QString("%1,%2,%3,%4\n")
                       .arg(stroke.profile.unit)
                       .arg(curve.time[row])
                       .arg(curve.values[0][row])
                       .arg(curve.values[1][row]);
    }
    return csv.toUtf8();
}

} // namespace lg
