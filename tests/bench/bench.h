#pragma once

#include "tests/support/scratch.h"

/// What the benchmarks share. Each prints Markdown table rows: what, target, Linegauge, peer.
namespace lg::bench {

void row(const QString& what, const QString& target, const QString& measured,
         const QString& peer = {});

/// A path in the public data: under $LINEGAUGE_DATA, else ../shared/data. Throws Skipped without
/// it.
QString dataPath(const QString& relative);
/// The output of a script in the folder "peers" beside the data. Throws Skipped without it.
QString runPeer(const QString& script, const QStringList& arguments);
QString runPython(const QStringList& arguments);
/// The number in `text` that the pattern's first group matches.
double numberIn(const QString& text, const QString& pattern);
QByteArray fileContent(const QString& path);

class Skipped : public Error
{
public:
    using Error::Error;
};

double secondsOf(const std::function<void()>& work);
QString milliseconds(double seconds);
/// The median and the 99th percentile.
QString spreadOf(const Column& seconds);
/// A field of /proc/PID/status, such as VmHWM, in megabytes.
double megabytes(const char* field, qint64 process = QCoreApplication::applicationPid());

struct Cost
{
    double seconds = 0;
    double peakMegabytes = 0;
};
/// Of one run of the real program, which must succeed.
Cost costOf(const QStringList& arguments);

/// Imports a case of data/profiles as the datasets "train" and "test", with the test labels only.
void importProfileCase(const Scratch& scratch, const QString& name);

/// SKAB's protocol: per file, train on 400 rows and flag the rest; pool the counts sample by
/// sample.
Confusion skabCounts(const QString& detector, const SettingValues& settings);
QString skabText(const Confusion& counts);

void profiles();
void learning();
void spoiltTests();
void blindTime();
void wind();
void wear();
void processes();
void plc();
void hybrid();
void cycles();
void skab();
void zoom();
void window();
void importing();
void latency();
void stream();
void kills();
void line();
void stations();
void start();
void manyUnits();
void overview();
void manyRows();
void vectors();
// Parts of those that run in a process of their own.
void probeOpening(const QString& workspace);
void probeOverview(const QString& workspace);
void probeZooming(const QString& workspace);

} // namespace lg::bench
