#pragma once

#include "core/data/settings.h"

#include <QWidget>

namespace lg {

/// A form for any list of self-describing settings.
class SettingsForm : public QWidget
{
    Q_OBJECT

public:
    /// `signalNames` are what Signal and SignalList settings can be set to.
    SettingsForm(const SettingList& settings, const QStringList& signalNames,
                 const SettingValues& values = {});

    /// Those that differ from their default.
    const SettingValues& values() const { return m_values; }
    /// Shows what the settings that are left open have been worked out to be.
    void showGuesses(const SettingValues& guesses);
    /// Draws the eye to one setting; to none for an empty key.
    void highlight(const QString& key);

Q_SIGNALS:
    void edited();

private:
    QWidget* makeEditor(const Setting& setting, const QStringList& signalNames);
    QWidget* makeConditionEditor(const Setting& setting, const QStringList& signalNames,
                                 const QString& value);
    void change(const Setting& setting, const QString& value);

    SettingValues m_values;
};

/// A choice's key in the user's language.
QString choiceTitle(const QString& key);

} // namespace lg
