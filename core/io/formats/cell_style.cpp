#include "core/io/formats/cell_style.h"

#include "core/data/text.h"
#include "core/io/values/written_time.h"

#include <QRegularExpression>
#include <QTime>

#include <algorithm>
#include <cmath>

namespace lg {
namespace {

CellStyle::Kind builtInCellKind(int id)
{
    const auto in = [id](int first, int last) { return id >= first && id <= last; };
    if (in(18, 21) || in(32, 33) || in(45, 47))
        return CellStyle::Kind::Clock;
    // Those from 27 and from 50 are East Asian.
    return in(14, 22) || in(27, 36) || in(50, 58) ? CellStyle::Kind::Date : CellStyle::Kind::Number;
}

} // namespace

CellStyle cellStyleOf(int formatId, const QString& code)
{
    if (code.isEmpty())
        return {builtInCellKind(formatId)};
    // Quoted and escaped text, padding, fills, and colours, conditions and locales; not [h].
    static const QRegularExpression decoration(
        R"("[^"]*"|[\\_*].|\[(?!(h+|m+|s+)\])[^\]]*\]|general|standard)");
    static const QRegularExpression secondsFraction(R"((?<=s|s\])[.,]0+)");
    static const QRegularExpression digit("[0#?]");
    static const QRegularExpression zeros("^[#0 -]+$");
    static const QRegularExpression date("[dy]|mmm");
    static const QRegularExpression clock(R"([hs]|\[m)");
    // The later sections are for negative numbers, zero and text.
    const QString section =
        code.toLower().remove(decoration).section(';', 0, 0).remove(secondsFraction);
    if (section.contains(digit)) {
        constexpr qsizetype mostDigits = 40;
        const int digits = int(std::min(section.count('0'), mostDigits));
        return {.digits = digits > 1 && section.contains(zeros) ? digits : 0};
    }
    if (section.contains(date))
        return {CellStyle::Kind::Date};
    return {section.contains(clock) ? CellStyle::Kind::Clock : CellStyle::Kind::Number};
}

std::string CellWriter::number(double value, CellStyle style) const
{
    if (style.kind == CellStyle::Kind::Number || !(value >= 0 && value < 1e6)) {
        std::string written = m_numbers(value);
        if (value >= 0 && value < 1e17 && value == std::floor(value) &&
            std::ssize(written) < style.digits)
            written.insert(0, style.digits - written.size(), '0');
        return written;
    }
    if (style.kind == CellStyle::Kind::Date || value > 10'000) {
        const double days = value + (m_from1904 ? 1462 : 0);
        return plainTime(secondsOfExcelDays(days), true).chopped(1).toStdString();
    }
    const qint64 ms = std::llround(value * 86'400'000);
    return std::to_string(ms / 3'600'000) + QTime::fromMSecsSinceStartOfDay(int(ms % 3'600'000))
                                                .toString(":mm:ss.zzz")
                                                .toStdString();
}

std::string CellWriter::number(const QString& stored, CellStyle style) const
{
    bool valid = false;
    const double value = stored.toDouble(&valid);
    // A long serial number has more digits than a double.
    const bool serial =
        value >= 1e15 && std::ranges::all_of(stored, [](QChar c) { return c.isDigit(); });
    return valid && !serial ? number(value, style) : text(stored);
}

std::string CellWriter::text(QString value)
{
    // A cell's own apostrophe is text, where a CSV export's is a guard that cellText() removes.
    if (value.startsWith('\'') && looksLikeFormula(value))
        value.prepend('\'');
    return value.toStdString();
}

} // namespace lg
