#pragma once

#include <QMap>

namespace lg {

/// The languages that the program speaks: each code with the language's own name.
QMap<QString, QString> languages();

/// The user's last choice; before that, the system's language, or English.
QString savedLanguage();
void saveLanguage(const QString& code);
QString currentLanguage();
/// Text made from now on is in this language, and numbers and dates are written its way. Throws a
/// UsageError for one that is not among languages().
void applyLanguage(const QString& code);

} // namespace lg
