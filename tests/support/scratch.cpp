#include "tests/support/scratch.h"

#include "core/io/export/table_writer.h"
#include "core/store/datasets.h"
#include "core/store/history_reader.h"
#include "core/store/records.h"
#include "core/store/replica.h"
#include "core/store/units.h"
#include "core/workflow/models/serving.h"
#include "core/workflow/plant/importing.h"
#include "core/workflow/records/labelling.h"

#include <QLocale>
#include <QThread>

namespace lg {

namespace {

ProgramRun outcomeOf(QProcess& process)
{
    process.waitForFinished(300'000);
    return {process.exitStatus() == QProcess::NormalExit ? process.exitCode() : -1,
            process.readAllStandardOutput(), process.readAllStandardError()};
}

} // namespace

PrivateHome::PrivateHome()
{
    qputenv("TZ", "UTC");
    for (const char* variable : {"HOME", "XDG_CONFIG_HOME", "XDG_DATA_HOME", "XDG_CACHE_HOME"})
        qputenv(variable, QFile::encodeName(m_folder.path()));
    qputenv("LC_ALL", "C.UTF-8");
    qputenv("LINEGAUGE_STATION", "Station 1");
    for (const char* variable :
         {"LANGUAGE", "LINEGAUGE_LANGUAGE", "LINEGAUGE_PIN", "LINEGAUGE_MQTT_PASSWORD",
          "PGPASSWORD", "DBUS_SESSION_BUS_ADDRESS", "CREDENTIALS_DIRECTORY", "NOTIFY_SOCKET"})
        qunsetenv(variable);
    QCoreApplication::setOrganizationName("linegauge");
    QCoreApplication::setApplicationName("linegauge");
    QLocale::setDefault(QLocale(QLocale::English, QLocale::UnitedStates));
}

QList<QStringList> ProgramRun::rows() const
{
    QList<QStringList> all;
    for (const QString& line : output.split('\n', Qt::SkipEmptyParts))
        all << line.split(',');
    return all;
}

QString Scratch::write(const QString& name, const QByteArray& content) const
{
    QDir().mkpath(QFileInfo(path(name)).path());
    saveFile(content, path(name));
    return path(name);
}

QByteArray Scratch::read(const QString& name) const
{
    QFile file(path(name));
    return file.open(QIODevice::ReadOnly) ? file.readAll() : QByteArray();
}

void Scratch::append(const QString& name, const QByteArray& content) const
{
    QFile file(path(name));
    if (!file.open(QIODevice::Append) || file.write(content) != content.size())
        throw Error(file.errorString());
}

std::unique_ptr<QProcess> Scratch::start(QStringList arguments) const
{
    std::ranges::replace(arguments, QString("WS"), workspace());
    QProcessEnvironment environment = QProcessEnvironment::systemEnvironment();
    for (const char* variable : {"DISPLAY", "WAYLAND_DISPLAY", "QT_QPA_PLATFORM"})
        environment.remove(variable);
    auto process = std::make_unique<QProcess>();
    process->setProcessEnvironment(environment);
    process->setWorkingDirectory(m_folder.path());
    process->start(programPath(), arguments);
    process->waitForStarted();
    return process;
}

ProgramRun Scratch::run(const QStringList& arguments, const QByteArray& input) const
{
    const auto process = start(arguments);
    process->write(input);
    process->closeWriteChannel();
    return outcomeOf(*process);
}

void Scratch::import(const QString& dataset, const QByteArray& csv,
                     const SettingValues& reading) const
{
    importFiles(workspace(), {{sourceOfBytes("data.csv", csv)}, dataset, reading, "tester"});
}

void Scratch::label(const QString& dataset, const QByteArray& csv, const QString& person) const
{
    Workspace opened(workspace());
    importLabels(opened, requireDataset(opened, dataset), sourceOfBytes("labels.csv", csv), {},
                 person);
}

ModelInfo Scratch::train(const TrainRequest& request) const
{
    Workspace opened(workspace());
    return storeCandidate(opened, fitCandidate(opened, request), "tester");
}

QString programPath()
{
    return QCoreApplication::applicationDirPath() + "/linegauge";
}

ProgramRun stopProgram(QProcess& process)
{
    process.terminate();
    return outcomeOf(process);
}

void killProgram(QProcess& process)
{
    process.kill();
    process.waitForFinished();
}

bool eventually(const std::function<bool()>& holds)
{
    for (const QDeadlineTimer patience(60'000); !patience.hasExpired(); QThread::msleep(20)) {
        if (holds())
            return true;
    }
    return false;
}

QStringList recordsOf(const QString& workspacePath)
{
    Workspace workspace(workspacePath);
    QStringList uuids;
    for (const QString& table : recordTables()) {
        Query row(workspace, "SELECT uuid FROM " + table);
        for (row.run(); row.next();)
            uuids << row.text();
    }
    uuids.sort();
    return uuids;
}

std::vector<SimulatedTest> driftedTests(std::size_t count, std::uint64_t seed)
{
    std::vector<SimulatedTest> tests = simulateVacuumTests(count, seed);
    for (SimulatedTest& test : tests) {
        for (double& value : test.profile.curve.values[0])
            value *= 1.4;
    }
    return tests;
}

QByteArray csvOf(const std::vector<SimulatedTest>& tests)
{
    QByteArray csv = "unit,product,time,Pressure [mbar]\n";
    for (const SimulatedTest& test : tests) {
        const Series& curve = test.profile.curve;
        for (std::size_t row = 0; row < curve.size(); ++row)
            csv += csvLine({test.profile.unit, test.profile.product, plainNumber(curve.time[row]),
                            plainNumber(curve.values[0][row])});
    }
    return csv;
}

QByteArray labelCsvOf(const std::vector<SimulatedTest>& tests)
{
    QByteArray csv = "unit,label\n";
    for (const SimulatedTest& test : tests)
        csv += csvLine({test.profile.unit, test.fault.isEmpty() ? "0" : "1"});
    return csv;
}

QByteArray csvOf(const Series& history, bool dated)
{
    QByteArray csv = csvLine(QStringList{"time"} + namesOf(history.signals));
    for (std::size_t row = 0; row < history.size(); ++row) {
        QStringList cells{plainTime(history.time[row], dated)};
        for (const Column& column : history.values)
            cells << plainNumber(column[row]);
        csv += csvLine(cells);
    }
    return csv;
}

UnitBoard Scratch::board(const BoardChoice& choice) const
{
    return testsIn(OpenWorkspace(workspace()), choice);
}

HistoryBoard Scratch::history(const BoardChoice& choice) const
{
    return historyIn(OpenWorkspace(workspace()), choice);
}

Series Scratch::samples(const QString& dataset) const
{
    Workspace opened(workspace());
    return loadHistory(opened, requireDataset(opened, dataset));
}

std::vector<Unit> unitsOf(const UnitTable& table)
{
    return table.at(allRows(table.size()));
}

std::vector<Unit> listUnits(Workspace& workspace, const QString& dataset)
{
    return unitsOf(loadUnitTable(workspace, dataset));
}

Column scoresOf(const UnitBoard& board)
{
    return columnOf(allRows(board.units->size()),
                    [&](std::size_t row) { return board.units->valueAt(row); });
}

Decision Scratch::decisionOn(std::size_t row) const
{
    Workspace opened(workspace());
    return standingDecision(opened, board().units->at(row)).value_or(Decision());
}

UnitBoard testsIn(Workspace& workspace, const BoardChoice& choice, const Board& previous)
{
    return dynamic_cast<const UnitBoard&>(*loadBoard(workspace, choice, previous));
}

HistoryBoard historyIn(Workspace& workspace, const BoardChoice& choice, const Board& previous)
{
    return dynamic_cast<const HistoryBoard&>(*loadBoard(workspace, choice, previous));
}

} // namespace lg
