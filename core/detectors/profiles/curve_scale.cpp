#include "core/detectors/profiles/curve_scale.h"

#include <cmath>

namespace lg {

Setting CurveScale::setting()
{
    return Setting::choice(
        "scale", Tr::tr("Scale"),
        Tr::tr("auto takes the logarithm of signals that span decades, such as vacuum pressures."),
        {"auto", "linear", "log"});
}

CurveScale::CurveScale(const std::vector<Series>& curves, const QString& choice)
{
    for (std::size_t s = 0; s < curves.front().signals.size(); ++s) {
        double smallest = infinity;
        std::size_t spanning = 0;
        for (const Series& curve : curves) {
            spanning += spansDecades(curve.values[s]) ? 1 : 0;
            for (const double value : curve.values[s])
                smallest = value > 0 ? std::min(smallest, value) : smallest;
        }
        const bool log =
            choice == "log" || (choice == "auto" && 10 * spanning >= 8 * curves.size());
        m_floors.push_back(log && std::isfinite(smallest) ? smallest / 10 : 0);
    }
}

Series CurveScale::apply(Series curve) const
{
    for (std::size_t s = 0; s < m_floors.size(); ++s) {
        if (m_floors[s] == 0)
            continue;
        for (double& value : curve.values[s])
            value = std::log10(std::max(value, m_floors[s]));
    }
    return curve;
}

std::vector<Series> CurveScale::apply(const std::vector<Series>& curves, const Rows& rows) const
{
    std::vector<Series> scaled;
    scaled.reserve(rows.size());
    for (const std::size_t row : rows)
        scaled.push_back(apply(curves[row]));
    return scaled;
}

void CurveScale::undo(std::vector<Band>& bands) const
{
    for (std::size_t s = 0; s < m_floors.size(); ++s) {
        if (m_floors[s] == 0)
            continue;
        for (Column* column : {&bands[s].expected, &bands[s].lower, &bands[s].upper})
            std::ranges::transform(*column, column->begin(),
                                   [](double v) { return std::pow(10, v); });
    }
}

} // namespace lg
