#include "core/io/values/scanned_code.h"

#include "core/data/error.h"

#include <QRegularExpression>
#include <QUrl>

namespace lg {
namespace {

constexpr QChar groupSeparator{0x1d};

QRegularExpression expressionOf(const QString& pattern)
{
    if (!pattern.contains("{unit}"))
        return QRegularExpression(pattern);
    const QString escaped = QRegularExpression::escape(pattern);
    return QRegularExpression(
        QRegularExpression::anchoredPattern(QString(escaped)
                                                .replace(R"(\{unit\})", "(.+?)")
                                                .replace(R"(\*)", ".*?")
                                                .replace(R"(\?)", ".")));
}

/// Scanners send the control characters as they are, as pictures of them, or spelt out.
QString withPlainSeparators(QString code)
{
    static const QRegularExpression separator(
        R"([<{\[](?:GS|RS|EOT|FNC1|0x1[DE]|0?(?:29|30|04))[>}\]]|\((?:GS|RS|EOT|FNC1)\)|~d0(?:29|30|04)|\\(?:x|u00)(?:1[DE]|04))"
        R"(|\^[\]^D]|[\x{00}-\x{1f}|~␝␞␄↔▲♦⌂§¶])",
        QRegularExpression::CaseInsensitiveOption);
    static const QRegularExpression symbology(R"(^\][A-Za-z]\d)");
    return code.remove(symbology).replace(separator, groupSeparator);
}

/// The length of a GS1 element that needs no separator after it, with its identifier; else 0.
int fixedLength(QStringView element)
{
    const int prefix = element.first(2).toInt();
    if (prefix <= 4)
        return prefix == 0 ? 20 : prefix == 4 ? 18 : 16;
    if (prefix >= 11 && prefix <= 20)
        return prefix == 20 ? 4 : 8;
    return prefix >= 31 && prefix <= 36 ? 10 : prefix == 41 ? 16 : 0;
}

/// The field from its first element of variable length on.
QString afterFixedElements(QString field)
{
    while (field.size() > 2 && field[0].isDigit() && field[1].isDigit() && fixedLength(field) > 0)
        field = field.mid(fixedLength(field));
    return field;
}

QStringList gs1Serials(const QStringList& fields)
{
    QStringList serials;
    for (const QString& field : fields) {
        if (const QString rest = afterFixedElements(field); rest.startsWith("21"))
            serials << rest.mid(2);
    }
    return serials;
}

/// Where the scanner drops the separators, a serial number is still certain enough before a date,
/// and at the end after a lot number.
QStringList unseparatedSerials(const QString& code)
{
    static const QRegularExpression beforeDates(
        R"(^21(.+?)(?:1[1357]\d\d(?:0[1-9]|1[0-2])[0-3]\d)+(?:10.+)?$)");
    const QString rest = afterFixedElements(code);
    const qsizetype serial = rest.indexOf("21", 3);
    const bool afterLot = rest.startsWith("10") && serial > 0 && serial == rest.lastIndexOf("21");
    return {beforeDates.match(rest).captured(1), afterLot ? rest.mid(serial + 2) : QString()};
}

/// Format 05 holds GS1 elements, 06 data identifiers, and 12 text identifiers.
QStringList envelopeSerials(const QString& code)
{
    static const QRegularExpression header(R"(^\[\)>([^\d]*)(\d\d)([^\w]?))");
    const auto match = header.match(code);
    QString body = code.mid(match.capturedLength());
    // Whatever follows the header and the format is what this scanner sends for a separator.
    for (const QString& separator : {match.captured(1), match.captured(3)}) {
        if (!separator.isEmpty())
            body.replace(separator, groupSeparator);
    }
    const QStringList fields = body.split(groupSeparator, Qt::SkipEmptyParts);
    if (match.captured(2) == "05")
        return gs1Serials(fields);
    QStringList serials;
    for (const QString identifier : {"SER ", "SEQ ", "S", "25S", "1S"}) {
        for (const QString& field : fields) {
            if (field.startsWith(identifier) && (identifier != "S" || match.captured(2) != "12"))
                serials << field.mid(identifier.size());
        }
    }
    return serials;
}

QStringList standardSerials(const QString& scanned)
{
    static const QRegularExpression bracketed(R"(^(?:\(\d{2,4}\)[^()]*)*\(21\)([^(\x{1d}]+))");
    static const QRegularExpression link(R"(^https?://.*/01/\d{8,14}/(?:.*/)?21/([^/?#]+))");
    static const QRegularExpression product(R"(^\x{1d}?0[12]\d{14})");
    const QString code = withPlainSeparators(scanned);
    if (code.startsWith("[)>"))
        return envelopeSerials(code);
    if (const auto match = bracketed.match(code); match.hasMatch())
        return {match.captured(1)};
    if (const auto match = link.match(scanned); match.hasMatch())
        return {QUrl::fromPercentEncoding(match.captured(1).toUtf8())};
    // A plain name may begin with 21 too, so something else must show that this is GS1.
    if (!product.match(code).hasMatch() && !code.contains(groupSeparator) &&
        !scanned.startsWith(']'))
        return {};
    if (code.indexOf(groupSeparator, 1) > 0)
        return gs1Serials(code.split(groupSeparator, Qt::SkipEmptyParts));

    static const QRegularExpression chosenSeparator(R"([^\w./-])");
    const QString whole = QString(code).remove(groupSeparator);
    return gs1Serials({whole}) + gs1Serials(whole.split(chosenSeparator, Qt::SkipEmptyParts)) +
           unseparatedSerials(whole);
}

} // namespace

QStringList unitNamesIn(const QString& code, const QString& pattern)
{
    QStringList names;
    if (!pattern.isEmpty())
        names << expressionOf(pattern).match(code).captured(1);
    names << code << standardSerials(code);
    for (QString& name : names)
        name = name.trimmed();
    names.removeAll(QString());
    names.removeDuplicates();
    return names;
}

void checkScanPattern(const QString& pattern)
{
    const QRegularExpression expression = expressionOf(pattern);
    if (!pattern.isEmpty() && (!expression.isValid() || expression.captureCount() < 1))
        throw UsageError(Tr::tr("The pattern does not say where the unit's name is. Write it like "
                                "this: PN*;SN{unit};*"));
}

} // namespace lg
