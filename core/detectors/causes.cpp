#include "core/detectors/causes.h"

namespace lg {
namespace {

/// One signal of a curve, in deviations from its band, and ways to make a stretch of it normal.
class Mender
{
public:
    Mender(const Series& curve, const Explanation& explanation, int signal)
        : m_values(curve.values[signal]), m_band(explanation.bands[signal]),
          m_deviations(columnOf(allRows(curve.size()), [this](std::size_t row) {
              const double deviation = m_band.deviation(row, m_values[row]);
              return std::isfinite(deviation) ? deviation : 0;
          }))
    {}

    enum class Way {
        /// Into the band, with its own small swings kept.
        Clip,
        /// Onto the expected course, at the level that the curve has on both sides of the stretch.
        /// That keeps the unit's operating point.
        Bridge,
    };

    Column mended(RowRange rows, Way way) const
    {
        Column values = m_values;
        const double before =
            levelIn({rows.begin - std::min<std::size_t>(rows.begin, 3), rows.begin});
        const double after = levelIn({rows.end, std::min(rows.end + 3, values.size())});
        const double level = levelIn(rows);
        const double swing =
            robustDeviation(std::span(m_deviations).subspan(rows.begin, rows.size()));
        for (std::size_t row = rows.begin; row < rows.end; ++row) {
            if (std::isnan(m_band.expected[row]))
                continue;
            if (way == Way::Clip) {
                const double own = (m_deviations[row] - level) / std::max(1.0, swing);
                values[row] =
                    valueAt(row, std::clamp(level, -0.5, 0.5) + std::clamp(own, -1.5, 1.5));
            } else {
                const double from = std::isnan(before) ? std::isnan(after) ? 0 : after : before;
                const double part = double(row + 1 - rows.begin) / double(rows.size() + 1);
                values[row] =
                    valueAt(row, std::clamp(std::lerp(from, std::isnan(after) ? from : after, part),
                                            -3.0, 3.0));
            }
        }
        return values;
    }

    /// How far mending has moved each row, in deviations.
    Column movesTo(const Column& mended) const
    {
        return columnOf(allRows(mended.size()), [&](std::size_t row) {
            const double move = m_deviations[row] - m_band.deviation(row, mended[row]);
            return std::isfinite(move) ? move : 0;
        });
    }

    /// The root mean square.
    double deviationIn(RowRange rows) const
    {
        return std::sqrt(
            mean(columnOf(std::span(m_deviations).subspan(rows.begin, rows.size()), square)));
    }

private:
    double levelIn(RowRange rows) const
    {
        return median(std::span(m_deviations).subspan(rows.begin, rows.size()));
    }
    double valueAt(std::size_t row, double deviation) const
    {
        const double edge = deviation > 0 ? m_band.upper[row] : m_band.lower[row];
        return std::lerp(m_band.expected[row], edge, std::abs(deviation) / z95);
    }

    const Column& m_values;
    const Band& m_band;
    Column m_deviations;
};

struct Remedy
{
    int signal = 0;
    RowRange rows;
    Column values;
    /// How far the severity falls, weighed by how far the stretch was off.
    double gain = 0;
};

/// The run of rows whose moves exceed a third of the largest by most (Kadane).
RowRange coreOf(const Column& moves)
{
    const double edge = std::abs(std::ranges::max(moves, {}, square)) / 3;
    RowRange best{0, moves.size()};
    double most = 0;
    double sum = 0;
    for (std::size_t row = 0, begin = 0; row < moves.size(); ++row) {
        if (sum <= 0) {
            sum = 0;
            begin = row;
        }
        sum += std::abs(moves[row]) - edge;
        if (sum > most) {
            most = sum;
            best = {begin, row + 1};
        }
    }
    return best;
}

class CauseSearch
{
public:
    CauseSearch(const ProfileDetector& detector, const Series& curve,
                const Explanation& explanation)
        : m_detector(detector), m_curve(curve), m_explanation(explanation),
          m_severity(detector.severity(curve))
    {}

