#include "core/live/modbus/registers.h"

#include "core/data/text.h"
#include "core/io/values/vocabulary.h"
#include "core/live/modbus/handshake.h"
#include "core/store/address.h"

#include <QRegularExpression>

#include <bit>

namespace lg {
namespace {

constexpr int addressCount = 65'536;

std::optional<int> addressIn(const QString& text, int width)
{
    bool readable = false;
    const int address = text.toInt(&readable);
    return readable && address >= 0 && address <= addressCount - width ? std::optional(address)
                                                                       : std::nullopt;
}

int handshakeRegisterOf(const Settings& options, const PlcSetup& setup)
{
    const auto first = addressIn(options.text("verdict-register"), Handshake::size);
    if (!first)
        throw UsageError(Tr::tr("Writing verdicts needs the address of the first register, from 0 "
                                "to 65514."));
    if (setup.start >= 0 && setup.unit < 0)
        throw UsageError(Tr::tr("The PLC must be able to tell whose verdict it reads. Name the "
                                "register with the unit's name; a counter of tests will do."));
    for (const Register& read : setup.registers) {
        if (read.area == Register::Area::Holding && read.address < *first + Handshake::size &&
            *first < read.address + read.width())
            throw UsageError(
                Tr::tr("The verdict would be written over \"%1\". Choose other registers for it.")
                    .arg(read.signal.name));
    }
    return *first;
}

} // namespace

int Register::width() const
{
    return isText()              ? (type.mid(4).toInt() + 1) / 2
           : type.endsWith("32") ? 2
           : type.endsWith("64") ? 4
                                 : 1;
}

double Register::valueIn(std::span<const quint16> words, bool lowFirst) const
{
    if (isText())
        return missing;
    quint64 bits = 0;
    for (int i = 0; i < width(); ++i)
        bits = bits << 16 | words[lowFirst ? width() - 1 - i : i];
    const double raw = type == "int16"          ? double(qint16(bits))
                       : type == "int32"        ? double(qint32(bits))
                       : type == "float32"      ? double(std::bit_cast<float>(quint32(bits)))
                       : type == "float64"      ? std::bit_cast<double>(bits)
                       : type.startsWith("bit") ? double(bits >> type.mid(3).toInt() & 1)
                                                : double(bits);
    return std::isfinite(raw) ? raw * scale + offset : missing;
}

QString Register::textIn(std::span<const quint16> words, bool lowFirst) const
{
    if (!isText())
        return QString::number(valueIn(words, lowFirst), 'g', 15);
    QByteArray letters;
    for (const quint16 word : words.first(width()))
        letters.append(char(word >> 8)).append(char(word & 0xff));
    return QString::fromLatin1(letters.left(type.mid(4).toInt()).constData()).trimmed();
}

QStringList registerAreas()
{
    return {"holding", "input", "coil", "discrete"};
}

QStringList registerTypes()
{
    return {"uint16", "int16", "uint32", "int32", "float32", "float64", "bit0", "text16"};
}

Register parseRegister(const QString& text)
{
    static const QRegularExpression types(
        R"(^(u?int(16|32)|float(32|64)|bit(\d|1[0-5])|text([1-9]\d?|1\d\d|200))$)");
    const QStringList parts = text.section('=', -1).trimmed().toLower().split(':');
    const auto partOr = [&parts](int index, const char* standard) {
        return parts.value(index).isEmpty() ? standard : parts[index].trimmed();
    };
    const qsizetype area = registerAreas().indexOf(parts[0]);
    bool scaleIsNumber = false;
    bool offsetIsNumber = false;
    Register parsed{signalTitled(text.section('=', 0, -2).trimmed()),
                    Register::Area(std::max<qsizetype>(area, 0)),
                    0,
                    partOr(2, "uint16"),
                    partOr(3, "1").toDouble(&scaleIsNumber),
                    partOr(4, "0").toDouble(&offsetIsNumber)};
    const bool typeFits = types.match(parsed.type).hasMatch() &&
                          (parsed.area <= Register::Area::Input || parsed.width() == 1);
    const auto address = typeFits ? addressIn(parts.value(1), parsed.width()) : std::nullopt;
    if (!text.contains('=') || parsed.signal.name.isEmpty() || area < 0 || !address ||
        !scaleIsNumber || !offsetIsNumber || !std::isfinite(parsed.scale + parsed.offset) ||
        parts.size() > 5)
        throw UsageError(
            Tr::tr("The register \"%1\" cannot be read. It needs a name, an area (%2), "
                   "an address from 0 to 65535, and a type (%3), as in Pressure "
                   "[bar]=holding:100:int16:0.1.")
                .arg(text, registerAreas().join(", "), registerTypes().join(", ")));
    parsed.address = *address;
    return parsed;
}

PlcSetup plcSetupOf(const Settings& options)
{
    const QString example = "modbus://server:502/1";
    PlcSetup setup{.address = parseAddress(options.text("modbus"), {"modbus"}, example),
                   .lowFirst = options.text("word-order") == "low-first",
                   .pollEvery = options.real("poll-every"),
                   .verdictLifetime = options.real("verdict-lifetime")};
    if (const QString id = setup.address.path().mid(1); !id.isEmpty())
        setup.unitId = addressIn(id, 1).value_or(-1);
    if (setup.unitId < 0 || (setup.unitId > 247 && setup.unitId != 255))
        throw UsageError(Tr::tr("The address cannot be read. Write it like this: %1").arg(example));
    Signals names;
    for (const QString& text : options.list("registers")) {
        const Signal signal = setup.registers.emplace_back(parseRegister(text)).signal;
        if (indexOf(names, signal.name) >= 0)
            throw UsageError(
                Tr::tr("Two registers are named \"%1\". Rename one.").arg(signal.name));
        names.push_back(signal);
    }
    for (const auto& [key, position] :
         {std::pair("start-signal", &setup.start), std::pair("end-signal", &setup.end),
          std::pair("unit-signal", &setup.unit), std::pair("product-signal", &setup.product)}) {
        const QString name = options.text(key);
        *position = name.isEmpty() ? -1 : indexOf(names, name);
        if (!name.isEmpty() && *position < 0)
            throw UsageError(
                Tr::tr("No register is named \"%1\". Add it to the registers.").arg(name));
    }
    if (setup.start < 0 && std::max({setup.end, setup.unit, setup.product}) >= 0)
        throw UsageError(Tr::tr("Tests from a PLC need a start signal. Name its register."));
    if (options.text("write-verdicts") == "yes")
        setup.verdictRegister = handshakeRegisterOf(options, setup);
    return setup;
}

} // namespace lg
