#pragma once

#include <QString>

#include <functional>

namespace lg {

/// How long work reports and learns that it should stop. A default Progress does neither.
class Progress
{
public:
    /// Gets the overall fraction and the current step; returns false to cancel. Any thread calls
    /// it.
    using Listener = std::function<bool(double fraction, const QString& step)>;

    Progress() = default;
    explicit Progress(Listener listener) : m_listener(std::move(listener)) {}

    /// Reports 0..1 of this part of the work. Throws Cancelled when the listener says so.
    void report(double fraction) const;
    /// The share `from`..`to` of this work, under the name `step` if one is given.
    Progress part(double from, double to, const QString& step = {}) const;

private:
    Listener m_listener;
    QString m_step;
    double m_from = 0;
    double m_width = 1;
};

/// Calls `work` for 0..count-1 on all cores, and rethrows the first exception. May be nested.
void parallelFor(std::size_t count, const std::function<void(std::size_t)>& work,
                 const Progress& progress = {});

/// The same for a few long pieces of work, each of which reports its own progress.
void parallelParts(std::size_t count, const std::function<void(std::size_t, const Progress&)>& work,
                   const Progress& progress);

} // namespace lg
