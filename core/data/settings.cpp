#include "core/data/settings.h"

#include "core/data/text.h"

namespace lg {
namespace {

void checkValue(const Setting& setting, const QString& value)
{
    if (setting.type == Setting::Type::Choice && !setting.choices.contains(value)) {
        throw UsageError(Tr::tr("The setting %1 cannot be \"%2\". Use one of: %3.")
                             .arg(setting.key, value, setting.choices.join(", ")));
    }
    const bool whole = setting.type == Setting::Type::Integer;
    if (!whole && setting.type != Setting::Type::Real)
        return;
    bool readable = false;
    const double number = whole ? value.toInt(&readable) : value.toDouble(&readable);
    if (readable && number >= setting.minimum && number <= setting.maximum)
        return;
    const QString message =
        whole ? Tr::tr("The setting %1 cannot be \"%2\". Use a whole number from %3 to %4.")
              : Tr::tr("The setting %1 cannot be \"%2\". Use a number from %3 to %4.");
    throw UsageError(message.arg(setting.key, value, plainNumber(setting.minimum),
                                 plainNumber(setting.maximum)));
}

} // namespace

Setting Setting::integer(const QString& key, const QString& title, const QString& help,
                         int standard, int minimum, int maximum)
{
    return {key,
            title,
            help,
            Type::Integer,
            QString::number(standard),
            double(minimum),
            double(maximum)};
}

Setting Setting::real(const QString& key, const QString& title, const QString& help,
                      double standard, double minimum, double maximum)
{
    return {key, title, help, Type::Real, plainNumber(standard), minimum, maximum};
}

Setting Setting::choice(const QString& key, const QString& title, const QString& help,
                        const QStringList& choices)
{
    return {key, title, help, Type::Choice, choices.first(), 0, 0, choices};
}

QJsonObject jsonOf(const SettingValues& values)
{
    QJsonObject object;
    for (const QString& key : values.keys())
        object[key] = values[key];
    return object;
}

SettingValues valuesOf(const QJsonObject& object)
{
    SettingValues values;
    for (const QString& key : object.keys())
        values[key] = object[key].toString();
    return values;
}

Settings::Settings(const SettingList& known, const SettingValues& given)
{
    for (const Setting& setting : known) {
        m_values[setting.key] = given.value(setting.key, setting.standard).trimmed();
        checkValue(setting, m_values[setting.key]);
    }
    for (const QString& key : given.keys()) {
        if (!m_values.contains(key))
            throw UsageError(Tr::tr("There is no setting \"%1\" here. Use one of: %2.")
                                 .arg(key, m_values.keys().join(", ")));
    }
}

QStringList Settings::list(const QString& key) const
{
    return splitList(text(key));
}

QStringList splitList(const QString& text)
{
    QStringList items{QString()};
    bool quoted = false;
    for (const QChar c : text) {
        if (c == '"')
            quoted = !quoted;
        else if (c == ',' && !quoted)
            items.emplace_back();
        else
            items.last() += c;
    }
    for (QString& item : items)
        item = item.trimmed();
    items.removeAll(QString());
    return items;
}

QString joinList(const QStringList& items)
{
    QStringList quoted;
    for (const QString& item : items)
        quoted << (item.contains(',') ? '"' + item + '"' : item);
    return quoted.join(',');
}

} // namespace lg
