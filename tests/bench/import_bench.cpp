#include "bench.h"

#include "core/io/import.h"

#include <QFile>

namespace lg::bench {
namespace {

/// A historian's export of about this size: a time and ten signals in each row.
QString writeLargeCsv(const Scratch& scratch, qint64 megabytes)
{
    const QString name = QString("%1.csv").arg(megabytes);
    QByteArray text = "time";
    for (int signal = 0; signal < 10; ++signal)
        text += ",Signal " + QByteArray(1, char('A' + signal));
    Rng random(1);
    std::normal_distribution<> noise(100, 30);
    for (qint64 second = 0, written = 0; written < megabytes * 1'000'000; ++second) {
        text += '\n' + plainTime(simulationStart + double(second), true)
                           .replace('T', ' ')
                           .chopped(1)
                           .toLatin1();
        for (int signal = 0; signal < 10; ++signal)
            text += ',' + QByteArray::number(noise(random), 'f', 4);
        if (text.size() > 1'000'000) {
            written += text.size();
            scratch.append(name, std::exchange(text, {}));
        }
    }
    return scratch.path(name);
}

} // namespace

void importing()
{
    const Scratch scratch;
    const QString large = writeLargeCsv(scratch, 500);
    const double ours = secondsOf([&] { Import(sourcesIn({large}), {}).report(); });
    const double pandas =
        runPython({"-c",
                   "import sys, time, pandas; t = time.time(); pandas.read_csv(sys.argv[1], "
                   "parse_dates=['time']); print(time.time() - t)",
                   large})
            .toDouble();
    row("A simulated CSV of 500 MB, parsed", "1.5 times as fast",
        QString("%1 (%2 times as fast)").arg(shownDuration(ours), shownNumber(pandas / ours, 2)),
        shownDuration(pandas) + ", pandas.read_csv");
    const Cost whole = costOf({"import", scratch.workspace(), large, "--dataset", "d"});
    row("… imported: time, peak memory", "under 500 MB",
        shownDuration(whole.seconds) + ", " + shownCount(whole.peakMegabytes) + " MB");
    const Cost tenth = costOf(
        {"import", scratch.path("tenth.linegauge"), writeLargeCsv(scratch, 50), "--dataset", "d"});
    row("… against a tenth of the rows", "12 times",
        shownNumber(whole.seconds / tenth.seconds, 3) + " times");
}

} // namespace lg::bench
