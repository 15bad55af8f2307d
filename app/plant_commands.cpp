#include "arguments.h"
#include "console.h"

#include "core/io/export/table_writer.h"
#include "core/live/watch_plan.h"
#include "core/store/address.h"
#include "core/store/datasets.h"
#include "core/store/passwords.h"

#include "core/store/sync.h"
#include "core/workflow/histories/health.h"
#include "core/workflow/models/renewing.h"
#include "core/workflow/models/serving.h"
#include "core/workflow/plant/engineer_pin.h"
#include "core/workflow/plant/syncing.h"
#include "core/workflow/plant/upkeep.h"
#include "table_output.h"

#include <QDeadlineTimer>
#include <QFileInfo>
#include <QThread>

namespace lg {
namespace {

void syncCommand(const Arguments& arguments)
{
    const QString given = arguments.operands().value(1, arguments.text("with"));
    const auto open = given.isEmpty() ? Workspace::Open::Existing : Workspace::Open::OrCreate;
    if (isDatabaseAddress(given))
        databaseAddress(given);
    SyncPlan plan;
    {
        Workspace workspace(arguments.workspacePath(), open);
        plan = loadSyncPlan(workspace);
    }
    const QString target = given.isEmpty() ? plan.target : given;

    // Models and thresholds come in by sync, so a new partner is the engineer's choice.
    bool known = target == plan.target || QFileInfo(target).absoluteFilePath() == plan.target;
    if (!known)
        arguments.requireEngineer();
    bool asked = false;
    const SyncRequest request{target,
                              [&] {
                                  // Once only, or a wrong one would be tried again and again.
                                  const QString pin =
                                      qEnvironmentVariable("LINEGAUGE_PARTNER_PIN",
                                                           qEnvironmentVariable("LINEGAUGE_PIN"));
                                  return std::exchange(asked, true) ? QString()
                                         : pin.isEmpty()
                                             ? askSecret(Tr::tr("PIN of %1:").arg(target))
                                             : pin;
                              },
                              arguments.has("create")};
    QStringList told;
    const auto round = [&] {
        Workspace workspace(arguments.workspacePath());
        const SyncReport outcome = synchronise(workspace, request, consoleProgress());
        if (!std::exchange(known, true))
            saveSyncPlan(workspace, {target, plan.seconds});
        if (!arguments.has("every") || outcome.sent + outcome.received > 0)
            print(outcome.summary());
        finishOutput();
        for (const QString& news : outcome.news) {
            if (!told.contains(news))
                notice(news);
        }
        told = outcome.news;
        if (!outcome.shortfall.isEmpty())
            throw StorageError(outcome.shortfall);
    };
    if (arguments.has("save")) {
        const int seconds = arguments.count("every", 0);
        round();
        Workspace workspace(arguments.workspacePath());
        return saveSyncPlan(workspace, {target, seconds});
    }
    if (!arguments.has("every"))
        return round();
    for (QString problem; !interrupted();) {
        const QDeadlineTimer next(qint64(1000 * std::max(0.1, arguments.number("every"))));
        try {
            round();
            problem.clear();
        } catch (const StorageError& error) {
            if (std::exchange(problem, error.message()) != error.message())
                notice(problem);
        }
        while (!interrupted() && !next.hasExpired())
            QThread::msleep(50);
    }
}

SharedBoard boardInService(const Arguments& arguments, Workspace& workspace)
{
    return loadBoard(workspace, {arguments.dataset(workspace).name, arguments.text("model")}, {},
                     consoleProgress());
}

void drift(const Arguments& arguments)
{
    Workspace workspace(arguments.workspacePath());
    const SharedBoard board = boardInService(arguments, workspace);
    const Drift found = recentDrift(*board, false);
    TableOutput table(arguments,
                      {"drift", "count", "flagged_share", "training_share", "mean_rank"});
    table.add({found.found() ? 1 : 0, qint64(found.count), found.flaggedShare, found.trainingShare,
               found.meanRank});
    if (found.found())
        say(driftText(found, board->dataset.kind));
    table.finish();
}

void health(const Arguments& arguments)
{
    Workspace workspace(arguments.workspacePath());
    const SharedBoard board = boardInService(arguments, workspace);
    const Health found = healthOf(requireKind<HistoryBoard>(
        *board, Tr::tr("Only a machine's history has a health trend. Choose such a dataset.")));
    const HealthTrend& trend = found.trend;
    const bool dated = board->dataset.dated;
    constexpr double day = 86'400;
    TableOutput table(arguments, {"signal", "unit", "level", "limit", "slope_per_day", "slope_low",
                                  "slope_high", "since", "clear", "reaches_from", "reaches_to"});
    table.add({found.signal, found.measure.unit, trend.level, trend.limit, trend.slope * day,
               trend.slopeRange.from * day, trend.slopeRange.to * day,
               plainTime(std::round(trend.fitted.from), dated), trend.clear ? 1 : 0,
               plainTime(std::round(trend.reaches.from), dated),
               plainTime(std::round(trend.reaches.to), dated)});
    say(found.text(dated));
    table.finish();
}

void retrain(const Arguments& arguments)
{
    Workspace workspace(arguments.workspacePath());
    const SharedBoard before = boardInService(arguments, workspace);
    if (const QString wear = wearWarning(workspace, *before); !wear.isEmpty())
        say(Tr::tr("Warning: %1").arg(wear));
    const ModelInfo model = renewModel(workspace, *before,
                                       {std::size_t(arguments.count("recent", 0)), false,
                                        arguments.person(), arguments.has("extend")},
                                       consoleProgress());
    const SharedBoard after =
        loadBoard(workspace, {before->dataset.name, model.key()}, *before, consoleProgress());
    giveOutForSpreadsheets(arguments, sideBySide(*before, *after));
    if (const QString warning = worseningOf(*before, *after); !warning.isEmpty())
        say(Tr::tr("Warning: %1").arg(warning));
    say(Tr::tr("%1 is trained, and waits for an engineer to put it into service.")
            .arg(model.title()));
    say(Tr::tr("See: %1").arg("linegauge use WS --model " + model.key()));
}

void rollback(const Arguments& arguments)
{
    Workspace workspace(arguments.workspacePath());
    const Dataset dataset = arguments.dataset(workspace);
    print(Tr::tr("%1 is in service for %2.")
              .arg(goBack(workspace, dataset.name, arguments.text("product"), arguments.person())
                       .title(),
                   dataset.title()));
}

void pin(const Arguments& arguments)
{
    Workspace workspace(arguments.workspacePath());
    if (arguments.has("remove")) {
        removePin(workspace);
        return print(Tr::tr("The PIN is removed."));
    }
    setPin(workspace, askSecret(Tr::tr("New PIN:")));
    print(Tr::tr("The PIN is set."));
}

void password(const Arguments& arguments)
{
    const QString text = arguments.operands().first();
    const QUrl address = text.startsWith("mqtt") ? brokerAddress(text) : databaseAddress(text);
    const Keeping kept =
        rememberPassword(address, askSecret(Tr::tr("Password:")),
                         arguments.has("file") ? Keeping::File : Keeping::Keychain);
    print(kept == Keeping::File ? Tr::tr("The password is kept in %1.").arg(passwordFile())
                                : Tr::tr("The password is kept in the desktop's keychain."));
}

void backup(const Arguments& arguments)
{
    const QString target =
        arguments.operands().size() > 1 ? arguments.operands()[1] : arguments.required("out");
    Workspace(arguments.workspacePath(), Workspace::Open::AsItIs).backUp(target, consoleProgress());
    print(Tr::tr("The backup is %1.").arg(target));
}

void restore(const Arguments& arguments)
{
    if (isLocked(arguments.workspacePath()))
        arguments.requireEngineer();
    print(restoreBackup(arguments.workspacePath(), arguments.operands()[1], consoleProgress()));
}

void check(const Arguments& arguments)
{
    const QString path = arguments.workspacePath();
    if (const QStringList damage = checkWorkspace(path, consoleProgress()); !damage.isEmpty())
        throw damagedWorkspace(path, damage);
    print(soundWorkspace(path));
}

void salvageCommand(const Arguments& arguments)
{
    print(salvage(arguments.workspacePath(), arguments.required("out"), consoleProgress()));
}

} // namespace

std::vector<Command> plantCommands()
{
    return {
        {"sync",
         "WS [OTHER_WS | postgresql://USER@SERVER/DATABASE] [--every SECONDS]",
         Tr::tr("Exchange records with another workspace or the plant's database; by default, the "
                "last one."),
         1,
         2,
         {{"with", Tr::tr("The workspace or database, as an option."), "TARGET"},
          {"create", Tr::tr("Create the other workspace anew if it is gone.")},
          {"save", Tr::tr("Sync once, and store the interval for the window and the service.")},
          {"every", Tr::tr("Keep syncing at this interval, also through outages."), "SECONDS"}},
         syncCommand},
        {"drift", "WS --dataset D [--model M]",
         Tr::tr("Compare the latest scores with those of training, as CSV."), 1, 1,
         sharedOptions({"dataset", "model", "out"}), drift},
        {"health", "WS --dataset D [--model M]",
         Tr::tr("Print a machine's health trend, and when it may reach its limit."), 1, 1,
         sharedOptions({"dataset", "model", "out"}), health},
        {"retrain", "WS --dataset D [--model M] [--recent N | --extend]",
         Tr::tr("Train a new version on recent good data, and print it beside the old one, which "
                "stays in service."),
         1, 1,
         sharedOptions({"dataset", "model", "by", "out"})
             << QCommandLineOption(
                    "recent", Tr::tr("How many units or samples to retrain on; 0 works it out."),
                    "N")
             << QCommandLineOption(
                    "extend", Tr::tr("Of a history: keep the training periods, and add the time "
                                     "with new conditions, in which the machine was healthy.")),
         asEngineer(retrain)},
        {"rollback", "WS --dataset D [--product P]",
         Tr::tr("Go back to the model that was in service before."), 1, 1,
         sharedOptions({"dataset", "product", "by"}), asEngineer(rollback)},
        {"pin",
         "WS [--remove]",
         Tr::tr("Set the engineer's PIN, which is read from standard input."),
         1,
         1,
         {{"remove", Tr::tr("Remove the PIN.")}},
         asEngineer(pin)},
        {"password",
         "URL",
         Tr::tr(
             "Remember the password for a broker or database, which is read from standard input."),
         1,
         1,
         {{"file", Tr::tr("Keep it in a file, for programs that run without a desktop.")}},
         password},
        {"backup", "WS FILE", Tr::tr("Write a copy of the workspace, also while it is in use."), 1,
         2, sharedOptions({"out"}), backup},
        {"restore",
         "WS BACKUP",
         Tr::tr("Put a backup in the workspace's place, and keep the replaced file."),
         2,
         2,
         {},
         restore},
        {"check", "WS", Tr::tr("Read the whole workspace and report any damage."), 1, 1, {}, check},
        {"salvage", "WS --out FILE",
         Tr::tr("Copy all that is sound in a damaged workspace, and list the rest."), 1, 1,
         sharedOptions({"out"}), salvageCommand},
    };
}

} // namespace lg
