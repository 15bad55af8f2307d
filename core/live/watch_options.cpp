#include "core/live/watch_options.h"

#include "core/data/error.h"

namespace lg {
namespace {

constexpr auto anyText = Setting::Type::Text;

SettingList folderOptions()
{
    return {
        {"folder", Tr::tr("Folder"),
         Tr::tr("Take new and growing files from this folder and those in it."), anyText},
        Setting::real("settle", Tr::tr("A test ends after (s)"),
                      Tr::tr("A test that is written bit by bit is complete once it has not grown "
                             "for this many seconds."),
                      5, 0, 86'400),
    };
}

SettingList brokerOptions()
{
    return {
        {"mqtt", Tr::tr("MQTT broker"), Tr::tr("mqtt://user@server:1883, or mqtts:// for TLS."),
         anyText},
        {"topic", Tr::tr("Topic"),
         Tr::tr("The MQTT topic to take messages from; + and # are wildcards."), anyText},
        {"verdict-topic", Tr::tr("Topic for verdicts"),
         Tr::tr("Publish each verdict under this MQTT topic."), anyText},
        {"ca-file", Tr::tr("Certificate file"),
         Tr::tr(
             "The authority that signed the broker's certificate, if the system does not know it."),
         anyText},

        {"cert-file", Tr::tr("Station's certificate"),
         Tr::tr("A PEM file, for a broker that asks its clients for a certificate."), anyText},
        {"key-file", Tr::tr("Station's key"),
         Tr::tr("The PEM file with that certificate's key, not encrypted."), anyText},
        {"state-topic", Tr::tr("Topic for the state"),
         Tr::tr("Where the station says how it is doing, or \"none\". With a topic for verdicts, "
                "the default is linegauge/STATION/DATASET/state."),
         anyText},
        {"client-id", Tr::tr("Client id"),
         Tr::tr("For a broker that allows only certain ids. No two stations may share one."),
         anyText},
    };
}

SettingList messageOptions()
{
    return {
        Setting::choice("message-format", Tr::tr("Format"),
                        Tr::tr("How the sender writes its messages."),
                        {"auto", "linegauge", "json", "telegraf", "kepware", "value", "sparkplug"}),
        {"machine-from", Tr::tr("Machine's name from"),
         Tr::tr("The field or tag that names the machine, \"topic\" for what the wildcards stand "
                "for, or \"none\"."),
         anyText},
        {"own-machine", Tr::tr("This dataset's machine"),
         Tr::tr("Of several machines, the one that continues a history which names none. By "
                "default, the first to send."),
         anyText},
        {"time-field", Tr::tr("Time from"),
         Tr::tr("The JSON field with the time, or \"none\" for the time of arrival."), anyText},
        {"signal-names", Tr::tr("Rename signals"),
         Tr::tr("Pairs separated by commas, as in Tag1=Pressure [bar]. With nothing after the =, "
                "the signal is left out."),
         anyText},
        Setting::real("row-every", Tr::tr("A row every (s)"),
                      Tr::tr("Values that come one by one are gathered into rows at this step."), 1,
                      0.01, 86'400),
        Setting::real("hold", Tr::tr("A value holds for (s)"),
                      Tr::tr("After this many seconds without a new one, it counts as missing."),
                      600, 0, 1e8),
        Setting::real("message-limit", Tr::tr("Largest message (MB)"),
                      Tr::tr("A larger message is refused unread."), 16, 0.001, 256),
    };
}

SettingList plcOptions()
{
    return {
        {"modbus", Tr::tr("PLC"), Tr::tr("modbus://server:502/1, with the unit id at the end."),
         anyText},
        {"registers", Tr::tr("Registers"),
         Tr::tr("What to read, separated by commas: NAME=AREA:ADDRESS:TYPE:SCALE:OFFSET, as in "
                "Pressure [bar]=holding:100:int16:0.1."),
         anyText},
        Setting::choice("word-order", Tr::tr("Word order"),
                        Tr::tr("Which half of a value of several registers comes first."),
                        {"high-first", "low-first"}),
        Setting::real("poll-every", Tr::tr("Read every (s)"),
                      Tr::tr("The time from one sample to the next."), 1, 0.005, 86'400),
    };
}

SettingList plcTestOptions()
{
    return {
        {"start-signal", Tr::tr("Start signal"),
         Tr::tr(
             "A test begins when this register comes on. Without it, the samples make a history."),
         anyText},
        {"end-signal", Tr::tr("End signal"),
         Tr::tr("A test ends when this register comes on; by default, when the start signal goes "
                "off."),
         anyText},
        {"unit-signal", Tr::tr("Unit's name"),
         Tr::tr("The register with the unit's serial number. Without it, a test is named by its "
                "time."),
         anyText},
        {"product-signal", Tr::tr("Product type"), Tr::tr("The register with the product type."),
         anyText},
    };
}

SettingList plcVerdictOptions()
{
    return {
        Setting::choice("write-verdicts", Tr::tr("Write verdicts to the PLC"),
                        Tr::tr("The PLC's program must follow the handshake in the manual."),
                        {"no", "yes"}),
        {"verdict-register", Tr::tr("First register"),
         Tr::tr(
             "The address of the first of the handshake's 22 holding registers, counted from 0."),
         anyText},
        Setting::real("verdict-lifetime", Tr::tr("Withdraw a verdict after (s)"),
                      Tr::tr("A verdict that the PLC has not taken by then is withdrawn."), 10, 0.1,
                      3600),
    };
}

SettingList upkeepOptions()
{
    return {
        Setting::real("quiet-after", Tr::tr("Quiet after (s)"),
                      Tr::tr("Warn when nothing has arrived for this many seconds."), 900, 1, 1e7),
        Setting::real("retrain-every", Tr::tr("Retrain every (h)"),
                      Tr::tr("Retrain on recent good data after this many hours; 0 for never."), 0,
                      0, 1e5),
        Setting::integer("recent", Tr::tr("Retrain on the last"),
                         Tr::tr("How many units or samples to retrain on; 0 works it out."), 0, 0,
                         100'000'000),
        Setting::choice(
            "switch", Tr::tr("Switch without asking"),
            Tr::tr(
                "Whether a retrained model goes into service at once, or waits for an engineer."),
            {"no", "yes"}),
    };
}

constexpr std::array optionGroups{folderOptions,  brokerOptions,     messageOptions, plcOptions,
                                  plcTestOptions, plcVerdictOptions, upkeepOptions};

} // namespace

SettingList watchOptions(WatchGroup group)
{
    return optionGroups.at(std::size_t(group))();
}

SettingList watchOptions()
{
    SettingList all;
    for (const auto group : optionGroups)
        std::ranges::move(group(), std::back_inserter(all));
    return all;
}

} // namespace lg
