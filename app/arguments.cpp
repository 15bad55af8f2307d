#include "arguments.h"
#include "console.h"

#include "core/io/reading_options.h"
#include "core/io/recipe_file.h"
#include "core/io/values/written_time.h"
#include "core/store/datasets.h"
#include "core/workflow/models/serving.h"
#include "core/workflow/plant/engineer_pin.h"
#include "core/workflow/plant/importing.h"

#include <cmath>

namespace lg {

QString Arguments::required(const QString& option) const
{
    if (text(option).isEmpty())
        throw UsageError(Tr::tr("The option --%1 is required.").arg(option));
    return text(option);
}

QString Arguments::datasetName() const
{
    return has("machine") ? machineDataset(required("dataset"), text("machine"))
                          : required("dataset");
}

double Arguments::number(const QString& option) const
{
    if (!has(option))
        return missing;
    bool readable = false;
    const double value = text(option).toDouble(&readable);
    if (!readable || !std::isfinite(value))
        throw UsageError(Tr::tr("--%1 needs a number, not \"%2\".").arg(option, text(option)));
    return value;
}

int Arguments::count(const QString& option, int standard) const
{
    bool readable = false;
    const int value = text(option).toInt(&readable);
    if (has(option) && (!readable || value < 0))
        throw UsageError(Tr::tr("--%1 needs a whole number of 0 or more, not \"%2\".")
                             .arg(option, text(option)));
    return readable ? value : standard;
}

SettingValues Arguments::settings() const
{
    SettingValues values;
    for (const QString& pair : texts("set")) {
        if (!pair.contains('='))
            throw UsageError(Tr::tr("--set needs KEY=VALUE, not \"%1\".").arg(pair));
        values[pair.section('=', 0, 0)] = pair.section('=', 1);
    }
    return values;
}

SettingValues Arguments::reading() const
{
    SettingValues values = has("recipe") ? loadRecipe(text("recipe")) : SettingValues();
    for (const Setting& option : readingOptions()) {
        if (has(option.key))
            values[option.key] = option.key == "ignore" || option.key == "missing"
                                     ? texts(option.key).join(',')
                                     : text(option.key);
    }
    return values;
}

QString Arguments::person() const
{
    return text("by").isEmpty()
               ? qEnvironmentVariable("USER", qEnvironmentVariable("USERNAME", "unnamed"))
               : text("by");
}

void Arguments::requireEngineer() const
{
    if (!isLocked(workspacePath()))
        return;
    QString pin = qEnvironmentVariable("LINEGAUGE_PIN");
    if (pin.isEmpty())
        pin = askSecret(Tr::tr("Engineer's PIN:"));
    if (pin.isEmpty())
        throw Error(Tr::tr(
            "This needs the engineer's PIN. Give it on standard input or in LINEGAUGE_PIN."));
    Workspace workspace(workspacePath(), Workspace::Open::AsItIs);
    requirePin(workspace, pin);
}

Dataset Arguments::dataset(Workspace& workspace) const
{
    const QString name = required("dataset");
    const auto found = findDataset(workspace, name);
    const bool elsewhere = has("machine") && !(found && found->machine == text("machine"));
    return requireDataset(workspace, elsewhere ? machineDataset(name, text("machine")) : name);
}

SharedBoard Arguments::board(Workspace& workspace, const Stretch& period) const
{
    const QString model = required("model");
    SharedBoard board =
        loadBoard(workspace, {.dataset = dataset(workspace).name, .model = model, .period = period},
                  {}, consoleProgress());
    const ModelInfo& info = board->judge.model->info();
    if (info.kind == DataKind::History && info.dataset != board->dataset.name)
        say(Tr::tr("%1 was trained on %2.")
                .arg(info.title(), requireDataset(workspace, info.dataset).title()));
    say(conflictsIn(board->catalog, board->dataset));
    return board;
}

QString Arguments::workspaceForModel() const
{
    required("model");
    required("dataset");
    return workspacePath();
}

double Arguments::time(const QString& option, const QString& given, bool dated)
{
    if (const auto seconds = parseTypedTime(given, dated))
        return *seconds;
    throw UsageError(dated ? Tr::tr("--%1 needs a time such as 2025-03-13T07:00:00Z, not \"%2\".")
                                 .arg(option, given)
                           : Tr::tr("--%1 needs a number, not \"%2\".").arg(option, given));
}

std::vector<Stretch> Arguments::periods(bool dated) const
{
    const QStringList starts = texts("from");
    const QStringList ends = texts("to");
    std::vector<Stretch> found(std::max(starts.size(), ends.size()));
    if (found.size() > 1 && starts.size() != ends.size())
        throw UsageError(Tr::tr("With several periods, each --from needs its --to."));
    for (qsizetype i = 0; i < std::ssize(found); ++i) {
        found[i] = {i < starts.size() ? time("from", starts[i], dated) : -infinity,
                    i < ends.size() ? time("to", ends[i], dated) : infinity};
        if (found[i].to < found[i].from)
            throw UsageError(Tr::tr("--to lies before --from."));
    }
    return found;
}

Stretch Arguments::period(bool dated) const
{
    const auto all = periods(dated);
    if (all.size() > 1)
        throw UsageError(Tr::tr("Give --from and --to only once here."));
    return all.empty() ? Stretch() : all.front();
}

Stretch Arguments::stretch(bool dated) const
{
    const Stretch given = period(dated);
    if (!std::isfinite(given.length()))
        throw UsageError(Tr::tr("On a history, give the stretch with --from and --to."));
    return given;
}

QList<QCommandLineOption> sharedOptions(const QStringList& names)
{
    const QList<QCommandLineOption> known{
        {"dataset", Tr::tr("The dataset."), "D"},
        {"machine", Tr::tr("The machine, where the dataset has several."), "NAME"},
        {"model", Tr::tr("The model; NAME@2 is its second version."), "M"},
        {"unit", Tr::tr("The unit."), "U"},
        {"test", Tr::tr("Which of the unit's tests; by default the latest."), "N"},
        {"from", Tr::tr("The start: ISO 8601 (UTC unless it has an offset), or seconds."), "T"},
        {"to", Tr::tr("The end, which is included."), "T"},
        {"by", Tr::tr("The person to record."), "NAME"},
        {"note", Tr::tr("A note to record."), "TEXT"},
        {"set", Tr::tr("A setting; may be repeated."), "KEY=VALUE"},
        {"product", Tr::tr("Only this product type."), "P"},
        {"seed", Tr::tr("Fixes what is random."), "N"},
        {"json", Tr::tr("Print JSON.")},
        {"out", Tr::tr("The file to write."), "FILE"},
    };
    QList<QCommandLineOption> options;
    for (const QCommandLineOption& option : known) {
        const QString name = option.names().first();
        if (names.contains(name) || (name == "machine" && names.contains("dataset")))
            options << option;
    }
    if (names.contains("READING"))
        options << QCommandLineOption("recipe", Tr::tr("Take reading options from this file."),
                                      "FILE")
                << optionsOf(readingOptions());
    return options;
}

QList<QCommandLineOption> optionsOf(const SettingList& settings)
{
    QList<QCommandLineOption> options;
    for (const Setting& setting : settings)
        options.emplace_back(setting.key,
                             setting.choices.isEmpty()
                                 ? setting.help
                                 : setting.help + " (" + setting.choices.join(", ") + ')',
                             "X");
    return options;
}

std::function<void(const Arguments&)> asEngineer(void (*run)(const Arguments&))
{
    return [run](const Arguments& arguments) {
        arguments.requireEngineer();
        run(arguments);
    };
}

QString settingsHelp(const SettingList& settings)
{
    QString help;
    for (const Setting& setting : settings) {
        const QString values =
            setting.choices.isEmpty() ? setting.standard : setting.choices.join('|');
        help += QString("    %1=%2\n        %3\n").arg(setting.key, values, setting.help);
    }
    return help;
}

} // namespace lg
