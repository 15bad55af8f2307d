#pragma once

#include "core/data/progress.h"

#include <QObject>

#include <atomic>
#include <memory>

namespace lg {

/// Runs work off the GUI thread and hands its result back on it. The work must capture values only:
/// it may outlive the Job, whose end cancels it and drops its result.
class Job : public QObject
{
    Q_OBJECT

public:
    enum class Mode {
        Latest, ///< New work supersedes the work before it, whose result is dropped.
        Queue,  ///< Work runs in the order given, and none is dropped or cancelled.
    };

    explicit Job(Mode mode = Mode::Latest) : m_mode(mode) {}
    ~Job() override;

    /// `work` takes a Progress; `done` takes what it returns.
    template <typename Work, typename Done>
    void start(Work work, Done done)
    {
        launch(
            [work = std::move(work), done = std::move(done)](const Progress& progress) -> Delivery {
                const auto result = std::make_shared<decltype(work(progress))>(work(progress));
                return [done, result] { done(std::move(*result)); };
            });
    }

    /// Asks the work to stop; failed() or its result still follows.
    void cancel();
    /// Stops the work, and forgets it.
    void drop();
    bool isRunning() const { return m_running > 0; }
    /// Whether any Job is running.
    static bool anyRunning();

Q_SIGNALS:
    void progressed(double fraction, const QString& step);
    void failed(const QString& message);
    void runningChanged(bool running);

private:
    using Delivery = std::function<void()>;
    void launch(const std::function<Delivery(const Progress&)>& work);

    Mode m_mode;
    std::shared_ptr<std::atomic_bool> m_cancelled;
    int m_running = 0;
};

} // namespace lg
