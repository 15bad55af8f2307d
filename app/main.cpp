#include "command_line.h"
#include "console.h"
#include "core/data/error.h"
#include "core/data/files.h"
#include "core/io/export/log_file.h"
#include "ui/kit/language.h"
#include "ui/kit/theme.h"
#include "ui/main_window.h"
#include "ui/start_page.h"

#include <QApplication>

#include <algorithm>
#include <array>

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
    QApplication::setDesktopFileName("org.linegauge.Linegauge");
    lg::applyLanguage(lg::savedLanguage());
    lg::applyTheme(lg::savedTheme());
    const bool demo = arguments.removeAll("--demo") > 0;
    const bool station = arguments.removeAll("--station") > 0;
    if (station && !demo && arguments.isEmpty())
        arguments = lg::recentWorkspaces();
    lg::MainWindow window;
    window.setStationMode(station);
    window.show();
    if (demo)
        window.openDemo(arguments.value(0));
    else if (!arguments.isEmpty())
        window.openWorkspace(arguments.first());
    return QApplication::exec();
}

/// Only reports need fonts and charts, and they need no display.
std::unique_ptr<QCoreApplication> consoleApplication(int& argc, char** argv, const QString& command)
{
    if (command != "report")
        return std::make_unique<QCoreApplication>(argc, argv);
    qputenv("QT_QPA_PLATFORM", "offscreen");
    return std::make_unique<QApplication>(argc, argv);
}

} // namespace

int main(int argc, char* argv[])
{
    QCoreApplication::setOrganizationName("linegauge");
    QCoreApplication::setApplicationName("linegauge");
    QCoreApplication::setApplicationVersion(LINEGAUGE_VERSION);
    lg::surviveFileSizeLimit();
    lg::LogFile::install();
    QStringList arguments;
    for (int i = 1; i < argc; ++i)
        arguments << QString::fromLocal8Bit(argv[i]);

    const bool window = lg::opensWindow(arguments);
    if (window && hasDisplay()) {
        const QApplication application(argc, argv);
        return runWindow(arguments);
    }

    const auto application = consoleApplication(argc, argv, arguments.value(0));
    // Scripts read these messages too, so the system's language alone does not change them.
    const QString language = qEnvironmentVariable("LINEGAUGE_LANGUAGE");
    lg::applyLanguage(lg::languages().contains(language) ? language : "en");
    if (!window)
        return lg::runCommandLine(arguments);
    if (arguments.removeAll("--demo") > 0)
        return lg::runCommandLine(QStringList{"demo"} + arguments);
    lg::say(lg::Tr::tr(
        "There is no display for the window. Use the subcommands instead; see linegauge --help."));
    return lg::Failed;
}
