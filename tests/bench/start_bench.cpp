#include "bench.h"

#include <QTest>

namespace lg::bench {

void start()
{
    const Column help = columnOf(allRows(20), [](std::size_t) {
        return secondsOf([] {
            QProcess process;
            process.start(programPath(), {"--help"});
            process.waitForFinished();
        });
    });
    row("`--help`", "200 ms", spreadOf(help));
    const Column window = columnOf(allRows(20), [](std::size_t) {
        QProcess process;
        const double seconds = secondsOf([&] {
            process.start(programPath(), {});
            process.waitForStarted();
            // xdotool's own waiting looks only twice a second.
            for (int tries = 0; tries < 1000; ++tries) {
                QProcess search;
                search.start("xdotool",
                             {"search", "--onlyvisible", "--all", "--pid",
                              QString::number(process.processId()), "--name", "^Linegauge$"});
                if (!search.waitForFinished())
                    throw Skipped("xdotool is not installed.");
                if (search.exitCode() == 0)
                    return;
            }
            throw Error("The window did not appear.");
        });
        process.terminate();
        process.waitForFinished();
        return seconds;
    });
    row("The empty window is on screen", "500 ms", spreadOf(window));
}

} // namespace lg::bench
