#include "bench.h"

#include "core/store/blocks.h"
#include "core/store/datasets.h"
#include "core/workflow/models/evaluating.h"
#include "tests/support/window_driver.h"
#include "ui/charts/plot.h"

#include <QDateTime>
#include <QDirIterator>

namespace lg::bench {
namespace {

constexpr double daySeconds = 86'400;

double midnightOf(QDate date)
{
    return double(date.startOfDay(Qt::UTC).toSecsSinceEpoch());
}

struct WindResult
{
    double rmse = 0;
    double coverage = 0;
    double alarms = 0;
    double unseen = 0;
};

WindResult windResult(const HistoryBoard& board, const std::function<bool(QDate)>& tested)
{
    const ScoredHistory& series = *board.history;
    const Trace& trace = board.history->trace;
    const Column& actual = trace.actual;
    const Rows rows = rowsWhere(series.size(), [&](std::size_t r) {
        return !std::isnan(trace.score[r]) &&
               tested(QDateTime::fromSecsSinceEpoch(qint64(series.time[r]), Qt::UTC).date());
    });
    return {std::sqrt(mean(columnOf(
                rows, [&](std::size_t r) { return square(actual[r] - trace.band.expected[r]); }))),
            mean(columnOf(rows,
                          [&](std::size_t r) {
                              return std::abs(trace.band.deviation(r, actual[r])) <= z95;
                          })),
            mean(columnOf(rows, [&](std::size_t r) { return bool(board.alarms->flags[r]); })),
            mean(columnOf(rows, [&](std::size_t r) { return trace.isUnseen(r); }))};
}

void injectedFault(const Scratch& scratch)
{
    const Stretch week{midnightOf({2017, 12, 18}), midnightOf({2017, 12, 25})};
    Series hot = scratch.samples();
    const RowRange rows = hot.rowsIn(week);
    for (std::size_t r = rows.begin; r < rows.end; ++r)
        hot.values[indexOf(hot.signals, "Gb1t_avg")][r] += 8;
    scratch.import("hot", csvOf(hot));
    const std::vector<bool> flags = scratch.history({"hot", "weeks"}).alarms->flags;
    const std::size_t first =
        std::find(flags.begin() + rows.begin, flags.begin() + rows.end, true) - flags.begin();
    row("`weeks`: first alarm after 8 °C is added to the last test week", "within a day",
        first < rows.end ? shownDuration(hot.time[first] - week.from) : "none");
}

} // namespace

void wind()
{
    const QString file = dataPath("histories/wind/R80721.csv");
    const QString peer = runPeer("wind.py", {file});
    const auto ofPeer = [&](const QString& split, const QString& before) {
        return numberIn(peer, split + ".*" + before + R"( ([\d.]+))");
    };
    const Scratch scratch;
    scratch.import("d", fileContent(file));
    TrainRequest request{"d",
                         "weeks",
                         "ensemble",
                         {{"target", "Gb1t_avg"}, {"inputs", "Ws_avg,Ot_avg,P_avg,Rs_avg"}}};
    for (QDate monday(2017, 1, 9); monday.year() == 2017; monday = monday.addDays(14))
        request.periods.push_back({midnightOf(monday), midnightOf(monday) + 7 * daySeconds - 1});
    const double training = secondsOf([&] { scratch.train(request); });
    const HistoryBoard board = scratch.history({"d", "weeks"});
    const WindResult weeks = windResult(
        board, [](QDate date) { return date.year() == 2017 && date.weekNumber() % 2 == 1; });
    row("R80721 `weeks`: RMSE", "no worse than boosting", shownNumber(weeks.rmse) + " °C",
        QString("boosting %1, CNNs %2")
            .arg(ofPeer("weeks", "boosting RMSE"))
            .arg(ofPeer("weeks", "ensemble RMSE")));
    row("`weeks`: the 95% band holds", "93–97%", shownPercent(weeks.coverage),
        shownPercent(ofPeer("weeks", "holds") / 100));
    row("`weeks`: alarms", "under 0.2%", shownPercent(weeks.alarms),
        QString("%1%").arg(ofPeer("weeks", "alarms")));
    injectedFault(scratch);
    row("`weeks`: 30 members train, and score all rows", "half the peer's time",
        shownDuration(training), shownDuration(numberIn(peer, R"(weeks.* (\d+) s)")));

    request.model = "seasons";
    request.periods = {{midnightOf({2017, 6, 1}), midnightOf({2017, 10, 1}) - 1}};
    scratch.train(request);
    const WindResult winter = windResult(scratch.history({"d", "seasons"}), [](QDate date) {
        return date.year() >= 2017 && date.month() % 12 <= 2;
    });
    row("`seasons`: the 95% band holds", "85% or more", shownPercent(winter.coverage),
        shownPercent(ofPeer("seasons", "holds") / 100));
    row("`seasons`: alarms", "under 0.1%",
        QString("%1; %2 marked as not seen in training")
            .arg(shownPercent(winter.alarms), shownPercent(winter.unseen)),
        QString("%1%").arg(ofPeer("seasons", "alarms")));
}

void wear()
{
    const Scratch scratch;
    scratch.import("d", fileContent(dataPath("histories/wind/R80721.csv")));
    const auto heated = [&](const QString& dataset, const std::function<double(double)>& rise) {
        Series history = scratch.samples();
        Column& bearing = history.values[indexOf(history.signals, "Gb1t_avg")];
        for (std::size_t r = 0; r < history.size(); ++r)
            bearing[r] += rise(history.time[r]);
        scratch.import(dataset, csvOf(history));
    };
    TrainRequest request{
        .dataset = "d",
        .model = "summer",
        .settings = {{"target", "Gb1t_avg"}, {"inputs", "Ws_avg,Ot_avg,P_avg,Rs_avg"}},
        .periods = {{midnightOf({2017, 6, 1}), midnightOf({2017, 10, 1}) - 1}}};
    const auto inWinter = [](QDate date) { return date.year() >= 2017 && date.month() % 12 <= 2; };
    heated("hot", [](double) { return 12; });
    for (const QString when : {"P_avg > 0", ""}) {
        request.settings["when"] = when;
        const double training = secondsOf([&] { scratch.train(request); });
        const WindResult sound = windResult(scratch.history({"d", "summer"}), inWinter);
        row(QString("Trained June to September, %1: a winter bearing 12 °C too hot (simulated) is "
                    "flagged")
                .arg(when.isEmpty() ? "with standstills" : "while running"),
            "80%", shownPercent(windResult(scratch.history({"hot", "summer"}), inWinter).alarms));
        row("… the sound winter is flagged; its 95% band holds; RMSE; training takes",
            "0.3%; 93–98%",
            QString("%1; %2; %3 °C; %4")
                .arg(shownPercent(sound.alarms), shownPercent(sound.coverage),
                     shownNumber(sound.rmse), shownDuration(training)));
    }

    const QDate start(2017, 8, 10);
    request.model = "before";
    request.periods = {{-infinity, midnightOf(start) - 1}};
    scratch.train(request);
    heated("worn", [&](double time) {
        return 5 * std::max(0.0, time - midnightOf(start)) / (60 * daySeconds);
    });
    const auto flagged = [&](const QString& dataset, int from, int to) {
        return shownPercent(windResult(scratch.history({dataset, "before"}), [&](QDate date) {
                                return date >= start.addDays(from) && date < start.addDays(to);
                            }).alarms);
    };
    row("A drift of 5 °C over 60 days (simulated): its last ten days are flagged", "80%",
        flagged("worn", 50, 60));
    row("… with no drift: those 60 days; all later time", "0.5%",
        flagged("d", 0, 60) + "; " + flagged("d", 0, 1000));
}

Confusion skabCounts(const QString& detector, const SettingValues& settings)
{
    Confusion pooled;
    for (QDirIterator files(dataPath("histories/skab"), {"[0-9]*.csv"}, QDir::Files,
                            QDirIterator::Subdirectories);
         files.hasNext();) {
        const QByteArray csv = fileContent(files.next());
        const Scratch scratch;
        // The labels come only after training.
        scratch.import("d", csv);
        const Column time = scratch.history().history->time;
        scratch.train({.dataset = "d",
                       .model = "m",
                       .detector = detector,
                       .settings = settings,
                       .periods = {{time[0], time[399]}}});
        scratch.import("d", csv, {{"label-column", "anomaly"}});
        const HistoryBoard board = scratch.history();
        const Truth truth(time, *board.labels);
        for (std::size_t r = 400; r < time.size(); ++r)
            pooled.add(board.alarms->flags[r], truth.isBad(r));
    }
    return pooled;
}

QString skabText(const Confusion& counts)
{
    return QString("F1 %1 at %2 false alarms")
        .arg(shownNumber(counts.f1()), shownPercent(counts.falseAlarmRate()));
}

void skab()
{
    const QString peer = runPeer("skab.py", {dataPath("histories/skab")});
    row("SKAB by its own protocol, `auto`", "F1 0.81 at 13.5% or less",
        skabText(skabCounts("auto", {})),
        QString("Mahalanobis: F1 %1 at %2%")
            .arg(numberIn(peer, R"(mahalanobis +F1 ([\d.]+))"))
            .arg(numberIn(peer, R"(mahalanobis.*alarms ([\d.]+))")));

    // NAB lets a detector learn on the first 750 rows.
    const Scratch scratch;
    scratch.import("d",
                   fileContent(dataPath("histories/nab/machine_temperature_system_failure.csv")));
    const Column time = scratch.history().history->time;
    scratch.train({.dataset = "d", .model = "m", .periods = {{time[0], time[749]}}});
    scratch.label("d", fileContent(dataPath("histories/nab/labels.csv")));
    const HistoryBoard board = scratch.history();
    const EventCounts counts =
        countEvents(time, *board.alarms, Truth(time, *board.labels), {750, time.size()});
    QStringList windows;
    for (const double delay : counts.delays)
        windows << (std::isnan(delay) ? "missed" : "found");
    row("NAB machine temperature, `auto` on the first 750 rows", "report",
        QString("%1; false events: %2").arg(windows.join(", ")).arg(counts.falseEvents));
}

void zoom()
{
    const Scratch scratch;
    {
        Rng random(1);
        std::normal_distribution noise;
        Series history(Signals{{"Level"}});
        for (int i = 0; i < 10'000'000; ++i)
            history.append(1.7e9 + i, std::array{std::sin(i / 5000.0) + 0.2 * noise(random) +
                                                 (i % 999'983 == 999'982 ? 9 : 0)});
        Workspace workspace(scratch.workspace(), Workspace::Open::OrCreate);
        saveDataset(workspace, {"d", DataKind::History, history.signals, true, true});
        appendHistory(workspace, "d", history);
    }
    scratch.train({.dataset = "d", .model = "m", .periods = {{1.7e9, 1.7e9 + 900'000}}});
    WindowDriver user(scratch.workspace());
    user.goTo(PageId::Review);
    auto* plot = user.find<Plot>("curve");
    const Stretch whole = plot->view();
    Column frames;
    for (int i = 1; i <= 400; ++i) {
        const double width = whole.length() * std::pow(0.97, i);
        const double from =
            whole.from + (whole.length() - width) * (0.5 + 0.4 * std::sin(i / 10.0));
        frames.push_back(secondsOf([&] {
            plot->setView({from, from + width});
            QApplication::processEvents();
        }));
    }
    row("Pan and zoom over 10 million simulated samples: a frame of four charts", "33 ms",
        spreadOf(frames));
}

} // namespace lg::bench
