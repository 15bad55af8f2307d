#include "core/data/plant_time.h"

#include "core/data/settings.h"

#include <array>
#include <mutex>

namespace lg {
namespace {

constexpr double secondsPerDay = 86'400;

std::mutex shownZoneMutex;
QTimeZone zoneOnShow;

double localMidnight(double time, const QTimeZone& zone)
{
    return secondsPerDay * std::floor((time + offsetAt(time, zone)) / secondsPerDay);
}

} // namespace

int offsetAt(double time, const QTimeZone& zone)
{
    return zone.offsetFromUtc(
        QDateTime::fromSecsSinceEpoch(qint64(std::floor(std::clamp(time, -1e11, 1e11))), Qt::UTC));
}

double instantOf(double local, const QTimeZone& zone, double near)
{
    const int before = offsetAt(local - secondsPerDay, zone);
    const int after = offsetAt(local + secondsPerDay, zone);
    const bool earlyExists = offsetAt(local - before, zone) == before;
    const bool lateExists = offsetAt(local - after, zone) == after;
    const bool lateIsNearer = near > local - (before + after) / 2.0;
    return local - (lateExists && (!earlyExists || lateIsNearer) ? after : before);
}

QTimeZone shownZone()
{
    const std::scoped_lock lock(shownZoneMutex);
    return zoneOnShow.isValid() ? zoneOnShow : QTimeZone::utc();
}

void setShownZone(const QTimeZone& zone)
{
    const std::scoped_lock lock(shownZoneMutex);
    zoneOnShow = zone;
}

std::span<const Word<Span>> wordsFor(Span)
{
    static constexpr auto words = std::to_array<Word<Span>>({
        {Span::ThisShift, "this-shift", QT_TRANSLATE_NOOP("lg::Tr", "This shift")},
        {Span::LastShift, "last-shift", QT_TRANSLATE_NOOP("lg::Tr", "Last shift")},
        {Span::Today, "today", QT_TRANSLATE_NOOP("lg::Tr", "Today")},
        {Span::Yesterday, "yesterday", QT_TRANSLATE_NOOP("lg::Tr", "Yesterday")},
        {Span::Week, "week", QT_TRANSLATE_NOOP("lg::Tr", "7 days")},
        {Span::Month, "month", QT_TRANSLATE_NOOP("lg::Tr", "30 days")},
        {Span::All, "all", QT_TRANSLATE_NOOP("lg::Tr", "All time")},
    });
    return words;
}

PlantTime::Turn PlantTime::dayAt(double time) const
{
    const double midnight = localMidnight(time, zone);
    return {plainTime(midnight, true).section('T', 0, 0),
            {instantOf(midnight, zone), justBefore(instantOf(midnight + secondsPerDay, zone))}};
}

PlantTime::Turn PlantTime::shiftAt(double time) const
{
    Turn turn;
    for (const double day : {-1, 0, 1}) {
        for (const Shift& shift : shifts) {
            const double start =
                instantOf(localMidnight(time, zone) + day * secondsPerDay + shift.start, zone);
            if (start > time)
                return {turn.name, {turn.stretch.from, justBefore(start)}};
            turn = {shift.name, {start}};
        }
    }
    return turn;
}

Stretch PlantTime::periodOf(Span span, double now) const
{
    const Stretch today = dayAt(now).stretch;
    const auto lastDays = [&](int count) {
        return Stretch{instantOf(localMidnight(now, zone) - (count - 1) * secondsPerDay, zone),
                       today.to};
    };
    switch (span) {
    case Span::ThisShift:
        return shiftAt(now).stretch;
    case Span::LastShift:
        return shiftAt(shiftAt(now).stretch.from - 1).stretch;
    case Span::Today:
        return today;
    case Span::Yesterday:
        return dayAt(today.from - 1).stretch;
    case Span::Week:
        return lastDays(7);
    case Span::Month:
        return lastDays(30);
    case Span::All:
        break;
    }
    return {};
}

QString PlantTime::shiftsText() const
{
    QStringList items;
    for (const Shift& shift : shifts)
        items << shift.name + '=' + QTime(0, 0).addSecs(shift.start).toString("HH:mm");
    return joinList(items);
}

void PlantTime::setShifts(const QString& text)
{
    std::vector<Shift> given;
    bool sound = true;
    for (const QString& item : splitList(text)) {
        const QTime start = QTime::fromString(item.section('=', -1).trimmed(), "H:mm");
        const Shift shift{item.section('=', 0, -2).trimmed(), start.msecsSinceStartOfDay() / 1000};
        sound = sound && item.contains('=') && start.isValid() && !shift.name.isEmpty() &&
                std::ranges::find(given, shift.start, &Shift::start) == given.end();
        given.push_back(shift);
    }
    if (!sound || given.empty())
        throw UsageError(
            Tr::tr("The shifts cannot be read. Give each a name and a start of its own, "
                   "as in Early=06:00, Late=14:00, Night=22:00."));
    std::ranges::sort(given, {}, &Shift::start);
    shifts = std::move(given);
}

} // namespace lg