    /// Two tries: the whole signal, and the stretch where it strays most from its own level.
    Remedy glance(int signal) const
    {
        const Mender mender(m_curve, m_explanation, signal);
        const RowRange all{0, m_curve.size()};
        Column moves = mender.movesTo(mender.mended(all, Mender::Way::Bridge));
        moves = columnOf(moves, [level = median(moves)](double move) { return move - level; });
        const RowRange rows = widened(coreOf(moves));
        return std::ranges::max(std::array{tried(mender, signal, all, Mender::Way::Clip),
                                           tried(mender, signal, rows, Mender::Way::Bridge)},
                                {}, &Remedy::gain);
    }

    /// Also tries halves, quarters and eighths that overlap, and takes the shortest stretch that
    /// gains nearly as much as the best.
    Remedy closeLook(const Remedy& glanced) const
    {
        const Mender mender(m_curve, m_explanation, glanced.signal);
        std::vector<Remedy> remedies{glanced};
        for (std::size_t parts = 2; parts <= 8 && parts <= m_curve.size(); parts *= 2) {
            for (std::size_t start = 0; start + 1 < 2 * parts; ++start) {
                const RowRange rows{start * m_curve.size() / (2 * parts),
                                    (start + 2) * m_curve.size() / (2 * parts)};
                for (const auto way : {Mender::Way::Clip, Mender::Way::Bridge})
                    remedies.push_back(tried(mender, glanced.signal, rows, way));
            }
        }
        const double best = std::ranges::max(remedies, {}, &Remedy::gain).gain;
        Remedy shortest = std::ranges::min(remedies, {}, [&](const Remedy& r) {
            return std::tuple(r.gain < 0.8 * best, r.rows.size(), -r.gain);
        });
        shortest.gain = best;
        return shortest;
    }

    Cause causeOf(const Remedy& remedy) const
    {
        const Column moves = Mender(m_curve, m_explanation, remedy.signal).movesTo(remedy.values);
        Cause cause{remedy.signal, coreOf(moves)};
        const auto inside = std::span(moves).subspan(cause.rows.begin, cause.rows.size());
        cause.peak =
            cause.rows.begin + (std::ranges::max_element(inside, {}, square) - inside.begin());
        cause.normal = remedy.values[cause.peak];
        const double size = mean(columnOf(inside, [](double move) { return std::abs(move); }));
        if (inside.size() >= 6 && std::abs(mean(inside)) < size / 2)
            cause.form = Cause::Form::Course;
        return cause;
    }

private:
    RowRange widened(RowRange rows) const
    {
        const std::size_t margin = rows.size() / 4 + 1;
        return {rows.begin - std::min(rows.begin, margin),
                std::min(m_curve.size(), rows.end + margin)};
    }

    Remedy tried(const Mender& mender, int signal, RowRange rows, Mender::Way way) const
    {
        Series mended = m_curve;
        mended.values[signal] = mender.mended(rows, way);
        const double fall = std::fmax(0, m_severity - m_detector.severity(mended));
        // Any curve can be tuned to score a little lower. What was normal already counts less.
        const double off = mender.deviationIn(coreOf(mender.movesTo(mended.values[signal])));
        return {signal, rows, std::move(mended.values[signal]),
                fall * std::clamp(square(off / 5), 0.03, 1.0)};
    }

    const ProfileDetector& m_detector;
    const Series& m_curve;
    const Explanation& m_explanation;
    double m_severity;
};

} // namespace

std::vector<Cause> findCauses(const ProfileDetector& detector, const Series& curve,
                              const Explanation& explanation)
{
    const CauseSearch search(detector, curve, explanation);
    std::vector<Remedy> remedies(curve.signals.size());
    parallelFor(remedies.size(), [&](std::size_t s) { remedies[s] = search.glance(int(s)); });
    std::ranges::stable_sort(remedies, std::greater(), &Remedy::gain);
    const double glanced = remedies.front().gain;
    remedies.resize(std::min<std::size_t>(3, remedies.size()));
    std::erase_if(remedies, [=](const Remedy& r) { return r.gain < glanced / 5; });
    parallelFor(remedies.size(),
                [&](std::size_t i) { remedies[i] = search.closeLook(remedies[i]); });
    std::ranges::stable_sort(remedies, std::greater(), &Remedy::gain);

    std::vector<Cause> causes;
    for (const Remedy& remedy : remedies) {
        if (remedy.gain > remedies.front().gain / 2)
            causes.push_back(search.causeOf(remedy));
    }
    return causes;
}

} // namespace lg
