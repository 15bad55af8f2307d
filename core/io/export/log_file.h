#pragma once

#include <QString>

#include <mutex>

namespace lg {

/// A text log that never outgrows `kept` + 1 files of about `limit` bytes: the full one becomes
/// NAME.1, the one before NAME.2, and so on. Any thread may write.
class LogFile
{
public:
    explicit LogFile(QString path, qint64 limit = 1 << 20, int kept = 4)
        : m_path(std::move(path)), m_limit(limit), m_kept(kept)
    {}

    /// One line, after the UTC time and the process id. A log that cannot be written stops nothing.
    void write(const QString& message);

    /// The program's own log, in the user's data folder.
    static QString usualPath();
    /// Sends qInfo() and qWarning() there from now on.
    static void install();

private:
    QString m_path;
    qint64 m_limit;
    int m_kept;
    std::mutex m_mutex;
};

} // namespace lg
