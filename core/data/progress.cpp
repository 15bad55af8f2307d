#include "core/data/progress.h"

#include "core/data/error.h"

#include <QThread>

#include <atomic>
#include <mutex>
#include <thread>
#include <vector>

namespace lg {

void Progress::report(double fraction) const
{
    if (m_listener && !m_listener(m_from + m_width * fraction, m_step))
        throw Cancelled();
}

Progress Progress::part(double from, double to, const QString& step) const
{
    Progress inner = *this;
    inner.m_from = m_from + m_width * from;
    inner.m_width = m_width * (to - from);
    if (!step.isEmpty())
        inner.m_step = step;
    return inner;
}

void parallelFor(std::size_t count, const std::function<void(std::size_t)>& work,
                 const Progress& progress)
{
    // The outermost loop already occupies every core.
    static thread_local bool insideLoop = false;
    const std::size_t threads =
        insideLoop ? 1 : std::min<std::size_t>(count, QThread::idealThreadCount());
    const std::size_t reportEvery = count / 200 + 1;

    std::atomic_size_t next = 0;
    std::exception_ptr failure;
    std::once_flag failed;
    const auto drain = [&] {
        const bool wasInside = std::exchange(insideLoop, insideLoop || threads > 1);
        try {
            for (std::size_t i = next++; i < count; i = next++) {
                if (i % reportEvery == 0)
                    progress.report(double(i) / double(count));
                work(i);
            }
        } catch (...) {
            next = count;
            std::call_once(failed, [&] { failure = std::current_exception(); });
        }
        insideLoop = wasInside;
    };
    {
        std::vector<std::jthread> helpers;
        for (std::size_t i = 1; i < threads; ++i)
            helpers.emplace_back(drain);
        drain();
    }
    if (failure)
        std::rethrow_exception(failure);
}

void parallelParts(std::size_t count, const std::function<void(std::size_t, const Progress&)>& work,
                   const Progress& progress)
{
    std::atomic<double> done = 0;
    parallelFor(count, [&](std::size_t i) {
        std::atomic<double> reported = 0;
        const Progress part([&](double fraction, const QString&) {
            progress.report((done += fraction - reported.exchange(fraction)) / double(count));
            return true;
        });
        work(i, part);
        part.report(1);
    });
}

} // namespace lg
