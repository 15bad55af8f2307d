#pragma once

#include <QStringList>

namespace lg {

enum ExitCode { Done = 0, Failed = 1, WrongUsage = 2 };

/// Whether these arguments, without the program's name, open the window.
bool opensWindow(const QStringList& arguments);
/// Runs a subcommand, or prints the help or the version.
ExitCode runCommandLine(const QStringList& arguments);

} // namespace lg
