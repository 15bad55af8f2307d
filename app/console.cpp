#include "console.h"

#include "core/data/error.h"

#include <QDebug>
#include <QElapsedTimer>
#include <QScopeGuard>

#include <atomic>
#include <csignal>
#include <cstdio>
#include <iostream>
#include <memory>
#include <mutex>

#ifdef Q_OS_UNIX
#include <termios.h>
#endif

namespace lg {
namespace {

std::atomic_bool interruptSeen = false;

void onInterrupt(int signal)
{
    interruptSeen = true;
    // A second one ends the program at once.
    std::signal(signal, SIG_DFL);
}

} // namespace

void print(const QString& line)
{
    printBytes(line.toUtf8() + '\n');
}

void printBytes(const QByteArray& bytes)
{
    std::fwrite(bytes.constData(), 1, bytes.size(), stdout);
}

void finishOutput()
{
    if (std::fflush(stdout) != 0 || std::ferror(stdout))
        throw Error(
            Tr::tr("The output could not be written in full. Free some space and try again."));
}

void say(const QString& line)
{
    std::fputs((line.toUtf8() + '\n').constData(), stderr);
}

void say(const QStringList& lines)
{
    for (const QString& line : lines)
        say(line);
}

void notice(const QString& message)
{
    say(message);
    qInfo().noquote() << message;
}

QString askSecret(const QString& prompt)
{
#ifdef Q_OS_UNIX
    termios usual{};
    const bool terminal = tcgetattr(0, &usual) == 0;
    const auto restore = qScopeGuard([&] {
        if (terminal)
            tcsetattr(0, TCSANOW, &usual);
    });
    if (terminal) {
        termios silent = usual;
        silent.c_lflag &= ~tcflag_t(ECHO);
        tcsetattr(0, TCSANOW, &silent);
        say(prompt);
    }
#else
    say(prompt);
#endif
    std::string line;
    std::getline(std::cin, line);
    return QString::fromStdString(line).remove('\r');
}

void catchInterrupts()
{
    std::signal(SIGINT, onInterrupt);
    std::signal(SIGTERM, onInterrupt);
}

bool interrupted()
{
    return interruptSeen;
}

Progress consoleProgress()
{
    struct Pace
    {
        std::mutex mutex;
        QElapsedTimer timer;
    };
    const auto pace = std::make_shared<Pace>();
    pace->timer.start();
    return Progress([pace](double fraction, const QString& step) {
        const std::scoped_lock lock(pace->mutex);
        if (pace->timer.hasExpired(2000)) {
            pace->timer.start();
            say(QString("%1% %2").arg(int(100 * fraction), 3).arg(step));
        }
        return !interrupted();
    });
}

} // namespace lg
