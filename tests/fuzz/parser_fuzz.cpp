#include "core/io/import.h"
#include "core/io/label_file.h"
#include "core/live/mqtt/message_reader.h"

namespace {

void refusedOrRead(const std::function<void()>& read)
{
    try {
        read();
    } catch (const lg::Error&) {
        // A refusal is a right answer. Any other exception ends the run.
    }
}

} // namespace

/// Gives the same bytes to every parser of outside data. tests/fuzz/run.sh builds and runs this.
// NOLINTNEXTLINE(readability-identifier-naming): libFuzzer's name.
extern "C" int LLVMFuzzerTestOneInput(const std::uint8_t* data, std::size_t size)
{
    using namespace lg;
    const QByteArray bytes(reinterpret_cast<const char*>(data), qsizetype(size));
    const Source source = sourceOfBytes("data.csv", bytes);
    const std::array<SettingValues, 4> readings{
        {{},
         {{"time-zone", "Europe/Berlin"}, {"date-order", "dmy"}},
         {{"kind", "profiles"}},
         {{"layout", "row-per-tag"}, {"repeats", "spread"}}}};
    for (const SettingValues& reading : readings)
        refusedOrRead([&] { Import(unpack(source), {reading}).drain([](const ImportedPart&) {}); });
    for (const DataKind kind : {DataKind::Profiles, DataKind::History})
        refusedOrRead([&] { readLabelFile(source, kind, {}); });
    MessageReader reader(Settings(watchOptions(), {{"topic", "#"}}), {});
    for (const char* topic : {"line/1", "spBv1.0/g/NBIRTH/n", "spBv1.0/g/NDATA/n"})
        reader.read({topic, bytes}, 1.7e9);
    reader.rowsDue(1.8e9);
    return 0;
}
