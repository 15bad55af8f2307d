#include "core/io/export/log_file.h"

#include <QCoreApplication>
#include <QDateTime>
#include <QDir>
#include <QStandardPaths>

#include <cstdio>

namespace lg {

void LogFile::write(const QString& message)
{
    const std::scoped_lock lock(m_mutex);
    QDir().mkpath(QFileInfo(m_path).path());
    if (QFileInfo(m_path).size() >= m_limit) {
        const auto numbered = [this](int n) {
            return n == 0 ? m_path : m_path + '.' + QString::number(n);
        };
        QFile::remove(numbered(m_kept));
        for (int n = m_kept; n > 0; --n)
            QFile::rename(numbered(n - 1), numbered(n));
    }
    // Opened for each line, since several programs share the file.
    QFile file(m_path);
    if (file.open(QIODevice::Append))
        file.write(QString("%1 [%2] %3\n")
                       .arg(QDateTime::currentDateTimeUtc().toString(Qt::ISODate),
                            QString::number(QCoreApplication::applicationPid()),
                            message.simplified())
                       .toUtf8());
}

QString LogFile::usualPath()
{
    return QStandardPaths::writableLocation(QStandardPaths::AppLocalDataLocation) +
           "/linegauge.log";
}

void LogFile::install()
{
    static LogFile log(usualPath());
    qInstallMessageHandler([](QtMsgType type, const QMessageLogContext&, const QString& message) {
        log.write(message);
        if (type == QtCriticalMsg || type == QtFatalMsg)
            std::fprintf(stderr, "%s\n", qUtf8Printable(message));
    });
}

} // namespace lg
