#include "core/live/modbus/handshake.h"
#include "core/live/modbus/plc_link.h"
#include "core/live/modbus/test_cutter.h"

#include <condition_variable>
#include <mutex>
#include <thread>

namespace lg {
namespace {

using Clock = std::chrono::steady_clock;
using namespace std::chrono_literals;

/// A thread of its own talks to the PLC, so that samples are evenly spaced whatever the disk does,
/// and a verdict is withdrawn even if the rest of the program is stuck.
class ModbusFeed : public Feed, public Outlet
{
public:
    explicit ModbusFeed(const WatchPlan& plan)
        : m_setup(plcSetupOf(plan.checked())), m_cutter(m_setup),
          m_handshake(m_setup.verdictLifetime, secondsNow()),
          m_thread([this](const std::stop_token& stop) { run(stop); })
    {}

    std::vector<Delivery> collect(Workspace& /*workspace*/) override
    {
        std::unique_lock lock(m_mutex);
        const std::vector<PlcSample> samples = std::exchange(m_samples, {});
        lock.unlock();
        return m_cutter.take(samples);
    }
    void confirm(Workspace& /*workspace*/) override
    {
        const std::scoped_lock lock(m_mutex);
        m_lastSignOfLife = Clock::now();
    }
    QString outage() const override
    {
        const std::scoped_lock lock(m_mutex);
        return m_outage;
    }
    QStringList takeNotices() override
    {
        const std::scoped_lock lock(m_mutex);
        const QStringList units = m_handshake.takeExpired();
        if (units.isEmpty())
            return {};
        return {Tr::tr("The verdict on %1 came too late for the PLC, or was not taken in time, and "
                       "is withdrawn.")
                    .arg(units.mid(0, 5).join(", ") + (units.size() > 5 ? ", …" : ""))};
    }
    bool isDrained() const override { return true; }
    Outlet* outlet() override { return m_setup.verdictRegister ? this : nullptr; }

    QString name() const override { return "plc"; }
    bool wantsRepeats() const override { return false; }
    void send(const Outgoing& verdict) override
    {
        const std::scoped_lock lock(m_mutex);
        m_handshake.add(verdict);
        m_hasNews = true;
        m_wake.notify_one();
    }
    std::vector<qint64> takeSettled() override
    {
        const std::scoped_lock lock(m_mutex);
        return m_handshake.takeSettled();
    }

private:
    void run(const std::stop_token& stop)
    {
        while (!stop.stop_requested()) {
            try {
                converse(stop);
            } catch (const Error& error) {
                std::unique_lock lock(m_mutex);
                m_outage = error.message();
                m_samples.push_back({});
                m_handshake.expire(secondsNow());
                m_wake.wait_for(lock, stop, 250ms, [] { return false; });
            }
        }
    }

    void converse(const std::stop_token& stop)
    {
        PlcLink link(m_setup);
        const std::optional<int> first = m_setup.verdictRegister;
        // Before anything else can fail: whatever an earlier run has left must go.
        if (first) {
            const quint16 sequence =
                link.read(Register::Area::Holding, *first, Handshake::size)[Handshake::Sequence];
            std::unique_lock lock(m_mutex);
            m_handshake.resume(sequence);
            m_written = m_handshake.withdraw();
            lock.unlock();
            link.write(*first, m_written);
        }
        const auto step = std::chrono::duration_cast<Clock::duration>(
            std::chrono::duration<double>(m_setup.pollEvery));
        for (auto nextPoll = Clock::now(); !stop.stop_requested();) {
            std::optional<PlcSample> sample;
            if (const auto now = Clock::now(); now >= nextPoll) {
                nextPoll += step * ((now - nextPoll) / step + 1);
                if (!m_setup.registers.empty())
                    sample = link.sample();
            }
            if (first)
                shakeHands(link, *first);
            std::unique_lock lock(m_mutex);
            m_outage.clear();
            // While the workspace cannot be written, memory is the only place for them.
            constexpr std::size_t mostHeld = 500'000;
            if (sample && m_samples.size() <= mostHeld)
                m_samples.push_back(m_samples.size() < mostHeld ? *sample : PlcSample());
            const auto pause = m_handshake.hasVerdicts() ? 3ms : 50ms;
            m_wake.wait_until(lock, stop, std::min(nextPoll, Clock::now() + pause),
                              [this] { return std::exchange(m_hasNews, false); });
        }
        if (first)
            link.write(*first, Handshake::Block{0, m_written[Handshake::Sequence]});
    }

    void shakeHands(PlcLink& link, int first)
    {
        const quint16 acknowledged =
            link.read(Register::Area::Holding, first + Handshake::Acknowledgement, 1).front();
        std::unique_lock lock(m_mutex);
        const Handshake::Block block = Clock::now() - m_lastSignOfLife < 3s
                                           ? m_handshake.next(acknowledged, secondsNow())
                                           : m_handshake.withdraw();
        lock.unlock();
        if (std::exchange(m_written, block) != block)
            link.write(first, block);
    }

    const PlcSetup m_setup;
    TestCutter m_cutter;
    /// Only for the PLC's thread.
    Handshake::Block m_written{};

    mutable std::mutex m_mutex;
    std::condition_variable_any m_wake;
    Handshake m_handshake;
    std::vector<PlcSample> m_samples;
    QString m_outage;
    Clock::time_point m_lastSignOfLife = Clock::now();
    bool m_hasNews = false;

    /// Last, so that it ends first.
    std::jthread m_thread;
};

} // namespace

std::unique_ptr<Feed> modbusFeed(const WatchPlan& plan, Workspace& /*workspace*/)
{
    return std::make_unique<ModbusFeed>(plan);
}

} // namespace lg
