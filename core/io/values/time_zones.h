#pragma once

#include <QTimeZone>

namespace lg {

/// By its name in the tz database, an offset such as "UTC +02:00" or "GMT-5", an abbreviation such
/// as CET, or as Windows writes it. Invalid if it is none of these.
QTimeZone zoneNamed(const QString& text);

/// The same, but throws a UsageError.
QTimeZone requireZone(const QString& text);

/// What a file's preamble gives as its time zone; empty if it gives none.
QString zoneStatedIn(const QString& preamble);
/// The zone in a time column's title, as in "Date Time, GMT-05:00"; empty if there is none.
QString zoneInTitle(const QString& title);

} // namespace lg
