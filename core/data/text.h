#pragma once

#include "core/data/error.h"

#include <QStringList>

#include <algorithm>
#include <span>

namespace lg {

// For programs: the same in every language, and empty for a missing value.

/// The shortest text that reads back as the same number.
QString plainNumber(double value);
/// ISO 8601 in UTC, with milliseconds where there are any, if `dated`; else plain seconds.
QString plainTime(double seconds, bool dated);

// For people: in the user's locale, and a dash for a missing value.

QString shownNumber(double value, int significantDigits = 3);
/// With its unit, and enough digits to show a change of `difference`.
QString shownQuantity(double value, double difference, const QString& unit);
QString shownCount(double count);
/// "1.2 GB".
QString shownBytes(double bytes);
QString shownPercent(double fraction);
/// With no decimals.
QString shownRoughPercent(double fraction);
QString shownMoney(double amount, const QString& currency);
/// "2.5 h", in the largest unit that fits.
QString shownDuration(double seconds);
/// For QDateTime, with a year of four digits.
QString shownDateFormat();
/// Date and time in shownZone() if `dated`; else seconds.
QString shownTime(double seconds, bool dated);
/// With the zone, for a time that stands in a sentence.
QString shownMoment(double seconds);
/// "Time (Berlin)", for what stands above times.
QString withZone(const QString& title);
/// With the digits that tell it from 1.
QString shownScore(double score, int significantDigits = 3);

/// The candidate that takes the fewest edits to become `name`.
QString nearestName(const QString& name, const QStringList& candidates);

/// One value of an enumeration: its fixed key for storage and the command line, and its title.
template <typename Enum>
struct Word
{
    Enum value;
    const char* key;
    const char* title; ///< Untranslated, in the context lg::Tr.
};

// An enumeration takes part by declaring `std::span<const Word<Enum>> wordsFor(Enum)`.

template <typename Enum>
const Word<Enum>& wordOf(Enum value)
{
    const auto words = wordsFor(value);
    return *std::ranges::find(words, value, &Word<Enum>::value);
}

template <typename Enum>
QString keyOf(Enum value)
{
    return wordOf(value).key;
}

template <typename Enum>
QString titleOf(Enum value)
{
    return Tr::tr(wordOf(value).title);
}

template <typename Enum>
QStringList keysOf()
{
    QStringList keys;
    for (const auto& word : wordsFor(Enum{}))
        keys << word.key;
    return keys;
}

/// The value with this key. Throws a UsageError that lists the keys when there is none.
template <typename Enum>
Enum fromKey(const QString& key)
{
    for (const auto& word : wordsFor(Enum{})) {
        if (key.compare(QLatin1String(word.key), Qt::CaseInsensitive) == 0)
            return word.value;
    }
    throw UsageError(
        Tr::tr("\"%1\" is not known here. Use one of: %2.").arg(key, keysOf<Enum>().join(", ")));
}

} // namespace lg
