#include "tests/support/kill_rounds.h"

#include "core/simulation/machines.h"
#include "core/store/datasets.h"
#include "core/store/history_reader.h"
#include "core/store/log.h"
#include "core/store/sync.h"
#include "core/store/units.h"
#include "core/workflow/plant/upkeep.h"
#include "tests/support/scratch.h"

#include <QDir>
#include <QElapsedTimer>
#include <QProcess>
#include <QThread>

namespace lg {
namespace {

class KillRounds
{
public:
    explicit KillRounds(std::uint64_t seed) : m_random(seed)
    {
        m_scratch.import("d", csvOf(simulateVacuumTests(30, 1)));
        m_scratch.train({"d", "m", "envelope"});
        syncHere();
    }

    KillOutcome run(int count)
    {
        const std::array jobs{&KillRounds::importing, &KillRounds::labelling,
                              &KillRounds::deciding,  &KillRounds::watching,
                              &KillRounds::syncing,   &KillRounds::migrating,
                              &KillRounds::archiving};
        for (; m_outcome.kills < count && m_round < 50 * count; ++m_round) {
            (this->*jobs[m_outcome.kills % jobs.size()])();
            for (const QString& path : {m_scratch.workspace(), m_scratch.path("other.linegauge")}) {
                m_outcome.faults << checkWorkspace(path);
                // It can still be written to, which also clears away the journal.
                Workspace(path).setPreferences("round", {{"number", QString::number(m_round)}});
            }
        }
        // Whatever was interrupted is caught up with, once.
        const ProgramRun last = m_scratch.run(
            {"watch", "WS", "--dataset", "d", "--folder", "in", "--once", "--settle", "0"});
        expect(last.exitCode == 0, qPrintable(last.messages));
        expect(storedAmong(m_watched) == m_watched.size(), "the watcher did not catch up");
        syncHere();
        expect(recordsOf(m_scratch.workspace()) == recordsOf(m_scratch.path("other.linegauge")),
               "sync did not catch up");
        return m_outcome;
    }

private:
    void expect(bool holds, const char* fault)
    {
        if (!holds)
            m_outcome.faults << QString("Round %1: %2").arg(m_round).arg(fault);
    }

    void syncHere() const
    {
        Workspace workspace(m_scratch.workspace());
        syncWith(workspace, m_scratch.path("other.linegauge"));
    }

    /// Returns what the program had printed. The moment is drawn from the time that it took when it
    /// last finished, or follows the start of a write.
    QString runAndKill(const QString& line)
    {
        const QStringList arguments = line.split(' ');
        double& seconds = m_lasts.try_emplace(arguments.first(), 0.3).first->second;
        const double delay = std::uniform_real_distribution<>(0.3, 1.05)(m_random) * seconds;
        const bool aimAtWrite = m_random() % 2 == 0;
        const auto isWriting = [this] {
            return QFile::exists(m_scratch.workspace() + "-journal") ||
                   QFile::exists(m_scratch.path("other.linegauge-journal")) ||
                   QFile::exists(m_scratch.path("full/w.linegauge-journal")) ||
                   QFile::exists(m_scratch.path("old/w.linegauge-journal"));
        };

        QElapsedTimer clock;
        clock.start();
        const auto process = m_scratch.start(arguments);
        while (!process->waitForFinished(0) &&
               (aimAtWrite ? !isWriting() : double(clock.nsecsElapsed()) < 1e9 * delay))
            QThread::usleep(100);
        QThread::usleep(m_random() % (aimAtWrite ? 400 : 3000));
        killProgram(*process);
        if (process->exitStatus() == QProcess::CrashExit) {
            ++m_outcome.kills;
            m_outcome.inMidWrite += isWriting() ? 1 : 0;
        } else {
            expect(process->exitCode() == 0, process->readAllStandardError());
            seconds = double(clock.nsecsElapsed()) / 1e9;
        }
        return process->readAllStandardOutput();
    }

    /// Returns the units' names.
    QStringList writeTests(const QString& file, std::size_t count)
    {
        auto tests = simulateVacuumTests(count, m_random());
        QStringList names;
        for (SimulatedTest& test : tests)
            names << (test.profile.unit = QString("U%1").arg(++m_units));
        m_scratch.write(file, csvOf(tests));
        return names;
    }

    qsizetype storedAmong(const QStringList& names) const
    {
        Workspace workspace(m_scratch.workspace());
        return std::ranges::count_if(names, [&](const QString& name) {
            const auto unit = findUnit(workspace, "d", name);
            return unit && unit->test == 1;
        });
    }

