#include "tests/support/scratch.h"

#include "core/io/table_writer.h"
#include "core/store/datasets.h"
#include "core/workflow/importing.h"
#include "core/workflow/labelling.h"

#include <QLocale>
#include <QProcess>

namespace lg {

PrivateHome::PrivateHome()
{
    for (const char* variable : {"HOME", "XDG_CONFIG_HOME", "XDG_DATA_HOME", "XDG_CACHE_HOME"})
        qputenv(variable, QFile::encodeName(m_folder.path()));
    qputenv("LC_ALL", "C.UTF-8");
    qputenv("LINEGAUGE_STATION", "Station 1");
    qunsetenv("LANGUAGE");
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

ProgramRun Scratch::run(QStringList arguments) const
{
    std::ranges::replace(arguments, QString("WS"), workspace());
    QProcessEnvironment environment = QProcessEnvironment::systemEnvironment();
    for (const char* variable : {"DISPLAY", "WAYLAND_DISPLAY", "QT_QPA_PLATFORM"})
        environment.remove(variable);
    QProcess process;
    process.setProcessEnvironment(environment);
    process.setWorkingDirectory(m_folder.path());
    process.start(programPath(), arguments);
    process.closeWriteChannel();
    process.waitForFinished(300'000);
    return {process.exitStatus() == QProcess::NormalExit ? process.exitCode() : -1,
            process.readAllStandardOutput(), process.readAllStandardError()};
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

Board Scratch::board(const BoardChoice& choice) const
{
    Workspace opened(workspace());
    return loadBoard(opened, choice);
}

QString programPath()
{
    return QCoreApplication::applicationDirPath() + "/linegauge";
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

} // namespace lg
