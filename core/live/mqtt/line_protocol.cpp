#include "core/live/mqtt/line_protocol.h"

#include <QJsonObject>
#include <QRegularExpression>

namespace lg {
namespace {

/// Splits where the separator is neither behind a backslash nor in double quotes.
QStringList splitUnescaped(const QString& text, QChar separator)
{
    QStringList parts{QString()};
    bool quoted = false;
    bool escaped = false;
    for (const QChar letter : text) {
        if (!escaped && !quoted && letter == separator) {
            parts << QString();
            continue;
        }
        quoted = quoted != (!escaped && letter == '"');
        escaped = !escaped && letter == '\\';
        parts.last() += letter;
    }
    return parts;
}

QString unescaped(QString text)
{
    static const QRegularExpression escape(R"(\\([ ,=]))");
    return text.replace(escape, "\\1");
}

/// Undefined for what is no field's value.
QJsonValue fieldValue(QString text)
{
    if (text.startsWith('"'))
        return text;
    if (QStringList{"t", "true", "f", "false"}.contains(text, Qt::CaseInsensitive))
        return text.startsWith('t', Qt::CaseInsensitive);
    if (text.endsWith('i') || text.endsWith('u'))
        text.chop(1);
    bool readable = false;
    const double number = text.toDouble(&readable);
    return readable ? QJsonValue(number) : QJsonValue(QJsonValue::Undefined);
}

} // namespace

QJsonArray metricsOfLines(const QByteArray& text)
{
    QJsonArray metrics;
    for (const QString& line : QString::fromUtf8(text).split('\n', Qt::SkipEmptyParts)) {
        const QStringList parts = splitUnescaped(line.trimmed(), ' ');
        if (parts.size() < 2 || parts.size() > 3)
            return {};
        const QStringList series = splitUnescaped(parts[0], ',');
        QJsonObject tags;
        for (const QString& tag : series.mid(1)) {
            const QStringList pair = splitUnescaped(tag, '=');
            tags[unescaped(pair[0])] = unescaped(pair.value(1));
        }
        QJsonObject fields;
        for (const QString& field : splitUnescaped(parts[1], ',')) {
            const QStringList pair = splitUnescaped(field, '=');
            const QJsonValue value = fieldValue(pair.value(1));
            if (value.isUndefined())
                return {};
            fields[unescaped(pair[0])] = value;
        }
        metrics << QJsonObject{{"name", unescaped(series[0])},
                               {"tags", tags},
                               {"fields", fields},
                               {"timestamp", parts.value(2).toDouble()}};
    }
    return metrics;
}

} // namespace lg
