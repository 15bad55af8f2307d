#include "bench.h"

#include "core/detectors/registry.h"
#include "core/store/datasets.h"
#include "core/store/records.h"
#include "core/store/units.h"
#include "core/workflow/histories/history_evidence.h"
#include "core/workflow/models/training.h"
#include "tests/support/spoiling.h"

#include <QDateTime>

namespace lg::bench {
namespace {

constexpr std::array profileSets{"actuator", "ballscrew", "cobot",     "hydraulic-leak",
                                 "screw",    "st-wafer",  "ucr-wafer", "wafer"};

struct SpoiltCurve
{
    Series curve;
    QString how;
};

/// Each kind of spoiling, done to a signal drawn at random of up to 40 units.
std::vector<SpoiltCurve> spoiltCurves(const std::vector<Series>& good)
{
    Rng random(1);
    std::vector<SpoiltCurve> all;
    for (const std::size_t unit : sampleRows(good.size(), 40, random)) {
        for (const auto& how : wordsFor(Spoil())) {
            const std::size_t signal = random() % good[unit].signals.size();
            Series curve = spoilt(good[unit], how.value, signal, random);
            if (curve.fingerprint() != good[unit].fingerprint())
                all.push_back({std::move(curve),
                               QString("%1 (%2)").arg(how.key, good[unit].signals[signal].name)});
        }
    }
    return all;
}

void labelSixty(const Scratch& scratch, const QString& name)
{
    QByteArrayList lines =
        fileContent(dataPath("profiles/" + name + "/train-labels.csv")).trimmed().split('\n');
    QByteArray chosen = lines.takeFirst();
    Rng random(1);
    for (const std::size_t line : sampleRows(lines.size(), 60, random))
        chosen += '\n' + lines[qsizetype(line)];
    scratch.label("train", chosen + '\n');
}

void spoilSet(const QString& name, QStringList& shares)
{
    const Scratch scratch;
    importProfileCase(scratch, name);
    Workspace workspace(scratch.workspace());
    const UnitBoard test = scratch.board({"test"});
    const std::vector<Series> good =
        loadCurves(workspace, test.units->at(rowsWhere(test.units->size(), [&](std::size_t row) {
            return test.qualityOf(row) == Quality::Good;
        })));
    const std::vector<SpoiltCurve> curves = spoiltCurves(good);

    double tried = 0;
    double passed = 0;
    double byModelAlone = 0;
    double heldBack = 0;
    double inDoubt = 0;
    QSet<QString> leaks;
    for (const bool labelled : {false, true}) {
        if (labelled)
            labelSixty(scratch, name);
        for (const DetectorSpec& spec : detectorsFor(DataKind::Profiles)) {
            const Candidate fitted = fitCandidate(workspace, {"train", "m", spec.name});
            for (const SpoiltCurve& spoilt : curves) {
                const Judgement judged =
                    judgeTest(fitted.model.score(spoilt.curve), {}, {}, fitted.threshold);
                ++tried;
                byModelAlone += judged.byScore == Verdict::Pass ? 1 : 0;
                if (judged.verdict == Verdict::Pass) {
                    ++passed;
                    leaks << spoilt.how;
                }
            }
            const auto shareThat = [&](bool (*holds)(const Judgement&)) {
                return mean(columnOf(good, [&](const Series& curve) {
                    return holds(judgeTest(fitted.model.score(curve), {}, {}, fitted.threshold));
                }));
            };
            heldBack = std::max(heldBack, shareThat([](const Judgement& j) {
                                    return j.verdict == Verdict::Unscored;
                                }));
            inDoubt =
                std::max(inDoubt, shareThat([](const Judgement& j) { return !j.isUsable(); }));
        }
    }
    QStringList kinds = leaks.values();
    kinds.sort();
    row(name + ": spoilt curves that pass", "none",
        QString("%1 of %2").arg(shownCount(passed), shownCount(tried)) +
            (kinds.isEmpty() ? QString() : ": " + kinds.join(", ")),
        shownCount(byModelAlone) + " without the checks");
    row(name + ": good test units held back", "at most 1%",
        QString("%1 of %2 (%3 in doubt)")
            .arg(shownPercent(heldBack), shownCount(double(good.size())), shownPercent(inDoubt)));

    scratch.train({"train", "m"});
    const auto model = scratch.board({"train", "m"}).judge.model;
    const auto fastest = [&](const std::function<void(const Series&)>& work) {
        return std::ranges::min(columnOf(allRows(5), [&](std::size_t) {
            return secondsOf([&] { std::ranges::for_each(good, work); });
        }));
    };
    const double checking =
        fastest([&](const Series& curve) { model->testNorms().doubtsAbout(curve); });
    shares << name + ' ' +
                  shownPercent(
                      checking /
                      (fastest([&](const Series& curve) { model->score(curve); }) - checking));
}

/// The hours of data after which the failure has a blind event, if the history ends there.
double hoursUntilBlind(const Model& model, const Series& failed, RowRange rows)
{
    const Series around = failed.slice({rows.begin - 600, rows.begin + 144});
    const Trace whole = model.trace(around, {0, around.size()});
    for (std::size_t end = 601; end <= around.size(); ++end) {
        Trace trace;
        trace.append(whole, {0, end});
        const Coverage coverage = model.coverage(around.slice({0, end}), trace, {});
        if (std::ranges::any_of(coverage.events, [](const Event& e) {
                return e.rows.end > 600 && e.blindness != Blindness::Unseen;
            }))
            return double(end - 600) / 6;
    }
    return infinity;
}

/// Where the turbine runs for a day on end, and nothing else is wrong.
Rows soundStarts(const ScoredHistory& history, double after)
{
    Rows starts;
    for (std::size_t row =
             std::max<std::size_t>(600, rowsIn(history.time, {after, infinity}).begin);
         row + 432 < history.time.size(); ++row) {
        const auto day = std::span(history.coverage.rows).subspan(row, 144);
        if (history.time[row + 144] - history.time[row] == 144 * 600 &&
            std::ranges::count(day, Sight::Watched) == 144) {
            starts.push_back(row);
            row += 600;
        }
    }
    return starts;
}

void failSensors(const QString& title, const HistoryBoard& board, const Series& samples,
                 double trainedUntil)
{
    const Model& model = *board.judge.model;
    const ScoredHistory& history = *board.history;
    const Rows starts = soundStarts(history, trainedUntil);
    QStringList delays;
    for (const auto& how : wordsFor(Failure())) {
        const int signal =
            indexOf(samples.signals, how.value == Failure::Minus50 ? "Ot_avg" : "Gb1t_avg");
        const Column hours = columnOf(starts, [&](std::size_t start) {
            Series failed = samples;
            fail(failed, how.value, signal, {start, start + 432});
            return hoursUntilBlind(model, failed, {start, start + 432});
        });
        delays << QString("%1 %2 h").arg(how.key, shownNumber(quantile(hours, 1), 2));
    }
    row(QString("%1: slowest blind event of %2 failures each").arg(title).arg(starts.size()), "3 h",
        delays.join(", "));

    const QStringList names{{},      "no data", "frozen logger", "implausible",
                            "empty", "frozen",  "unseen",        "no score"};
    QMap<QString, int> counts;
    for (const Event& event : history.coverage.events)
        ++counts[names[int(event.blindness)]];
    QStringList found;
    for (const QString& cause : counts.keys())
        found << QString("%1 %2").arg(cause).arg(counts[cause]);
    const double scoring = secondsOf([&] { model.trace(samples, history.allRows()); });
    const double checking = secondsOf([&] { model.coverage(samples, history.trace, {}); });
    row(title + ": blind events on the untouched data", {}, found.join(", "));
    row(title + ": time that the checks add to scoring", "at most 10%",
        shownPercent(checking / scoring));
}

} // namespace

void spoiltTests()
{
    QStringList shares;
    for (const char* name : profileSets)
        spoilSet(name, shares);
    row("Time that the checks add to scoring with `auto`", "at most 10%", shares.join(", "));
}

void blindTime()
{
    const auto trainedUntil = double(QDate(2017, 1, 1).startOfDay(Qt::UTC).toSecsSinceEpoch());
    for (const QString turbine : {"R80711", "R80721"}) {
        const Scratch scratch;
        scratch.import("d", fileContent(dataPath("histories/wind/" + turbine + ".csv")));
        const QString inputs = "Ws_avg,Ot_avg,P_avg,Rs_avg";
        for (const auto& [detector, settings] :
             {std::pair<QString, SettingValues>(
                  "ensemble", {{"target", "Gb1t_avg"}, {"inputs", inputs}, {"when", "P_avg > 0"}}),
              {"monitor", {{"inputs", inputs + ",Gb1t_avg"}}}}) {
            scratch.train({.dataset = "d",
                           .model = detector,
                           .detector = detector,
                           .settings = settings,
                           .periods = {{-infinity, trainedUntil}}});
            failSensors(QString("%1, `%2`").arg(turbine, detector),
                        scratch.history({"d", detector}), scratch.samples(), trainedUntil);
        }
    }
}

} // namespace lg::bench
