#pragma once

#include "core/data/progress.h"

#include <QStringList>

namespace lg {

/// A result, on standard output.
void print(const QString& line);
void printBytes(const QByteArray& bytes);
/// Throws an Error if standard output did not take everything.
void finishOutput();
/// A message, on standard error.
void say(const QString& line);
void say(const QStringList& lines);
/// A message that also goes to the log.
void notice(const QString& message);

/// A line of standard input, which a terminal does not show.
QString askSecret(const QString& prompt);

/// From now on Ctrl-C and SIGTERM cancel the work instead of killing the program.
void catchInterrupts();
bool interrupted();
/// Reports on standard error once work has run for a second, and cancels it on an interrupt.
Progress consoleProgress();

} // namespace lg
