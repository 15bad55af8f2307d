#pragma once

#include <QJsonObject>
#include <QMap>
#include <QStringList>

#include <vector>

namespace lg {

/// A setting that describes itself, so that dialogs, `--set` and the help need not know it.
struct Setting
{
    enum class Type { Integer, Real, Choice, Text, Signal, SignalList, Condition };

    QString key;
    QString title;
    QString help;
    Type type = Type::Real;
    QString standard; ///< The default.
    double minimum = 0;
    double maximum = 0;
    QStringList choices;

    static Setting integer(const QString& key, const QString& title, const QString& help,
                           int standard, int minimum, int maximum);
    static Setting real(const QString& key, const QString& title, const QString& help,
                        double standard, double minimum, double maximum);
    /// The first choice is the default.
    static Setting choice(const QString& key, const QString& title, const QString& help,
                          const QStringList& choices);
};
using SettingList = std::vector<Setting>;

/// Keys and values as a user gave them.
using SettingValues = QMap<QString, QString>;

QJsonObject jsonOf(const SettingValues& values);
SettingValues valuesOf(const QJsonObject& object);

/// Checked values for every setting of a list.
class Settings
{
public:
    Settings() = default;
    /// Throws a UsageError for an unknown key or a value that is not allowed.
    Settings(const SettingList& known, const SettingValues& given);

    QString text(const QString& key) const { return m_values.value(key); }
    double real(const QString& key) const { return text(key).toDouble(); }
    int integer(const QString& key) const { return text(key).toInt(); }
    /// The items of a comma-separated value.
    QStringList list(const QString& key) const;
    const SettingValues& values() const { return m_values; }

private:
    SettingValues m_values;
};

/// Splits at commas; an item that has a comma itself stands in double quotes.
QStringList splitList(const QString& text);
QString joinList(const QStringList& items);

} // namespace lg
