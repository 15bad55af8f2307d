#include "bench.h"

#include <QElapsedTimer>
#include <QProcess>
#include <QRegularExpression>

#include <cstdio>

namespace lg::bench {

void row(const QString& what, const QString& target, const QString& measured, const QString& peer)
{
    std::printf("| %s |\n",
                qUtf8Printable(QStringList({what, target, measured, peer}).join(" | ")));
    std::fflush(stdout);
}

QString dataPath(const QString& relative)
{
    const QDir folder(
        qEnvironmentVariable("LINEGAUGE_DATA", LINEGAUGE_SOURCE_DIR "/../shared/data"));
    if (!folder.exists(relative))
        throw Skipped(relative + " is not in the public data; set LINEGAUGE_DATA.");
    return folder.filePath(relative);
}

QString runPython(const QStringList& arguments)
{
    QProcess process;
    process.start("/usr/bin/python3", QStringList{"-B"} + arguments);
    if (!process.waitForFinished(-1) || process.exitCode() != 0)
        throw Skipped("The peer failed: " + process.readAllStandardError());
    return process.readAllStandardOutput();
}

QString runPeer(const QString& script, const QStringList& arguments)
{
    return runPython(QStringList{dataPath("../peers/" + script)} + arguments);
}

double numberIn(const QString& text, const QString& pattern)
{
    const auto match = QRegularExpression(pattern).match(text);
    return match.hasMatch() ? match.captured(1).toDouble() : missing;
}

QByteArray fileContent(const QString& path)
{
    QFile file(path);
    return file.open(QIODevice::ReadOnly) ? file.readAll() : QByteArray();
}

double secondsOf(const std::function<void()>& work)
{
    QElapsedTimer timer;
    timer.start();
    work();
    return double(timer.nsecsElapsed()) / 1e9;
}

QString milliseconds(double seconds)
{
    return shownNumber(1000 * seconds, 2) + " ms";
}

QString spreadOf(const Column& seconds)
{
    return QString("%1 (99th percentile %2)")
        .arg(milliseconds(median(seconds)), milliseconds(quantile(seconds, 0.99)));
}

double megabytes(const char* field, qint64 process)
{
    return numberIn(fileContent(QString("/proc/%1/status").arg(process)),
                    field + QString(R"(:\s*(\d+))")) /
           1024;
}

Cost costOf(const QStringList& arguments)
{
    QProcess process;
    process.setStandardOutputFile(QProcess::nullDevice());
    Cost cost;
    cost.seconds = secondsOf([&] {
        process.start(programPath(), arguments);
        while (process.state() != QProcess::NotRunning && !process.waitForFinished(5))
            cost.peakMegabytes =
                std::fmax(cost.peakMegabytes, megabytes("VmHWM", process.processId()));
    });
    if (process.exitStatus() != QProcess::NormalExit || process.exitCode() != 0)
        throw Error(process.readAllStandardError());
    return cost;
}

void importProfileCase(const Scratch& scratch, const QString& name)
{
    for (const QString part : {"train", "test"})
        scratch.import(part, fileContent(dataPath(QString("profiles/%1/%2.csv").arg(name, part))));
    scratch.label("test", fileContent(dataPath(QString("profiles/%1/test-labels.csv").arg(name))));
}

} // namespace lg::bench
