#pragma once

#include "core/live/modbus/registers.h"

#include <memory>

struct _modbus;

namespace lg {

/// One Modbus TCP connection. Each call waits up to a second, and throws an Error that says what to
/// check; the connection is then of no more use.
class PlcLink
{
public:
    explicit PlcLink(PlcSetup setup);

    /// Neighbouring registers are read in one request, and so at one instant.
    PlcSample sample();
    /// Bits come as 0 or 1.
    std::vector<quint16> read(Register::Area area, int address, int count);
    void write(int address, std::span<const quint16> words);

private:
    void check(int result, int address) const;

    PlcSetup m_setup;
    std::unique_ptr<_modbus, void (*)(_modbus*)> m_context;
};

} // namespace lg
