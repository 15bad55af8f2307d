#pragma once

#include "core/data/series.h"
#include "core/data/settings.h"

#include <QUrl>

#include <optional>

namespace lg {

/// Where a value stands in a PLC, and how it is written there.
struct Register
{
    enum class Area { Holding, Input, Coil, Discrete };

    Signal signal;
    Area area = Area::Holding;
    /// Counted from 0, as on the wire.
    int address = 0;
    /// One of registerTypes().
    QString type = "uint16";
    double scale = 1;
    double offset = 0;

    bool isText() const { return type.startsWith("text"); }
    /// How many registers or bits it takes.
    int width() const;
    /// `words` begin at its address. Missing for text.
    double valueIn(std::span<const quint16> words, bool lowFirst) const;
    /// Its letters, or its number written out.
    QString textIn(std::span<const quint16> words, bool lowFirst) const;
    bool operator==(const Register&) const = default;
};

/// In the order of Register::Area.
QStringList registerAreas();
/// The usual ones. Any bitN from 0 to 15, and any textN up to 200 letters, is understood.
QStringList registerTypes();
/// Reads NAME=AREA:ADDRESS:TYPE:SCALE:OFFSET, of which the last three may be left out. Throws a
/// UsageError.
Register parseRegister(const QString& text);

/// A plan's options for a PLC, checked.
struct PlcSetup
{
    QUrl address;
    int unitId = 1;
    std::vector<Register> registers;
    bool lowFirst = false;
    double pollEvery = 1;
    /// Positions in `registers`, or -1.
    int start = -1;
    int end = -1;
    int unit = -1;
    int product = -1;
    /// Of the handshake; nothing unless verdicts are written.
    std::optional<int> verdictRegister;
    double verdictLifetime = 0;
};
/// Throws a UsageError.
PlcSetup plcSetupOf(const Settings& options);

/// All of a PlcSetup's registers at one time.
struct PlcSample
{
    double time = 0;
    /// Empty where the PLC could not be read.
    Column values;
    QStringList texts;
};

} // namespace lg
