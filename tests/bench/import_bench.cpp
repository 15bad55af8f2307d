#include "bench.h"

#include "core/io/import.h"
#include "tests/support/tdms_writer.h"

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

void reportOnLarge(const QString& format,
                   const std::function<QByteArray(const Column& noise, qint64 piece)>& pieceOf)
{
    const Scratch scratch;
    Rng random(1);
    std::normal_distribution<> normal(100, 30);
    for (qint64 piece = 0, written = 0; written < 500'000'000; ++piece) {
        const QByteArray bytes =
            pieceOf(columnOf(allRows(100'000), [&](std::size_t) { return normal(random); }), piece);
        scratch.append("large", bytes);
        written += bytes.size();
    }
    const Cost cost =
        costOf({"import", scratch.workspace(), scratch.path("large"), "--dataset", "d"});
    row(QString("500 MB of simulated %1, imported").arg(format), "under 200 MB",
        shownDuration(cost.seconds) + ", " + shownCount(cost.peakMegabytes) + " MB");
}

void reportOnOtherFormats()
{
    const TdmsWriter tdms;
    QByteArrayList channels;
    for (char name = 'A'; name < 'K'; ++name)
        channels << tdms.object(QByteArray("rig/") + name, tdms.index(TdmsWriter::Double, 10'000),
                                {{"wf_increment", 0.01}});
    reportOnLarge("TDMS", [&](const Column& noise, qint64 piece) {
        return tdms.segment(channels, tdms.values(TdmsWriter::Double, noise),
                            piece == 0 ? TdmsWriter::whole : quint32(TdmsWriter::Data));
    });
    reportOnLarge("JSON lines", [](const Column& noise, qint64 piece) {
        QByteArray text;
        for (qint64 i = 0; i < std::ssize(noise); ++i) {
            if (i % 10 == 0)
                text += "{\"time\":" +
                        QByteArray::number(qint64(simulationStart) + piece * 10'000 + i / 10);
            text += QByteArray(",\"Signal ") + char('A' + i % 10) +
                    "\":" + QByteArray::number(noise[i], 'f', 4) + (i % 10 == 9 ? "}\n" : "");
        }
        return text;
    });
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
    reportOnOtherFormats();
}

} // namespace lg::bench
