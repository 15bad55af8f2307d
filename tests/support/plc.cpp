#include "tests/support/plc.h"

#include "core/data/error.h"

#include <QTcpServer>

#include <fcntl.h>
#include <modbus.h>
#include <poll.h>
#include <sys/socket.h>
#include <unistd.h>

namespace lg {

SimulatedPlc::SimulatedPlc()
{
    QTcpServer probe;
    probe.listen(QHostAddress::LocalHost);
    m_port = probe.serverPort();
    probe.close();
    start();
}

void SimulatedPlc::start()
{
    const std::shared_ptr<modbus_t> context(modbus_new_tcp("127.0.0.1", m_port), modbus_free);
    const int listening = modbus_tcp_listen(context.get(), 8);
    if (listening < 0)
        throw Error("The simulated PLC cannot listen.");
    fcntl(listening, F_SETFD, FD_CLOEXEC);
    m_thread = std::jthread([this, context, listening](const std::stop_token& stop) {
        std::vector<quint8> coils(m_holding.size());
        modbus_mapping_t memory{.nb_bits = int(coils.size()),
                                .nb_input_registers = int(m_holding.size()),
                                .nb_registers = int(m_holding.size()),
                                .tab_bits = coils.data(),
                                .tab_input_registers = m_holding.data(),
                                .tab_registers = m_holding.data()};
        std::vector<pollfd> sockets{{listening, POLLIN, 0}};
        const auto hasEnded = [&](const pollfd& client) {
            if (client.fd == listening || client.revents == 0)
                return false;
            std::array<quint8, MODBUS_TCP_MAX_ADU_LENGTH> request{};
            modbus_set_socket(context.get(), client.fd);
            const int size = modbus_receive(context.get(), request.data());
            if (size < 0)
                return close(client.fd) == 0;
            const std::scoped_lock lock(m_mutex);
            m_writes += request[7] > MODBUS_FC_READ_INPUT_REGISTERS ? 1 : 0;
            modbus_reply(context.get(), request.data(), size, &memory);
            m_program(m_holding);
            return false;
        };
        while (!stop.stop_requested()) {
            if (poll(sockets.data(), sockets.size(), 10) <= 0)
                continue;
            std::erase_if(sockets, hasEnded);
            if (sockets.front().revents != 0)
                sockets.push_back({accept4(listening, nullptr, nullptr, SOCK_CLOEXEC), POLLIN, 0});
        }
        for (const pollfd& socket : sockets)
            close(socket.fd);
    });
}

void SimulatedPlc::with(const std::function<void(Registers)>& program)
{
    const std::scoped_lock lock(m_mutex);
    program(m_holding);
}

quint16 SimulatedPlc::at(int address)
{
    const std::scoped_lock lock(m_mutex);
    return m_holding.at(address);
}

void SimulatedPlc::setProgram(std::function<void(Registers)> program)
{
    const std::scoped_lock lock(m_mutex);
    m_program = std::move(program);
}

void SimulatedPlc::putText(Registers at, const QString& text)
{
    const QByteArray letters = text.toLatin1().leftJustified(2 * std::ssize(at), '\0');
    for (int i = 0; i < std::ssize(at); ++i)
        at[i] = quint16(letters[2 * i] << 8 | letters[2 * i + 1]);
}

QString SimulatedPlc::textIn(Registers at)
{
    QByteArray letters;
    for (const quint16 word : at)
        letters.append(char(word >> 8)).append(char(word));
    return letters.constData();
}

} // namespace lg
