#include "core/store/address.h"

#include "core/data/files.h"
#include "core/store/query.h"

#include <QDir>

#include <QStandardPaths>

namespace lg {
namespace {

QString accountOf(const QUrl& address)
{
    return address.toString(QUrl::RemovePath | QUrl::RemoveQuery);
}

QJsonObject rememberedPasswords()
{
    QFile file(passwordFile());
    return file.open(QIODevice::ReadOnly) ? jsonObject(file.readAll()) : QJsonObject();
}

} // namespace

QUrl parseAddress(const QString& text, const QStringList& schemes, const QString& example)
{
    QUrl address(text.trimmed(), QUrl::StrictMode);
    if (!address.password().isEmpty() || address.query().contains("password", Qt::CaseInsensitive))
        throw UsageError(
            Tr::tr("An address must not hold a password, since it is stored and shown. "
                   "Enter the password in the window, or use \"linegauge password\"."));
    if (!address.isValid() || address.host().isEmpty() || !schemes.contains(address.scheme()))
        throw UsageError(Tr::tr("The address cannot be read. Write it like this: %1").arg(example));
    return address;
}

QString passwordFile()
{
    return QStandardPaths::writableLocation(QStandardPaths::AppConfigLocation) + "/passwords.json";
}

QString passwordFor(const QUrl& address, const char* variable)
{
    return qEnvironmentVariable(variable, rememberedPasswords()[accountOf(address)].toString());
}

void rememberPassword(const QUrl& address, const QString& password)
{
    QJsonObject passwords = rememberedPasswords();
    passwords.insert(accountOf(address),
                     password.isEmpty() ? QJsonValue(QJsonValue::Undefined) : password);
    QDir().mkpath(QFileInfo(passwordFile()).path());
    saveFile(jsonText(passwords).toUtf8(), passwordFile(), QFile::ReadOwner | QFile::WriteOwner);
}

} // namespace lg
