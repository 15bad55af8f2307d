#include "bench.h"

#include "core/detectors/registry.h"
#include "core/workflow/histories/event_reasons.h"

#include <QDateTime>
#include <QDir>
#include <QDirIterator>

namespace lg::bench {
namespace {

/// Sample by sample with no point adjustment, as the peers' `judge` has it.
struct ProcessResult
{
    Cases cases;
    Confusion counts;
    double faults = 0;
    double found = 0;
    /// Found faults whose signals are known, and those whose first alarm names one of them first.
    double traceable = 0;
    double traced = 0;

    void add(const HistoryBoard& board, const QByteArray& labels)
    {
        const ScoredHistory& history = *board.history;
        const std::vector<bool>& flags = board.alarms->flags;
        for (const QString& line : QString(labels).trimmed().split('\n').mid(1)) {
            const QStringList cells = line.trimmed().split(',');
            const auto timeAt = [&](int cell) {
                return double(QDateTime::fromString(cells[cell], Qt::ISODate).toSecsSinceEpoch());
            };
            const RowRange rows = history.rowsIn({timeAt(0), timeAt(1)});
            const bool bad = cells[2] == "1";
            std::optional<std::size_t> first;
            for (std::size_t row = rows.begin; row < rows.end; ++row) {
                cases.push_back({std::fmax(0, history.trace.score[row]), bad});
                counts.add(flags[row], bad);
                first = flags[row] && !first ? row : first;
            }
            faults += bad ? 1 : 0;
            found += bad && first ? 1 : 0;
            if (bad && first && !cells[4].isEmpty()) {
                const Event event = board.eventOver({history.time[*first], history.time[*first]});
                ++traceable;
                traced +=
                    cells[4].split(';').contains(driversOf(event, board.judge).value(0)) ? 1 : 0;
            }
        }
    }

    QString text() const
    {
        return QString("AP %1; %2 flagged at %3 false; %4 of %5 found")
            .arg(shownNumber(Sweep(cases).averagePrecision()), shownPercent(counts.recall()),
                 shownPercent(counts.falseAlarmRate()), shownCount(found), shownCount(faults));
    }
};

/// Over the test files of every case in the folder whose names are not `leftOut`.
ProcessResult resultOn(const QString& set, const QString& detector, const QStringList& only,
                       const QStringList& leftOut)
{
    ProcessResult result;
    for (QDirIterator trainings(dataPath("histories/" + set), {"train.csv"}, QDir::Files,
                                QDirIterator::Subdirectories);
         trainings.hasNext();) {
        const Scratch scratch;
        scratch.import("train", fileContent(trainings.next()));
        TrainRequest request{"train", "m", detector};
        if (detector == "ensemble" || detector == "predictor")
            request.settings["target"] = scratch.samples("train").signals[6].name;
        scratch.train(request);
        const QDir folder = trainings.fileInfo().dir();
        for (const QString& file : folder.entryList(only)) {
            if (file.contains("labels") || leftOut.contains(file))
                continue;
            scratch.import(file, fileContent(folder.filePath(file)));
            result.add(scratch.history({file, "m"}),
                       fileContent(folder.filePath(file.chopped(4) + "-labels.csv")));
        }
    }
    return result;
}

QString bestPeerOn(const QString& set)
{
    QStringList best;
    for (const QString& line :
         runPeer("histories.py", {dataPath("histories/" + set)}).trimmed().split('\n').mid(1)) {
        const QStringList cells = line.simplified().split(' ');
        if (best.isEmpty() || cells[1].toDouble() > best[1].toDouble())
            best = cells;
    }
    return QString("%1: AP %2; %3 at %4; %5")
        .arg(best[0], best[1], shownPercent(best[3].toDouble()), shownPercent(best[4].toDouble()),
             best[5].replace("/", " of "));
}

} // namespace

void processes()
{
    double traceable = 0;
    double traced = 0;
    for (const auto& [set, target] : {std::pair<QString, QString>("tep", "95% at 1.5%"),
                                      {"batadal", "AP 0.85, 3% false"},
                                      {"cmapss", "40 at 2%"},
                                      {"3w", "all at 4%"}}) {
        const QStringList undetectable{"test-03.csv", "test-09.csv", "test-15.csv"};
        const ProcessResult result = resultOn(set, "auto", {"test-*.csv"}, undetectable);
        row(set == "tep" ? "tep, 18 detectable faults (the peer: all 21)" : set, target,
            result.text(), bestPeerOn(set));
        traceable += result.traceable;
        traced += result.traced;
    }
    row("The first signal named is one that the fault acts on (model-labelled)", {},
        QString("%1 of %2").arg(traced).arg(traceable));

    QStringList shares;
    for (const DetectorSpec& spec : detectorsFor(DataKind::History)) {
        // Those need cycles, or labels.
        if (!spec.create || spec.cut || spec.name == "structured-tdnn")
            continue;
        shares << QString("`%1` %2").arg(
            spec.name,
            shownPercent(resultOn("tep", spec.name, {"test-00.csv"}, {}).counts.falseAlarmRate()));
    }
    row("Healthy tep that is flagged by default", "5%", shares.join(", "));
}

} // namespace lg::bench
