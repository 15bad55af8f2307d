#include "bench.h"

#include "core/data/products.h"
#include "core/live/intake.h"
#include "core/live/mqtt/message_reader.h"
#include "core/simulation/machines.h"
#include "core/store/blocks.h"
#include "core/store/datasets.h"
#include "core/store/records.h"
#include "core/store/units.h"
#include "tests/support/servers.h"
#include "tests/support/window_driver.h"
#include "ui/charts/plot.h"
#include "ui/kit/table_view.h"

#include <QDir>
#include <QElapsedTimer>
#include <QJsonDocument>
#include <QLabel>
#include <QTest>

namespace lg::bench {
namespace {

constexpr double scaleStart = 1'600'000'000;
constexpr int wideSignals = 200;

/// A job's cost at a tenth of the size and at the whole.
using CostPair = std::array<Cost, 2>;

QString costText(const Cost& cost)
{
    return QString("%1 s, %2 MB").arg(shownNumber(cost.seconds, 2), shownCount(cost.peakMegabytes));
}

void costRow(const QString& what, const QString& target, const CostPair& costs)
{
    row(what, target,
        QString("%1; %2 and %3 times that at a tenth of the size")
            .arg(costText(costs[1]), shownNumber(costs[1].seconds / costs[0].seconds, 2),
                 shownNumber(costs[1].peakMegabytes / costs[0].peakMegabytes, 2)));
}

/// The run whose time is the median of five.
Cost usualCost(const std::function<Cost()>& run)
{
    std::array<Cost, 5> costs;
    std::ranges::generate(costs, run);
    std::ranges::sort(costs, {}, &Cost::seconds);
    return costs[2];
}

/// Of this program's `probe`, in a process of its own, which prints the seconds and its memory.
Cost probed(const QString& probe, const QString& workspace, QString* more = nullptr)
{
    QProcess process;
    process.start(QCoreApplication::applicationFilePath(), {probe, workspace});
    if (!process.waitForFinished(-1) || process.exitCode() != 0)
        throw Error(process.readAllStandardError());
    const QStringList lines = QString(process.readAllStandardOutput()).split('\n');
    if (more)
        *more = lines.value(2);
    return {lines.value(0).toDouble(), lines.value(1).toDouble()};
}

/// A test every 30 s. One in a hundred is labelled, up to 1,000, and one in twenty is decided.
void storeLine(const QString& path, int count, const QString& dataset = "d")
{
    constexpr int batch = 10'000;
    Workspace workspace(path, Workspace::Open::OrCreate);
    saveDataset(workspace, {dataset, DataKind::Profiles, {{"Pressure", "mbar"}}, true});
    workspace.write([&] {
        ProfileWriter writer(workspace, dataset, true);
        for (int number = 0; number < count;) {
            std::vector<Label> labels;
            for (SimulatedTest& test : simulateVacuumTests(batch, number)) {
                test.profile.unit = QString("U%1").arg(number, 7, 10, QChar('0'));
                test.profile.lot = QString("L%1").arg(number / 250);
                for (double& time : test.profile.curve.time)
                    time += scaleStart + 30.0 * number;
                const Subject subject{writer.add(test.profile).uuid};
                if (number % 100 == 0 && number < 100'000)
                    labels.push_back(
                        {.subject = subject,
                         .quality = test.fault.isEmpty() ? Quality::Good : Quality::Bad,
                         .stamp = {"simulation"}});
                if (++number % 20 == 0)
                    appendDecision(
                        workspace, dataset,
                        {.subject = subject, .action = Action::Release, .stamp = {"simulation"}});
            }
            appendLabels(workspace, dataset, labels);
        }
    });
    loadUnitTable(workspace, dataset);
}

/// A row a minute of signals that follow a few common loads.
Series wideRows(int first, int count, int signals = wideSignals)
{
    Series rows;
    for (int s = 0; s < signals; ++s)
        rows.signals.push_back({QString("Tag %1").arg(s + 1)});
    rows.values.resize(signals);
    Rng random(first);
    std::normal_distribution noise;
    for (int i = first; i < first + count; ++i) {
        rows.time.push_back(scaleStart + 60.0 * i);
        for (int s = 0; s < signals; ++s)
            rows.values[s].push_back(50 + s + 3 * std::sin(i / (200.0 + 37 * (s % 5))) +
                                     noise(random) + (s == 7 && i % 150'000 > 149'900 ? 12 : 0));
    }
    return rows;
}

void storeHistorian(const QString& path, int count, int signals = wideSignals)
{
    constexpr int batch = 10'000;
    Workspace workspace(path, Workspace::Open::OrCreate);
    saveDataset(workspace, {"d", DataKind::History, wideRows(0, 0, signals).signals, true});
    for (int first = 0; first < count; first += batch)
        appendHistory(workspace, "d", wideRows(first, batch, signals));
}

QByteArray sampleMessage(int index, int signals = wideSignals)
{
    const Series sample = wideRows(index, 1, signals);
    QJsonObject values;
    for (int s = 0; s < signals; ++s)
        values[sample.signals[s].name] = sample.values[s][0];
    return QJsonDocument(
               QJsonObject{{"time", plainTime(sample.time[0], true)}, {"signals", values}})
        .toJson(QJsonDocument::Compact);
}

/// `watch` on a broker, given one message at a time.
class Watching
{
public:
    Watching(const Scratch& scratch, const QString& workspace)
        : m_watcher(scratch.start({"watch", workspace, "--dataset", "d", "--mqtt",
                                   m_broker.address(), "--topic", "in"}))
    {
        eventually([this] { return m_broker.hasSubscriber("in"); });
        m_publisher = m_broker.publisher("in");
        QTest::qSleep(500);
    }
    ~Watching()
    {
        m_publisher->closeWriteChannel();
        m_publisher->waitForFinished();
        stopProgram(*m_watcher);
    }
    Q_DISABLE_COPY_MOVE(Watching)

    /// Until its verdict is printed, which is after it is on disk.
    double secondsFor(const QByteArray& message)
    {
        return secondsOf([&] {
            m_publisher->write(message + '\n');
            m_publisher->waitForBytesWritten();
            if (!m_watcher->waitForReadyRead(60'000))
                throw Error("Verdicts have stopped: " + m_watcher->readAllStandardError());
            m_watcher->readAllStandardOutput();
        });
    }

    double memory(const char* field) const { return megabytes(field, m_watcher->processId()); }

private:
    Broker m_broker;
    std::unique_ptr<QProcess> m_watcher;
    std::unique_ptr<QProcess> m_publisher;
};

void verdictsBesideReaders(const Scratch& scratch, const std::array<QString, 2>& paths)
{
    std::vector<SimulatedTest> tests = simulateVacuumTests(1000, 99);
    int sent = 0;
    const auto next = [&] {
        SimulatedTest& test = tests[sent % tests.size()];
        test.profile.unit = QString("LIVE-%1").arg(++sent);
        return messageOf(test);
    };
    CostPair alone;
    for (std::size_t i = 0; i < paths.size(); ++i) {
        Watching watching(scratch, paths[i]);
        alone[i] = {median(columnOf(allRows(200),
                                    [&](std::size_t) { return watching.secondsFor(next()); })),
                    watching.memory("VmHWM")};
    }
    costRow("… a live verdict", "1.5 times", alone);

    Watching watching(scratch, paths[1]);
    watching.secondsFor(next());
    const QList<QStringList> readers{
        {"backup", scratch.path("backup.linegauge")},
        {"export", "log", "--out", "log.csv"},
        {"report", "--dataset", "d", "--out", "all.pdf"},
        {"score", "--dataset", "d", "--model", "m", "--out", "scores.csv"},
        {"check"},
        {"archive", "--before", "2021-03-01T00:00:00Z", "--out", "archive.linegauge"}};
    for (QStringList arguments : readers) {
        arguments.insert(1, paths[1]);
        const auto reader = scratch.start(arguments);
        Column delays;
        const double seconds = secondsOf([&] {
            do
                delays.push_back(watching.secondsFor(next()));
            while (!reader->waitForFinished(40) && reader->state() != QProcess::NotRunning);
        });
        if (reader->exitCode() != 0)
            throw Error(reader->readAllStandardError());
        row(QString("… a live verdict during `%1`, which takes %2")
                .arg(arguments.first(), shownDuration(seconds)),
            "250 ms at the 99th percentile",
            spreadOf(delays) + QString(", of %1").arg(delays.size()));
    }
}

/// The time for one more message of a machine with eight signals, as 100,000 come in.
void manyLiveSamples(const Scratch& scratch)
{
    constexpr int signals = 8;
    constexpr int stored = 10'000;
    storeHistorian(scratch.workspace(), stored, signals);
    scratch.train({"d", "m"});
    Workspace workspace(scratch.workspace());
    Intake intake({"d"});
    MessageReader reader({watchOptions(), {}}, {});
    int index = stored;
    const auto take = [&](int count) {
        std::vector<Delivery> deliveries;
        while (std::ssize(deliveries) < count)
            deliveries.push_back(
                reader.read({"samples", sampleMessage(index++, signals)}, 0).at(0));
        return secondsOf([&] {
            intake.take(workspace, deliveries);
            intake.tidyUp(workspace);
        });
    };
    QStringList times;
    for (const int count : {0, 10'000, 100'000}) {
        while (index < stored + count)
            take(100);
        times << milliseconds(mean(columnOf(allRows(1000), [&](std::size_t) { return take(1); })));
    }
    row("One more live sample of 8 signals after 0, 10,000 and 100,000, mean of 1,000", "flat",
        times.join(", "));
}

} // namespace

void manyUnits()
{
    const Scratch scratch;
    const std::array paths{scratch.path("tenth.linegauge"), scratch.path("whole.linegauge")};
    storeLine(paths[0], 100'000);
    storeLine(paths[1], 1'000'000);
    const auto run = [&](QStringList arguments, std::size_t size) {
        arguments.insert(1, paths[size]);
        return costOf(arguments << "--dataset"
                                << "d");
    };
    const auto usual = [&](const QStringList& arguments) {
        return CostPair{usualCost([&] { return run(arguments, 0); }),
                        usualCost([&] { return run(arguments, 1); })};
    };
    const QStringList train{"train", "--model", "m"};
    costRow("1,000,000 simulated units, 1,000 labels, 50,000 decisions: `train` with `auto`, "
            "scores stored",
            "30 s, 600 MB; 11 times", {run(train, 0), run(train, 1)});
    costRow("… one unit's report", "0.5 s, 150 MB; 1.5 times",
            usual({"report", "--unit", "U0054321", "--out", scratch.path("unit.pdf")}));
    costRow("… `suggest`", "2 s", usual({"suggest", "--model", "m"}));
    for (const std::size_t size : {0, 1})
        run({"label", "--unit", "U0000001", "--as", "good"}, size);
    costRow("… `suggest` after a new label, which refits", "2 s",
            usual({"suggest", "--model", "m"}));
    costRow("… the window, until Review and then Operate show their lists and first unit",
            "1 s, 400 MB",
            {usualCost([&] { return probed("open-window", paths[0]); }),
             usualCost([&] { return probed("open-window", paths[1]); })});
    verdictsBesideReaders(scratch, paths);
}

void overview()
{
    const Scratch scratch;
    for (int line = 1; line <= 20; ++line) {
        const QString name = QString("Line %1").arg(line);
        storeLine(scratch.workspace(), 50'000, name);
        costOf({"train", scratch.workspace(), "--dataset", name, "--model", name});
    }
    row("20 simulated lines with 1,000,000 units and 50,000 decisions in all: from the click on "
        "Overview until all of it is shown",
        "1 s", costText(usualCost([&] { return probed("overview-window", scratch.workspace()); })));
}

void manyRows()
{
    const Scratch scratch;
    const std::array paths{scratch.path("tenth.linegauge"), scratch.path("whole.linegauge")};
    const std::array sizes{200'000, 2'000'000};
    const auto timeOf = [](int index) { return plainTime(scaleStart + 60.0 * index, true); };
    CostPair training;
    CostPair scoring;
    CostPair live;
    QStringList memory;
    for (const std::size_t i : {0, 1}) {
        storeHistorian(paths[i], sizes[i]);
        training[i] =
            costOf({"train", paths[i], "--dataset", "d", "--model", "m", "--to", timeOf(10'000)});
        scoring[i] = usualCost([&] {
            return costOf({"score", paths[i], "--dataset", "d", "--model", "m", "--from",
                           timeOf(sizes[i] / 2), "--to", timeOf(sizes[i] / 2 + 2)});
        });
    }
    costRow(
        "200 simulated signals × 2,000,000 rows: `train` with `auto` on 10,000 rows, all scored",
        "11 times", training);
    costRow("… `score` on 3 rows", "0.3 s, 150 MB; 1.5 times", scoring);
    {
        Workspace workspace(paths[1]);
        outdateCaches(workspace, "d");
    }
    row("… the same with no scores stored", {},
        costText(costOf({"score", paths[1], "--dataset", "d", "--model", "m", "--from",
                         timeOf(1000'000), "--to", timeOf(1000'002)})));
    costOf({"evaluate", paths[1], "--dataset", "d", "--model", "m"});
    QString frames;
    const Cost review = probed("zoom-window", paths[1], &frames);
    row("… Review opens in", {}, shownDuration(review.seconds));
    row("… from all years down to one minute: a frame, and the peak memory", "33 ms, 600 MB",
        QString("%1, %2 MB").arg(frames, shownCount(review.peakMegabytes)));
    for (const std::size_t i : {0, 1}) {
        Watching watching(scratch, paths[i]);
        Column delays;
        memory.clear();
        for (int sent = 1; sent <= 1500; ++sent) {
            delays.push_back(watching.secondsFor(sampleMessage(sizes[i] + sent - 1)));
            if (sent % 500 == 0)
                memory << shownCount(watching.memory("VmRSS"));
        }
        live[i] = {median(delays), watching.memory("VmHWM")};
    }
    costRow("… `watch`: a verdict, and the peak memory", "200 MB; 1.5 times", live);
    row("… its memory after 500, 1,000 and 1,500 messages", "flat", memory.join(", ") + " MB");
    manyLiveSamples(scratch);
}

void vectors()
{
    const Scratch scratch;
    const auto tests = simulateVacuumTests(20'000, 1);
    scratch.import("tests", csvOf(tests));
    scratch.label("tests", labelCsvOf({tests.begin(), tests.begin() + 1000}));
    scratch.import("few", csvOf({tests.begin(), tests.begin() + 3000}));
    scratch.import("turbine", csvOf(simulateTurbine(700, 1).history));
    storeHistorian(scratch.workspace(), 20'000);
    const std::vector<std::pair<QString, TrainRequest>> cases{
        {"20,000 units with 1,000 labels", {"tests", "auto"}},
        {"3,000 units", {"few", "binn", "binn", {{"epochs", "1"}}}},
        {"two years of a turbine",
         {"turbine", "ensemble", "ensemble", {{"target", "Gearbox bearing"}, {"epochs", "1"}}}},
        {"20,000 rows of 200 signals", {"d", "monitor", "monitor"}}};
    for (const auto& [what, request] : cases) {
        scratch.train(request);
        const QStringList score{"score",         scratch.workspace(), "--dataset",
                                request.dataset, "--model",           request.model};
        QStringList times;
        for (const Vectors width : availableVectors()) {
            const QByteArray name = std::array{"sse2", "avx2", "avx512"}[int(width)];
            qputenv("LINEGAUGE_VECTORS", name);
            Workspace workspace(scratch.workspace());
            outdateCaches(workspace, request.dataset);
            times << name + ' ' + shownDuration(costOf(score).seconds);
        }
        row(QString("`score` with `%1` on %2, simulated").arg(request.detector, what), {},
            times.join(", "));
    }
}

void probeOpening(const QString& workspace)
{
    std::optional<WindowDriver> user;
    const double seconds = secondsOf([&] {
        user.emplace(workspace);
        user->goTo(PageId::Operate);
    });
    if (user->find<TableView>("waiting")->items().empty())
        throw Error("Operate lists nothing.");
    std::printf("%f\n%f\n", seconds, megabytes("VmHWM"));
}

void probeOverview(const QString& workspace)
{
    WindowDriver user(workspace);
    const double seconds = secondsOf([&] { user.goTo(PageId::Overview); });
    if (user.find<TableView>("plant")->items().size() != user.board().datasets.size() ||
        user.find<TableView>("yields")->items().empty())
        throw Error("Overview is not complete.");
    std::printf("%f\n%f\n", seconds, megabytes("VmHWM"));
}

void probeZooming(const QString& workspace)
{
    std::optional<WindowDriver> user;
    const double seconds = secondsOf([&] { user.emplace(workspace); });
    auto* plot = user->find<Plot>("curve");
    const Stretch whole = plot->view();
    Column frames;
    for (double width = whole.length(); width > 60; width *= 0.97) {
        const double centre =
            whole.from + whole.length() * 0.4 + width * 0.1 * std::sin(double(frames.size()) / 10);
        frames.push_back(secondsOf([&] {
            plot->setView({centre - width / 2, centre + width / 2});
            QApplication::processEvents();
        }));
        // As a hand on the wheel would, which leaves time for samples to arrive.
        QTest::qSleep(16);
    }
    std::printf("%f\n%f\n%s\n", seconds, megabytes("VmHWM"), qUtf8Printable(spreadOf(frames)));
}

} // namespace lg::bench
