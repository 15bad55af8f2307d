#include "ui/kit/language.h"

#include "core/data/error.h"

#include <QLibraryInfo>
#include <QLocale>
#include <QSettings>
#include <QTranslator>

/// Keeps the linker from dropping the compiled translations. The macro fails inside a namespace.
static void linkTranslations()
{
    Q_INIT_RESOURCE(translations);
}

namespace lg {
namespace {

constexpr const char* languageProperty = "language";

/// The system's own variety of the language where it has one, such as Swiss German.
QLocale localeFor(const QString& code)
{
    const QLocale usual(code);
    return code != "en" && QLocale::system().language() == usual.language() ? QLocale::system()
                                                                            : usual;
}

} // namespace

QMap<QString, QString> languages()
{
    return {{"de", "Deutsch"}, {"en", "English"}, {"es", "Español"}, {"it", "Italiano"}};
}

QString savedLanguage()
{
    const QString code =
        QSettings().value("language", QLocale::system().name().section('_', 0, 0)).toString();
    return languages().contains(code) ? code : "en";
}

void saveLanguage(const QString& code)
{
    QSettings().setValue("language", code);
}

QString currentLanguage()
{
    const QString code = qApp->property(languageProperty).toString();
    return code.isEmpty() ? "en" : code;
}

void applyLanguage(const QString& code)
{
    if (!languages().contains(code))
        throw UsageError(Tr::tr("\"%1\" is not known here. Use one of: %2.")
                             .arg(code, languages().keys().join(", ")));
    linkTranslations();
    qApp->setProperty(languageProperty, code);
    QLocale::setDefault(localeFor(code));
    qDeleteAll(qApp->findChildren<QTranslator*>(Qt::FindDirectChildrenOnly));
    for (const QString& file : {QLibraryInfo::path(QLibraryInfo::TranslationsPath) + "/qtbase_",
                                QString(":/translations/linegauge_")}) {
        auto* translator = new QTranslator(qApp);
        if (code != "en" && translator->load(file + code))
            QCoreApplication::installTranslator(translator);
    }
}

} // namespace lg
