#pragma once

#include <QString>

#include <atomic>
#include <functional>
#include <mutex>
#include <span>
#include <thread>
#include <vector>

namespace lg {

/// A simulated PLC: a Modbus TCP server on the loopback address, with 1,000 holding registers that
/// keep their values through a restart, and as many input registers and coils.
class SimulatedPlc
{
public:
    using Registers = std::span<quint16>;
    SimulatedPlc();
    Q_DISABLE_COPY_MOVE(SimulatedPlc)

    QString port() const { return QString::number(m_port); }
    QString address() const { return "modbus://127.0.0.1:" + port() + "/1"; }
    void start();
    /// Drops all connections.
    void stop() { m_thread = {}; }

    /// Runs between requests, as a PLC's program does.
    void with(const std::function<void(Registers)>& program);
    quint16 at(int address);
    /// Runs after each request from now on.
    void setProgram(std::function<void(Registers)> program);
    int writes() const { return m_writes; }

    static void putText(Registers at, const QString& text);
    static QString textIn(Registers at);

private:
    int m_port = 0;
    std::mutex m_mutex;
    std::vector<quint16> m_holding = std::vector<quint16>(1000);
    std::function<void(Registers)> m_program = [](Registers) {};
    std::atomic_int m_writes = 0;
    std::jthread m_thread;
};

} // namespace lg
