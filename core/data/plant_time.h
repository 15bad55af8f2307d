#pragma once

#include "core/data/series.h"
#include "core/data/text.h"

#include <QTimeZone>

/// Times are seconds since 1970. A "local" one counts them on a zone's clocks instead.
namespace lg {

int offsetAt(double time, const QTimeZone& zone);
/// The instant at which the zone's clocks show `local`. In the hour that comes twice, it is the one
/// nearer to `near`; in the hour that is left out, that at which the clocks would have shown it.
double instantOf(double local, const QTimeZone& zone, double near = -1e18);

/// The zone in which this program shows times to people. UTC until it is set.
QTimeZone shownZone();
void setShownZone(const QTimeZone& zone);

/// The periods that are one click away.
enum class Span { ThisShift, LastShift, Today, Yesterday, Week, Month, All };
std::span<const Word<Span>> wordsFor(Span);

/// The plant's zone and shifts.
struct PlantTime
{
    struct Shift
    {
        QString name;
        /// Seconds after midnight. It lasts until the next one begins.
        int start = 0;
        bool operator==(const Shift&) const = default;
    };
    /// A day or one turn of a shift.
    struct Turn
    {
        /// A day's is its date in ISO 8601.
        QString name;
        Stretch stretch{infinity, -infinity};
    };

    QTimeZone zone = QTimeZone::utc();
    /// By their start; never empty.
    std::vector<Shift> shifts{{"1", 6 * 3600}, {"2", 14 * 3600}, {"3", 22 * 3600}};

    Turn dayAt(double time) const;
    Turn shiftAt(double time) const;
    Stretch periodOf(Span span, double now) const;

    /// "Early=06:00,Late=14:00".
    QString shiftsText() const;
    /// Throws a UsageError.
    void setShifts(const QString& text);
    bool operator==(const PlantTime&) const = default;
};

} // namespace lg
