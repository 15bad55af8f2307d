#include "core/decision/test_norms.h"

#include <cmath>
#include <functional>

namespace lg {
namespace {

/// Training values further than this many spans from the bulk are faults of the measurement.
constexpr double grossSpans = 50;

/// What one signal did in one test.
struct Traits
{
    double count = 0;
    double lowest = infinity;
    double highest = -infinity;
    double last = missing;
    double changes = 0;
    double duration = 0;
    double hole = 0;
    /// The longest run of equal readings.
    double stillCount = 1;
    double stillSeconds = 0;
    double stillReading = missing;
    /// The furthest that a reading stands from both its neighbours.
    double peak = 0;
    /// The same among readings that are twenty times both their neighbours or more.
    double spike = 0;
    double spikeReading = missing;

    bool isFlat() const { return count > 1 && changes == 0; }
    double middle() const { return (lowest + highest) / 2; }
    double stillShare() const { return stillCount / count; }
    double holeShare() const { return share(hole, duration); }
    double rate() const { return share(count - 1, duration); }

    void addPeak(double before, double reading, double after)
    {
        const double out =
            std::max(reading - std::max(before, after), std::min(before, after) - reading);
        peak = std::max(peak, out);
        if (out > spike && std::abs(reading) > 20 * std::max(std::abs(before), std::abs(after))) {
            spike = out;
            spikeReading = reading;
        }
    }
};

Traits traitsOf(const Series& curve, const Signal& signal)
{
    Traits traits{.duration = curve.duration()};
    const int index = indexOf(curve.signals, signal.name);
    if (index < 0 || curve.size() == 0)
        return traits;
    const Column& values = curve.values[index];
    double last = missing;
    double beforeLast = missing;
    double lastTime = curve.time.front();
    double run = 0;
    double runStart = lastTime;
    for (std::size_t row = 0; row < values.size(); ++row) {
        const double value = values[row];
        if (std::isnan(value))
            continue;
        const double time = curve.time[row];
        traits.hole = std::max(traits.hole, time - std::exchange(lastTime, time));
        traits.lowest = std::min(traits.lowest, value);
        traits.highest = std::max(traits.highest, value);
        if (value != last) {
            ++traits.changes;
            run = 1;
            runStart = time;
        } else if (++run > traits.stillCount) {
            traits.stillCount = run;
            traits.stillSeconds = time - runStart;
            traits.stillReading = value;
        }
        if (++traits.count > 2)
            traits.addPeak(beforeLast, last, value);
        beforeLast = std::exchange(last, value);
    }
    traits.changes = std::max(0.0, traits.changes - 1);
    traits.last = last;
    traits.hole = std::max(traits.hole, curve.time.back() - lastTime);
    return traits;
}

Column within(Column values, const Stretch& kept)
{
    std::erase_if(values, [&](double value) { return !kept.contains(value); });
    return values;
}

/// `spans` beyond the bulk, and twice as far again as the rarest units that are not gross go.
double upperBound(const Column& values, double span, double spans)
{
    const double bulk = quantile(values, 0.75);
    const double rare = quantile(within(values, {-infinity, bulk + grossSpans * span}), 0.99);
    return bulk + spans * span + 2 * std::max(0.0, rare - bulk);
}

double lowerBound(const Column& values, double span, double spans)
{
    return -upperBound(columnOf(values, std::negate()), span, spans);
}

/// For a positive quantity: from `below` to `above` times its median, or wider where units scatter
/// more, or a quarter of them is of another kind.
Stretch usualSizes(const Column& all, double below, double above)
{
    const Column sizes = sortedPresent(within(all, {1e-300, infinity}));
    if (sizes.empty())
        return {};
    const double middle = quantileOfSorted(sizes, 0.5);
    const double scatter =
        std::exp(3 * robustDeviation(columnOf(sizes, [](double size) { return std::log(size); })));
    return {std::min({below * middle, middle / scatter, 0.85 * quantileOfSorted(sizes, 0.25)}),
            std::max({above * middle, middle * scatter, 1.25 * quantileOfSorted(sizes, 0.75)})};
}

/// Whether tests in which the signal never moves are the line's doing, and not a dead sensor's:
/// most are so, or others come close to it, as they do where a signal takes only a few steps.
bool restsByNature(const std::vector<Traits>& tests)
{
    std::vector<Traits> moving = tests;
    const double flat =
        share(double(std::erase_if(moving, std::mem_fn(&Traits::isFlat))), double(tests.size()));
    const double nearlyFlat =
        mean(columnOf(moving, [](const Traits& test) { return test.stillShare() >= 0.7; }));
    return flat >= 0.6 || (flat > 0.2 && nearlyFlat >= 0.03) ||
           (flat >= 0.03 && median(columnOf(moving, &Traits::changes)) <= 5);
}

void learnResting(TestNorms::OfSignal& norm, const std::vector<Traits>& tests)
{
    Column readings;
    for (const Traits& test : tests) {
        if (test.isFlat())
            readings.push_back(test.last);
    }
    // Such a signal may be a setting, with no span of its own to go by.
    const double level = positiveOr(std::abs(median(readings)), 1);
    const Column sorted = sortedPresent(within(readings, {-500 * level, 500 * level}));
    if (sorted.empty())
        return;
    const double margin = std::max(sorted.back() - sorted.front(), 0.15 * std::abs(sorted.back()));
    norm.resting = {sorted.front() - margin, sorted.back() + margin};
    norm.restsAtZero = 3 * std::ranges::count(sorted, 0.0) >= std::ssize(sorted);
    norm.plausible = {std::min(norm.plausible.from, norm.resting.from),
                      std::max(norm.plausible.to, norm.resting.to)};
}

TestNorms::OfSignal normOf(const Signal& signal, std::vector<Traits> tests)
{
    TestNorms::OfSignal norm{signal};
    const bool rests = restsByNature(tests);
    if (!rests)
        std::erase_if(tests, std::mem_fn(&Traits::isFlat));
    if (tests.empty())
        return norm;
    const Column lowest = columnOf(tests, &Traits::lowest);
    const Column highest = columnOf(tests, &Traits::highest);
    const double span = positiveOr(quantile(highest, 0.75) - quantile(lowest, 0.25),
                                   positiveOr(std::abs(median(highest)) / 4, 1));
    norm.plausible = {lowerBound(lowest, span, 3), upperBound(highest, span, 3)};
    norm.spike = std::max(3 * quantile(columnOf(tests, &Traits::peak), 0.75),
                          upperBound(columnOf(tests, &Traits::spike), span, 0.25));
    const Column endings = columnOf(tests, &Traits::last);
    const Stretch bulk{quantile(endings, 0.25), quantile(endings, 0.75)};
    const double margin = 2 * bulk.length() + span / 4;
    norm.ending = {bulk.from - margin, bulk.to + margin};
    const Column rates = columnOf(tests, &Traits::rate);
    norm.rate = median(rates);
    norm.lowestRate = usualSizes(rates, 0.6, 1).from;
    norm.holeShare = std::fmax(0.2, 2.5 * quantile(columnOf(tests, &Traits::holeShare), 0.75));
    if (rests)
        learnResting(norm, tests);
    else
        norm.stillShare =
            std::max(0.45, quantile(columnOf(tests, &Traits::stillShare), 0.9) + 0.25);
    return norm;
}

/// `tests` has each signal's traits, for the same tests.
void findWitness(TestNorms::OfSignal& norm, const std::vector<Traits>& own,
                 const std::vector<std::vector<Traits>>& tests)
{
    const Rows resting = rowsWhere(own.size(), [&](std::size_t i) { return own[i].isFlat(); });
    const Rows moving = rowsWhere(own.size(), [&](std::size_t i) { return own[i].changes > 0; });
    if (std::isnan(norm.resting.from) || std::min(resting.size(), moving.size()) < 20)
        return;
    double mostTold = 0.3;
    for (std::size_t other = 0; other < tests.size(); ++other) {
        const Column atRest = columnOf(pick(tests[other], resting), &Traits::middle);
        const Column inMotion = columnOf(pick(tests[other], moving), &Traits::middle);
        const Stretch seen{quantile(atRest, 0), quantile(atRest, 1)};
        const double margin = seen.length() / 4;
        for (const Stretch& side :
             {Stretch{-infinity, seen.to + margin}, Stretch{seen.from - margin, infinity}}) {
            const double told =
                1 - share(double(within(inMotion, side).size()), double(moving.size()));
            if (&tests[other] != &own && margin > 0 && told > mostTold) {
                mostTold = told;
                norm.witness = int(other);
                norm.witnessed = side;
            }
        }
    }
}

/// `seconds` is for how long the signal should have been read.
void checkSignal(const TestNorms::OfSignal& norm, const Traits& test, bool mayRest, double seconds,
                 Doubts& doubts)
{
    using Kind = Doubt::Kind;
    const auto doubt = [&](Kind kind, double found, double usual = missing) {
        doubts.push_back({kind, norm.signal, found, usual});
    };
    if (test.isFlat()) {
        if (!mayRest || !(test.last == 0 ? norm.restsAtZero : norm.resting.contains(test.last)))
            doubt(Kind::Flat, test.last);
    } else if (test.stillCount >= 8 && test.stillShare() > norm.stillShare) {
        doubt(Kind::Stuck, test.stillSeconds, test.stillReading);
    }

    if (test.lowest < norm.plausible.from || test.highest > norm.plausible.to)
        doubt(Kind::Implausible, test.highest > norm.plausible.to ? test.highest : test.lowest);
    else if (test.spike > norm.spike)
        doubt(Kind::Spike, test.spikeReading);

    if (test.count - 1 < norm.lowestRate * seconds)
        doubt(Kind::Sparse, test.count, 1 + norm.rate * seconds);
    else if (test.holeShare() > norm.holeShare)
        doubt(Kind::Hole, test.hole);
}

} // namespace

TestNorms::TestNorms(const Signals& signals, const std::vector<const Series*>& curves)
{
    const Column lengths = columnOf(curves, &Series::duration);
    m_length = usualSizes(lengths, 0.7, 2);
    m_usualLength = median(lengths);
    std::vector<std::vector<Traits>> tests(signals.size());
    for (std::size_t s = 0; s < signals.size(); ++s) {
        for (const Series* curve : curves) {
            if (m_length.contains(curve->duration()))
                tests[s].push_back(traitsOf(*curve, signals[s]));
        }
        std::vector<Traits> read = tests[s];
        std::erase_if(read, [](const Traits& test) { return test.count < 2; });
        m_signals.push_back(normOf(signals[s], std::move(read)));
    }
    for (std::size_t s = 0; s < signals.size(); ++s)
        findWitness(m_signals[s], tests[s], tests);
}

Doubts TestNorms::doubtsAbout(const Series& curve) const
{
    using Kind = Doubt::Kind;
    Doubts doubts;
    const double length = curve.duration();
    const bool usual = m_length.contains(length);
    bool endsOddly = false;
    std::vector<Traits> traits;
    traits.reserve(m_signals.size());
    for (const OfSignal& norm : m_signals)
        traits.push_back(traitsOf(curve, norm.signal));
    for (std::size_t s = 0; s < m_signals.size(); ++s) {
        const OfSignal& norm = m_signals[s];
        const Traits& test = traits[s];
        const bool mayRest =
            norm.witness < 0 || norm.witnessed.contains(traits[norm.witness].middle());
        checkSignal(norm, test, mayRest, usual ? length : std::min(length, m_usualLength), doubts);
        endsOddly = endsOddly || test.last < norm.ending.from || test.last > norm.ending.to;
    }
    if (!usual)
        doubts.insert(
            doubts.begin(),
            {length < m_length.from ? Kind::Short : Kind::Long, {}, length, m_usualLength});
    else if (doubts.empty() && endsOddly && length < 0.9 * m_usualLength)
        doubts.push_back({Kind::CutOff, {}, length, m_usualLength});
    return doubts;
}

} // namespace lg
