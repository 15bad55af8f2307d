#include "core/store/passwords.h"

#include "core/data/files.h"
#include "core/store/query.h"

#include <QDir>
#include <QProcess>
#include <QStandardPaths>

namespace lg {
namespace {

QString accountOf(const QUrl& address)
{
    return address.toString(QUrl::RemovePath | QUrl::RemoveQuery);
}

QJsonObject passwordsInFile()
{
    QFile file(passwordFile());
    return file.open(QIODevice::ReadOnly) ? jsonObject(file.readAll()) : QJsonObject();
}

/// What app/keychain answers; nothing if it fails, or there is no desktop.
std::optional<QString> askKeychain(const char* action, const QUrl& address,
                                   const QString& input = {})
{
    if (qEnvironmentVariableIsEmpty("DBUS_SESSION_BUS_ADDRESS"))
        return {};
    QProcess helper;
    helper.start(QCoreApplication::applicationDirPath() + "/../lib/linegauge/keychain",
                 {action, accountOf(address)});
    helper.write(input.toUtf8());
    helper.closeWriteChannel();
    if (!helper.waitForFinished(60'000) || helper.exitStatus() != QProcess::NormalExit ||
        helper.exitCode() != 0)
        return {};
    return QString::fromUtf8(helper.readAllStandardOutput());
}

} // namespace

QString passwordFile()
{
    return QStandardPaths::writableLocation(QStandardPaths::AppConfigLocation) + "/passwords.json";
}

QString passwordFor(const QUrl& address, const char* variable, const char* credential)
{
    if (qEnvironmentVariableIsSet(variable))
        return qEnvironmentVariable(variable);
    const QString credentials = qEnvironmentVariable("CREDENTIALS_DIRECTORY");
    if (QFile file(credentials + '/' + credential);
        !credentials.isEmpty() && file.open(QIODevice::ReadOnly))
        return QString::fromUtf8(file.readAll()).section('\n', 0, 0);
    // One that goes into the keychain leaves the file, so the file's is the newer.
    const QString inFile = passwordsInFile().value(accountOf(address)).toString();
    return inFile.isEmpty() ? askKeychain("read", address).value_or(QString()) : inFile;
}

Keeping rememberPassword(const QUrl& address, const QString& password, Keeping wanted)
{
    const bool inKeychain = wanted == Keeping::Keychain &&
                            askKeychain(password.isEmpty() ? "delete" : "write", address, password);
    QJsonObject passwords = passwordsInFile();
    passwords.insert(accountOf(address), inKeychain || password.isEmpty()
                                             ? QJsonValue(QJsonValue::Undefined)
                                             : password);
    QDir().mkpath(QFileInfo(passwordFile()).path());
    saveFile(jsonText(passwords).toUtf8(), passwordFile(), QFile::ReadOwner | QFile::WriteOwner);
    return inKeychain ? Keeping::Keychain : Keeping::File;
}

} // namespace lg
