#pragma once

#include "core/live/feed.h"
#include "core/live/folder/file_events.h"
#include "core/store/live_state.h"

#include <QFile>
#include <QSet>

namespace lg {

/// A watched file that may still be written to. Each look hands over what has become complete.
///
/// A history's rows are complete with their line. A test is complete when another begins below it,
/// when it has not grown for `settle` seconds, or when it came in one piece, is of the usual length
/// and is known to be closed. A log on a local disk is followed when it is moved or deleted.
class GrowingFile
{
public:
    struct Rules
    {
        ImportOptions options;
        SettingValues recipe;
        double settle = 0;
        /// A test this long may be whole. Infinite while the dataset has none to go by.
        double wholeDuration = infinity;
        /// When the watching began, in seconds since 1970.
        double start = 0;
        std::function<Writing(const QString&)> writingOf = leaseTells;
    };

    GrowingFile(QString path, FileMark mark) : m_path(std::move(path)), m_mark(std::move(mark)) {}

    /// `now` is in seconds on any steady clock.
    std::optional<Delivery> look(const Rules& rules, double now);
    /// Whether everything in it has been handed over, or it is gone.
    bool isDone() const { return m_done; }
    /// Whether its name now belongs to another file, or to none.
    bool hasMoved() const { return m_moved; }
    /// Whether it is held open, so that lines added just before a move can still be read.
    bool isHeld() const { return m_handle != nullptr; }
    const QString& path() const { return m_path; }
    const FileMark& mark() const { return m_mark; }

private:
    struct Reading;
    struct Growth
    {
        std::size_t rows = 0;
        double since = 0;
        bool grew = false;
    };

    /// Where its bytes are to be had.
    QString place() const { return m_moved ? lastingName(m_handle->handle()) : m_path; }
    /// Returns whether its size or time has changed.
    bool measure(const Rules& rules, double now);
    Reading read(const Rules& rules, bool resume, bool closed, bool givenUp) const;
    Delivery take(Reading reading, const Rules& rules, double now, Writing writing);
    Delivery refusalOf(const QString& problem) const;
    void advance(const Reading& reading, qint64 line);

    QString m_path;
    std::unique_ptr<QFile> m_handle;
    bool m_moved = false;
    /// It was there before the watching began, so nobody has seen how its last test came.
    bool m_unseen = false;
    FileMark m_mark;
    qint64 m_size = -1;
    qint64 m_modified = 0;
    double m_changed = 0;
    double m_nextLook = 0;
    bool m_done = false;
    /// By unit and the time of the test's first sample.
    QHash<QString, Growth> m_held;
    QSet<QString> m_handedOver;
};

} // namespace lg
