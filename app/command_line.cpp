#include "command_line.h"

#include "arguments.h"
#include "console.h"

#include <QDebug>
#include <QFileInfo>

namespace lg {
namespace {

std::vector<Command> allCommands()
{
    std::vector<Command> commands;
    for (const auto& group :
         {dataCommands(), housekeepingCommands(), modelCommands(), limitCommands(),
          recordCommands(), learningCommands(), liveCommands(), plantCommands(), reportCommands()})
        commands.insert(commands.end(), group.begin(), group.end());
    return commands;
}

QString overview()
{
    QString text = Tr::tr("Linegauge scores test curves and machine histories, and records the "
                          "decisions taken on them.") +
                   "\n\n";
    text += "  linegauge [WS] [--demo] [--station]\n      " +
            Tr::tr("Open the window. WS is a workspace file.") + '\n';
    for (const Command& command : allCommands())
        text += QString("  linegauge %1 %2\n      %3\n")
                    .arg(command.name, command.usage, command.summary);
    return text + '\n' +
           Tr::tr("Add --help to a subcommand for its options. Exit codes: 0 done, 1 failed, 2 "
                  "wrong usage.");
}

void runCommand(const Command& command, const QStringList& arguments)
{
    QCommandLineParser parser;
    parser.addOptions(command.options);
    parser.addOption({{"h", "help"}, Tr::tr("Show this help.")});
    const QString usage = QString("linegauge %1 %2").arg(command.name, command.usage);
    if (!parser.parse(arguments))
        throw UsageError(parser.errorText());
    if (parser.isSet("help")) {
        print(usage + '\n' + command.summary + parser.helpText().section('\n', 1).prepend('\n') +
              (command.details ? '\n' + command.details() : QString()));
        return;
    }
    const qsizetype operands = parser.positionalArguments().size();
    if (operands < command.fewestOperands || operands > command.mostOperands)
        throw UsageError(Tr::tr("Usage: %1").arg(usage));
    catchInterrupts();
    command.run(Arguments(parser));
    finishOutput();
}

} // namespace

bool opensWindow(const QStringList& arguments)
{
    QStringList operands = arguments;
    operands.removeAll("--demo");
    operands.removeAll("--station");
    if (operands.size() != 1)
        return operands.isEmpty();
    // A bare word that is no file is more likely a mistyped subcommand than a new workspace.
    const QString& word = operands.first();
    const bool command =
        std::ranges::any_of(allCommands(), [&](const Command& c) { return c.name == word; });
    return !command && !word.startsWith('-') &&
           (word.contains('.') || word.contains('/') || QFileInfo::exists(word));
}

ExitCode runCommandLine(const QStringList& arguments)
{
    const QString first = arguments.value(0);
    if (first == "--help" || first == "-h" || first == "help") {
        print(overview());
        return Done;
    }
    if (first == "--version") {
        print("linegauge " LINEGAUGE_VERSION);
        return Done;
    }
    const std::vector<Command> commands = allCommands();
    const auto command = std::ranges::find(commands, first, &Command::name);
    try {
        if (command == commands.end())
            throw UsageError(
                Tr::tr("\"%1\" is not a subcommand or an option of Linegauge.").arg(first));
        runCommand(*command, arguments);
        return Done;
    } catch (const UsageError& error) {
        say(error.message());
        say(Tr::tr("See: %1").arg(command == commands.end() ? "linegauge --help"
                                                            : "linegauge " + first + " --help"));
        return WrongUsage;
    } catch (const std::exception& failure) {
        say(messageOf(failure));
        qWarning().noquote() << first + ':' << messageOf(failure);
        return Failed;
    }
}

} // namespace lg
