#include "core/data/text.h"

#include "core/data/plant_time.h"

#include "core/data/statistics.h"

#include <QDateTime>
#include <QLocale>

#include <array>
#include <charconv>
#include <cmath>

namespace lg {
namespace {

const char* const dash = "–";

QDateTime utcOf(double seconds)
{
    return QDateTime::fromMSecsSinceEpoch(std::llround(seconds * 1000), Qt::UTC);
}

std::size_t editDistance(const QString& a, const QString& b)
{
    Rows row = allRows(b.size() + 1);
    for (const QChar letter : a) {
        std::size_t diagonal = row[0]++;
        for (qsizetype j = 1; j <= b.size(); ++j) {
            const std::size_t replaced = diagonal + (letter == b[j - 1] ? 0 : 1);
            diagonal = std::exchange(row[j], std::min({replaced, row[j] + 1, row[j - 1] + 1}));
        }
    }
    return row.back();
}

} // namespace

QString plainNumber(double value)
{
    if (std::isnan(value))
        return {};
    const bool moderate = value == 0 || (std::abs(value) >= 1e-4 && std::abs(value) < 1e15);
    std::array<char, 48> text{};
    const char* end =
        std::to_chars(text.begin(), text.end(), value,
                      moderate ? std::chars_format::fixed : std::chars_format::scientific)
            .ptr;
    return QString::fromLatin1(text.data(), end - text.data());
}

QString plainTime(double seconds, bool dated)
{
    if (!dated || !std::isfinite(seconds))
        return plainNumber(seconds);
    const QDateTime time = utcOf(seconds);
    return time.toString(time.time().msec() == 0 ? Qt::ISODate : Qt::ISODateWithMs);
}

QString shownNumber(double value, int significantDigits)
{
    if (std::isnan(value))
        return dash;
    const bool whole =
        std::abs(value) >= std::pow(10, significantDigits - 1) && std::abs(value) < 1e12;
    return whole ? QLocale().toString(value, 'f', 0)
                 : QLocale().toString(value + 0.0, 'g', significantDigits);
}

QString shownQuantity(double value, double difference, const QString& unit)
{
    const double ratio = std::abs(value / difference);
    const int digits = std::isfinite(ratio) ? std::clamp(int(std::log10(ratio + 1)) + 2, 3, 7) : 3;
    return (shownNumber(value, digits) + ' ' + unit).trimmed();
}

QString shownCount(double count)
{
    return std::isnan(count) ? dash : QLocale().toString(count, 'f', 0);
}

QString shownBytes(double bytes)
{
    return QLocale().formattedDataSize(qint64(bytes), 1, QLocale::DataSizeSIFormat);
}

QString shownPercent(double fraction)
{
    if (std::isnan(fraction))
        return dash;
    const int decimals = fraction > 0 && fraction < 0.001 ? 3 : 1;
    return QLocale().toString(100 * fraction, 'f', decimals) + QLocale().percent();
}

QString shownRoughPercent(double fraction)
{
    return std::isnan(fraction) ? dash
                                : QLocale().toString(100 * fraction, 'f', 0) + QLocale().percent();
}

QString shownMoney(double amount, const QString& currency)
{
    if (std::isnan(amount))
        return dash;
    const int decimals = std::abs(amount) < 100 && amount != std::round(amount) ? 2 : 0;
    return (QLocale().toString(amount, 'f', decimals) + QChar::Nbsp + currency).trimmed();
}

QString shownDuration(double seconds)
{
    if (std::isnan(seconds))
        return dash;
    if (std::abs(seconds) >= 2 * 86400)
        return Tr::tr("%1 days").arg(shownNumber(seconds / 86400));
    if (std::abs(seconds) >= 2 * 3600)
        return Tr::tr("%1 h").arg(shownNumber(seconds / 3600, 2));
    if (std::abs(seconds) >= 300)
        return Tr::tr("%1 min").arg(shownNumber(seconds / 60, 2));
    return Tr::tr("%1 s").arg(shownNumber(seconds));
}

QString shownDateFormat()
{
    // English has no one order of day and month, so it gets the unambiguous one.
    const QLocale locale;
    if (locale.language() == QLocale::English || locale.language() == QLocale::C)
        return "yyyy-MM-dd";
    QString format = locale.dateFormat(QLocale::ShortFormat);
    return format.contains("yyyy") ? format : format.replace("yy", "yyyy");
}

QString shownTime(double seconds, bool dated)
{
    if (!std::isfinite(seconds))
        return dash;
    if (!dated)
        return Tr::tr("%1 s").arg(shownNumber(seconds, 6));
    const QTimeZone zone = shownZone();
    const double local = seconds + offsetAt(seconds, zone);
    const QDateTime time = utcOf(local);
    const QString text = QLocale().toString(
        time, shownDateFormat() + (time.time().second() == 0 ? " HH:mm" : " HH:mm:ss"));
    const bool comesTwice = instantOf(local, zone) != instantOf(local, zone, infinity);
    return comesTwice ? text + ' ' + zone.abbreviation(utcOf(seconds)) : text;
}

QString shownMoment(double seconds)
{
    const QString text = shownTime(seconds, true);
    const QString zone =
        std::isfinite(seconds) ? shownZone().abbreviation(utcOf(seconds)) : QString();
    return text.endsWith(zone) ? text : text + ' ' + zone;
}

QString withZone(const QString& title)
{
    return title + " (" + QString(shownZone().id()).section('/', -1).replace('_', ' ') + ')';
}

QString shownScore(double score, int significantDigits)
{
    // A taught model's chances crowd below 1.
    const int nines = score > 0.99 && score < 1 ? int(-std::log10(1 - score)) : 0;
    return shownNumber(score, std::clamp(nines + 2, significantDigits, 9));
}

QString nearestName(const QString& name, const QStringList& candidates)
{
    const auto best = std::ranges::min_element(candidates, {}, [&](const QString& candidate) {
        return double(editDistance(name.toLower(), candidate.toLower())) /
               double(1 + std::max(name.size(), candidate.size()));
    });
    return best == candidates.end() ? QString() : *best;
}

} // namespace lg
