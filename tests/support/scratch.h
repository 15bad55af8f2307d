#pragma once

#include "core/simulation/machines.h"
#include "core/simulation/vacuum.h"
#include "core/store/models.h"
#include "core/workflow/board.h"
#include "core/workflow/board_kinds.h"
#include "core/workflow/models/training.h"

#include <QProcess>
#include <QTemporaryDir>

namespace lg {

/// While it lives, settings and application data go to a temporary folder, numbers are English, and
/// the time is UTC.
class PrivateHome
{
public:
    PrivateHome();

private:
    QTemporaryDir m_folder;
};

struct ProgramRun
{
    int exitCode = -1;
    QString output;
    QString messages;

    /// The output's lines split at commas, with the header.
    QList<QStringList> rows() const;
};

/// A temporary folder with a workspace in it.
class Scratch
{
public:
    QString path(const QString& name) const { return m_folder.filePath(name); }
    QString workspace() const { return path("plant.linegauge"); }
    /// Returns the file's path.
    QString write(const QString& name, const QByteArray& content) const;
    void append(const QString& name, const QByteArray& content) const;
    QByteArray read(const QString& name) const;

    /// Runs the real program in this folder, with no display. "WS" stands for the workspace.
    ProgramRun run(const QStringList& arguments, const QByteArray& input = {}) const;
    /// The same, without waiting for it.
    std::unique_ptr<QProcess> start(QStringList arguments) const;

    // These work on the workspace, through core/workflow.
    void import(const QString& dataset, const QByteArray& csv,
                const SettingValues& reading = {}) const;
    void label(const QString& dataset, const QByteArray& csv,
               const QString& person = "tester") const;
    ModelInfo train(const TrainRequest& request) const;
    UnitBoard board(const BoardChoice& choice = {}) const;
    HistoryBoard history(const BoardChoice& choice = {}) const;
    /// The one that stands on this row of the first dataset's tests.
    Decision decisionOn(std::size_t row) const;
    /// All of a history's samples.
    Series samples(const QString& dataset = "d") const;

private:
    QTemporaryDir m_folder;
};

// As loadBoard(), for a dataset whose kind is known.
UnitBoard testsIn(Workspace& workspace, const BoardChoice& choice = {}, const Board& previous = {});
HistoryBoard historyIn(Workspace& workspace, const BoardChoice& choice = {},
                       const Board& previous = {});

std::vector<Unit> unitsOf(const UnitTable& table);
std::vector<Unit> listUnits(Workspace& workspace, const QString& dataset);
Column scoresOf(const UnitBoard& board);

QString programPath();
/// As Ctrl-C would.
ProgramRun stopProgram(QProcess& process);
/// As a crash would; and for mosquitto_sub, which can hang in its handler of a signal.
void killProgram(QProcess& process);
/// Whether it comes to hold within a minute.
bool eventually(const std::function<bool()>& holds);
/// The UUIDs of all that sync exchanges, sorted.
QStringList recordsOf(const QString& workspacePath);
/// Tests from a gauge that has come to read 40% high.
std::vector<SimulatedTest> driftedTests(std::size_t count, std::uint64_t seed);

QByteArray csvOf(const std::vector<SimulatedTest>& tests);
QByteArray labelCsvOf(const std::vector<SimulatedTest>& tests);
QByteArray csvOf(const Series& history, bool dated = true);

/// While it lives, records are made under this station's name.
class AtStation
{
public:
    explicit AtStation(const QByteArray& name) { qputenv("LINEGAUGE_STATION", name); }
    ~AtStation() { qunsetenv("LINEGAUGE_STATION"); }
    Q_DISABLE_COPY_MOVE(AtStation)
};

} // namespace lg
