#include "core/detectors/profiles/curve_features.h"
#include "core/detectors/profiles/oddness.h"

namespace lg {

namespace {

Oddity oddityOf(const RowVector& features, const NormalUnits& units)
{
    Oddity oddity{.features = RowVector(2 * features.size()),
                  .departures = units.departuresOf(features)};
    oddity.features << features, oddity.departures;
    return oddity;
}

} // namespace

void ModeOddness::shareOutKinds()
{
    const Modes& modes = m_map.modes();
    for (const Mode& mode : modes) {
        const auto first =
            std::ranges::find_if(modes, [&](const Mode& m) { return m.isOneWith(mode); });
        if (mode.isNormal() && &*first == &mode)
            m_kinds.emplace_back();
        m_kindOfMode.push_back(!mode.isNormal()   ? 0
                               : &*first == &mode ? m_kinds.size() - 1
                                                  : m_kindOfMode[first - modes.begin()]);
    }
}

std::vector<Oddity> ModeOddness::fit(const ProfileTraining& training, const Rows& sample,
                                     const Settings& settings, const Progress& progress)
{
    Rng random(training.seed);
    const std::vector<Series> curves = pick(training.curves, sample);
    m_scale = CurveScale(training.curves, settings.text("scale"));
    m_map = ModeMap(curves, m_scale, training.ruledModes, random);
    shareOutKinds();
    progress.report(0.2);

    const std::vector<Series> scaled = m_scale.apply(training.curves, sample);
    std::vector<Column> rows(scaled.size());
    std::vector<ModeMap::Place> places(scaled.size());
    parallelFor(scaled.size(), [&](std::size_t i) {
        rows[i] = allFeatures(scaled[i]);
        places[i] = m_map.placeOf(scaled[i]);
    });
    const Matrix features = matrixOf(rows);
    const Column resolutions = featureResolutions(scaled);

    Column distances(scaled.size(), missing);
    for (Kind& kind : m_kinds) {
        Rows own = rowsWhere(places.size(), [&](std::size_t i) {
            return &kindAt(places[i]) == &kind && faultAt(places[i]).isEmpty();
        });
        // A cluster can lose its units to the centres beside it.
        if (own.size() < 3)
            own = allRows(places.size());
        const Column heldOut = kind.units.fit(features(own, Eigen::all), resolutions,
                                              curves.front().signals.size(), random);
        for (std::size_t i = 0; i < own.size(); ++i)
            distances[own[i]] = &kindAt(places[own[i]]) == &kind ? heldOut[i] : distances[own[i]];
        kind.golden.fit(pick(curves, own), pick(training.labels, pick(sample, own)), m_scale,
                        training.seed, settings, {});
        progress.report(0.3 + 0.7 * double(&kind - m_kinds.data() + 1) / double(m_kinds.size()));
    }
    m_spread = ScoreScale(distances);
    m_spread.centre = quantile(distances, 0.9);
    // The 4-norm has a short lower side and a long upper one.
    m_spread.spread *= 2;

    std::vector<Oddity> oddities(curves.size());
    parallelFor(curves.size(), [&](std::size_t i) {
        if (std::isnan(distances[i])) {
            oddities[i] = of(curves[i]);
        } else {
            oddities[i] = oddityOf(features.row(i), kindAt(places[i]).units);
            oddities[i].oddness = squeezed(m_spread(distances[i]));
        }
    });
    return oddities;
}

Oddity ModeOddness::of(const Series& curve) const
{
    const Series scaled = m_scale.apply(curve);
    const ModeMap::Place place = m_map.placeOf(scaled);
    const NormalUnits& units = kindAt(place).units;
    Oddity found = oddityOf(matrixOf({allFeatures(scaled)}), units);
    found.fault = faultAt(place);
    found.oddness = squeezed(m_spread(units.distanceOf(found.departures)));
    return found;
}

double ModeOddness::strayOf(const Series& curve) const
{
    return kindAt(m_map.placeOf(m_scale.apply(curve))).golden.score(curve);
}

Explanation ModeOddness::explain(const Series& curve) const
{
    const ModeMap::Place place = m_map.placeOf(m_scale.apply(curve));
    Explanation explanation = kindAt(place).golden.explain(curve);
    if (m_map.modes().size() > 1)
        explanation.mode = place.normal;
    explanation.otherMode = place.other;
    return explanation;
}

void ModeOddness::serialize(Archive& archive)
{
    archive("scale", m_scale)("map", m_map)("kinds", m_kinds)("kindOfMode", m_kindOfMode)("spread",
                                                                                          m_spread);
}

} // namespace lg
