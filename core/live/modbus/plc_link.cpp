#include "core/live/modbus/plc_link.h"

#include "core/data/error.h"
#include "core/data/station.h"

#include <modbus.h>

#include <algorithm>

namespace lg {

PlcLink::PlcLink(PlcSetup setup)
    : m_setup(std::move(setup)),
      m_context(modbus_new_tcp_pi(m_setup.address.host().toUtf8(),
                                  QByteArray::number(m_setup.address.port(502))),
                [](modbus_t* context) {
                    modbus_close(context);
                    modbus_free(context);
                })
{
    check(m_context ? 0 : -1, -1);
    modbus_set_slave(m_context.get(), m_setup.unitId);
    modbus_set_response_timeout(m_context.get(), 1, 0);
    check(modbus_connect(m_context.get()), -1);
}

void PlcLink::check(int result, int address) const
{
    if (result >= 0)
        return;
    const int code = errno;
    const QString cause = modbus_strerror(code);
    if (code == EMBXILADD || code == EMBXILFUN)
        throw Error(Tr::tr("The PLC %1 refuses the address %2: %3. Check the area, and count "
                           "addresses from 0: register 40001 is holding register 0.")
                        .arg(m_setup.address.toString(), QString::number(address), cause));
    throw Error(
        Tr::tr("There is no connection to the PLC %1: %2. Linegauge keeps trying; check the "
               "address and the network.")
            .arg(m_setup.address.toString(), cause));
}

std::vector<quint16> PlcLink::read(Register::Area area, int address, int count)
{
    using Area = Register::Area;
    std::vector<quint16> words(count);
    if (area == Area::Holding || area == Area::Input) {
        const auto request =
            area == Area::Holding ? modbus_read_registers : modbus_read_input_registers;
        check(request(m_context.get(), address, count, words.data()), address);
    } else {
        std::vector<quint8> bits(count);
        const auto request = area == Area::Coil ? modbus_read_bits : modbus_read_input_bits;
        check(request(m_context.get(), address, count, bits.data()), address);
        std::ranges::copy(bits, words.begin());
    }
    return words;
}

void PlcLink::write(int address, std::span<const quint16> words)
{
    check(modbus_write_registers(m_context.get(), address, int(words.size()), words.data()),
          address);
}

PlcSample PlcLink::sample()
{
    const std::vector<Register>& all = m_setup.registers;
    Rows order = allRows(all.size());
    std::ranges::sort(order, {},
                      [&](std::size_t i) { return std::pair(all[i].area, all[i].address); });
    PlcSample sample{secondsNow(), Column(all.size()), QStringList(qsizetype(all.size()))};
    for (auto from = order.begin(); from != order.end();) {
        const Register& first = all[*from];
        int end = first.address + first.width();
        auto to = from + 1;
        // A gap may hold addresses that the PLC refuses.
        for (; to != order.end() && all[*to].area == first.area && all[*to].address <= end &&
               all[*to].address + all[*to].width() - first.address <= MODBUS_MAX_READ_REGISTERS;
             ++to)
            end = std::max(end, all[*to].address + all[*to].width());
        const std::vector<quint16> words = read(first.area, first.address, end - first.address);
        for (; from != to; ++from) {
            const auto own = std::span(words).subspan(all[*from].address - first.address);
            sample.values[*from] = all[*from].valueIn(own, m_setup.lowFirst);
            sample.texts[qsizetype(*from)] = all[*from].textIn(own, m_setup.lowFirst);
        }
    }
    return sample;
}

} // namespace lg
