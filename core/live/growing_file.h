#pragma once

#include "core/live/feed.h"
#include "core/store/live_state.h"

#include <QSet>

namespace lg {

/// A watched file that may still be written to. Each look hands over what has become complete.
///
/// A history's rows are complete with their line. A test is complete when another begins below it,
/// when it has not grown for `settle` seconds, or when it came in one piece, is of the usual length
/// and nobody has the file open.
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
    };

    GrowingFile(QString path, FileMark mark) : m_path(std::move(path)), m_mark(std::move(mark)) {}

    /// `now` is in seconds on any steady clock.
    std::optional<Delivery> look(const Rules& rules, double now);
    /// Whether everything in it has been handed over, or it is gone.
    bool isDone() const { return m_done; }
    const FileMark& mark() const { return m_mark; }

private:
    struct Reading;
    struct Growth
    {
        std::size_t rows = 0;
        double since = 0;
        bool grew = false;
    };

    Reading read(const Rules& rules, bool resume, bool wholeLinesOnly) const;
    Delivery take(Reading reading, const Rules& rules, double now, bool open);
    void advance(const Reading& reading, qint64 line);

    QString m_path;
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