    void importing()
    {
        const QStringList names = writeTests("new.csv", 60);
        const bool confirmed = !runAndKill("import WS new.csv --dataset d").isEmpty();
        const qsizetype stored = storedAmong(names);
        m_outcome.confirmed += confirmed ? int(names.size()) : 0;
        expect(stored == names.size() || (stored == 0 && !confirmed),
               "an import is lost or has landed in part");
    }

    void recording(const QString& command)
    {
        const QString note = QString("round-%1-").arg(m_round);
        if (runAndKill(command + " WS --dataset d --unit SIM-00001 --by tester --note " + note +
                       (command == "label" ? " --as bad" : " --as scrap"))
                .isEmpty())
            return;
        ++m_outcome.confirmed;
        Workspace workspace(m_scratch.workspace());
        expect(loadListing(workspace, Listing::Log, {.search = note}).rows.size() == 1,
               "a record is lost");
    }
    void labelling() { recording("label"); }
    void deciding() { recording("decide"); }

    void watching()
    {
        for (int file = 0; file < 5; ++file)
            m_watched << writeTests(QString("in/%1-%2.csv").arg(m_round).arg(file), 3);
        QStringList confirmed;
        for (const QStringList& row :
             ProgramRun{0, runAndKill("watch WS --dataset d --folder in --once --settle 0")}
                 .rows()
                 .mid(1))
            confirmed << row.first();
        m_outcome.confirmed += int(confirmed.size());
        expect(storedAmong(confirmed) == confirmed.size(), "a watched unit is lost or doubled");
    }

    void syncing()
    {
        writeTests("new.csv", 20);
        m_scratch.import("d", m_scratch.read("new.csv"));
        if (!runAndKill("sync WS other.linegauge").isEmpty())
            expect(recordsOf(m_scratch.workspace()) == recordsOf(m_scratch.path("other.linegauge")),
                   "a confirmed sync is incomplete");
    }

    void migrating()
    {
        const QString fixture = LINEGAUGE_SOURCE_DIR "/tests/fixtures/format-1.linegauge";
        const QString path = m_scratch.path("old/w.linegauge");
        QDir(m_scratch.path("old")).removeRecursively();
        QDir().mkpath(m_scratch.path("old"));
        QFile::copy(fixture, path);
        if (m_oldRecords.isEmpty() && QFile::copy(fixture, path + ".whole"))
            m_oldRecords = recordsOf(path + ".whole");
        runAndKill("list old/w.linegauge");
        m_outcome.faults << checkWorkspace(path);
        expect(recordsOf(path) == m_oldRecords, "a migration has lost records");
        Workspace(path).setPreferences("round", {});
    }

    void archiving()
    {
        const Scratch full;
        full.import("d", csvOf(simulateVacuumTests(300, 1)));
        full.import("machine", csvOf(simulateTurbine(20, 1).history));
        const QString path = m_scratch.path("full/w.linegauge");
        const QString archive = m_scratch.path("full/a.linegauge");
        QDir(m_scratch.path("full")).removeRecursively();
        QDir().mkpath(m_scratch.path("full"));
        QFile::copy(full.workspace(), path);
        runAndKill("archive full/w.linegauge --before 2100-01-01 --out full/a.linegauge");
        QSet<QByteArray> found;
        for (const QString& file :
             QFile::exists(archive) ? QStringList{path, archive} : QStringList{path}) {
            m_outcome.faults << checkWorkspace(file);
            Workspace workspace(file);
            for (const Series& curve : loadCurves(workspace, listUnits(workspace, "d")))
                found << (curve.signals.empty() ? QByteArray() : curve.fingerprint());
            found << loadHistory(workspace, requireDataset(workspace, "machine")).fingerprint();
        }
        expect(found.remove(full.samples("machine").fingerprint()), "archiving has lost rows");
        expect(std::ranges::all_of(
                   loadCurves(OpenWorkspace(full.workspace()), unitsOf(*full.board().units)),
                   [&](const Series& curve) { return found.contains(curve.fingerprint()); }),
               "archiving has lost tests");
    }

    Scratch m_scratch;
    Rng m_random;
    KillOutcome m_outcome;
    std::map<QString, double> m_lasts;
    QStringList m_watched;
    QStringList m_oldRecords;
    int m_round = 0;
    int m_units = 0;
};

} // namespace

KillOutcome killAtRandom(int count, std::uint64_t seed)
{
    return KillRounds(seed).run(count);
}

} // namespace lg
