#pragma once

#include "core/store/models.h"
#include "core/workflow/board.h"

#include <QCommandLineParser>

namespace lg {

/// A subcommand's parsed arguments. What is wrong with them throws a UsageError.
class Arguments
{
public:
    explicit Arguments(const QCommandLineParser& parser) : m_parser(parser) {}

    /// The words that are not options. For most subcommands the first is the workspace.
    QStringList operands() const { return m_parser.positionalArguments(); }
    QString workspacePath() const { return operands().first(); }

    bool has(const QString& option) const { return m_parser.optionNames().contains(option); }
    QString text(const QString& option) const
    {
        return has(option) ? m_parser.value(option) : QString();
    }
    QStringList texts(const QString& option) const
    {
        return has(option) ? m_parser.values(option) : QStringList();
    }
    QString required(const QString& option) const;
    /// Missing if it is not given.
    double number(const QString& option) const;
    int count(const QString& option, int standard) const;

    /// From --set KEY=VALUE.
    SettingValues settings() const;
    /// The READING options that are given.
    SettingValues reading() const;
    /// From --by, or else the user who is logged in.
    QString person() const;
    /// Where the workspace has a PIN, takes it from $LINEGAUGE_PIN or standard input, and throws an
    /// Error unless it is right.
    void requireEngineer() const;
    /// From --dataset, and --machine where it has several.
    Dataset dataset(Workspace& workspace) const;
    /// For one that need not exist yet.
    QString datasetName() const;
    /// The dataset as --model sees it; `period` is as in BoardChoice.
    SharedBoard board(Workspace& workspace, const Stretch& period = {}) const;
    /// The workspace's path, once it is clear that --dataset and --model are given.
    QString workspaceForModel() const;
    /// Reads what was `given` for this option.
    static double time(const QString& option, const QString& given, bool dated);
    /// From --from and --to, which may be repeated. Empty if neither is given.
    std::vector<Stretch> periods(bool dated) const;
    /// The only period; all of time if none is given.
    Stretch period(bool dated) const;
    /// The only period, which must have both ends.
    Stretch stretch(bool dated) const;

private:
    const QCommandLineParser& m_parser;
};

struct Command
{
    QString name;
    /// What follows the name in the usage line.
    QString usage;
    QString summary;
    int fewestOperands = 1;
    int mostOperands = 1;
    QList<QCommandLineOption> options;
    std::function<void(const Arguments&)> run;
    /// More text for --help.
    std::function<QString()> details;
};

/// Options that several subcommands share, by name; "READING" stands for all of those.
QList<QCommandLineOption> sharedOptions(const QStringList& names);
QList<QCommandLineOption> optionsOf(const SettingList& settings);
/// The command, behind the engineer's PIN.
std::function<void(const Arguments&)> asEngineer(void (*run)(const Arguments&));
/// The help on settings that are given with --set.
QString settingsHelp(const SettingList& settings);

std::vector<Command> dataCommands();
std::vector<Command> housekeepingCommands();
std::vector<Command> modelCommands();
std::vector<Command> limitCommands();
std::vector<Command> recordCommands();
std::vector<Command> learningCommands();
std::vector<Command> liveCommands();
std::vector<Command> plantCommands();
std::vector<Command> reportCommands();

} // namespace lg
