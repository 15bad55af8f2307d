#include "core/data/doubt.h"

#include <array>

namespace lg {

std::span<const Word<Check>> wordsFor(Check)
{
    static constexpr auto words = std::to_array<Word<Check>>({
        {Check::Range, "range", QT_TRANSLATE_NOOP("lg::Tr", "Plausible readings")},
        {Check::Frozen, "frozen", QT_TRANSLATE_NOOP("lg::Tr", "Not frozen")},
        {Check::Coverage, "coverage", QT_TRANSLATE_NOOP("lg::Tr", "No readings missing")},
        {Check::Length, "length", QT_TRANSLATE_NOOP("lg::Tr", "Usual length")},
    });
    return words;
}

Check Doubt::check() const
{
    switch (kind) {
    case Kind::Implausible:
    case Kind::Spike:
        return Check::Range;
    case Kind::Flat:
    case Kind::Stuck:
        return Check::Frozen;
    case Kind::Sparse:
    case Kind::Hole:
        return Check::Coverage;
    case Kind::Short:
    case Kind::Long:
    case Kind::CutOff:
        break;
    }
    return Check::Length;
}

QString Doubt::sentence() const
{
    const auto reading = [this](double value) { return shownQuantity(value, value, signal.unit); };
    switch (kind) {
    case Kind::Short:
    case Kind::CutOff:
        return Tr::tr("The test ends after %1, where %2 is usual: check that it ran to its end, "
                      "then retest.")
            .arg(shownDuration(found), shownDuration(usual));
    case Kind::Long:
        return Tr::tr("The test took %1, where %2 is usual: check the tester and its unit of time, "
                      "then retest.")
            .arg(shownDuration(found), shownDuration(usual));
    case Kind::Implausible:
        return Tr::tr("%1 reads %2, far outside its usual range: check the sensor, then retest.")
            .arg(signal.name, reading(found));
    case Kind::Spike:
        return Tr::tr("%1 jumps to %2 for one reading: check the sensor, then retest.")
            .arg(signal.name, reading(found));
    case Kind::Flat:
        return Tr::tr("%1 reads %2 throughout: check the sensor, then retest.")
            .arg(signal.name, reading(found));
    case Kind::Stuck:
        return Tr::tr("%1 stays at %2 for %3: check the sensor, then retest.")
            .arg(signal.name, reading(usual), shownDuration(found));
    case Kind::Sparse:
        return Tr::tr("%1 has only %2 of about %3 readings: check the sensor and its connection, "
                      "then retest.")
            .arg(signal.name, shownCount(found), shownCount(usual));
    case Kind::Hole:
        break;
    }
    return Tr::tr("%1 has no reading for %2: check the sensor and its connection, then retest.")
        .arg(signal.name, shownDuration(found));
}

} // namespace lg
