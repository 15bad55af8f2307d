#include "command_line.h"
#include "console.h"

#include "core/data/error.h"
#include "ui/kit/theme.h"
#include "ui/main_window.h"

#include <QApplication>

namespace {

bool hasDisplay()
{
#ifdef Q_OS_LINUX
    return std::ranges::any_of(std::array{"DISPLAY", "WAYLAND_DISPLAY", "QT_QPA_PLATFORM"},
                               [](const char* name) { return !qEnvironmentVariableIsEmpty(name); });
#else
    return true;
#endif
}

int runWindow(QStringList arguments)
{
    lg::applyTheme(lg::savedTheme());
    const bool demo = arguments.removeAll("--demo") > 0;
    arguments.removeAll("--station");
    lg::MainWindow window;
    window.show();
    if (demo)
        window.openDemo(arguments.value(0));
    else if (!arguments.isEmpty())
        window.openWorkspace(arguments.first());
    return QApplication::exec();
}

} // namespace

int main(int argc, char* argv[])
{
    QCoreApplication::setOrganizationName("linegauge");
    QCoreApplication::setApplicationName("linegauge");
    QCoreApplication::setApplicationVersion(LINEGAUGE_VERSION);

    QStringList arguments;
    for (int i = 1; i < argc; ++i)
        arguments << QString::fromLocal8Bit(argv[i]);

    const bool window = lg::opensWindow(arguments);
    if (window && hasDisplay()) {
        const QApplication application(argc, argv);
        return runWindow(arguments);
    }
    const QCoreApplication application(argc, argv);
    if (!window)
        return lg::runCommandLine(arguments);
    if (arguments.removeAll("--demo") > 0)
        return lg::runCommandLine(QStringList{"demo"} + arguments);
    lg::say(lg::Tr::tr(
        "There is no display for the window. Use the subcommands instead; see linegauge --help."));
    return lg::Failed;
}
