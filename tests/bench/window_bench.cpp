#include "bench.h"
#include "tests/support/window_driver.h"
#include "ui/kit/table_view.h"

#include <QLabel>
#include <QTest>

namespace lg::bench {
namespace {

/// Lets the window work and paint until `done`, without sleeping longer than it has to.
void runUntil(const std::function<bool()>& done)
{
    while (!done())
        QApplication::processEvents(QEventLoop::WaitForMoreEvents);
    QApplication::processEvents();
}

/// By other processes, so that this one's memory is the window's alone.
void makeLargeWorkspace(const Scratch& scratch)
{
    for (int part = 0; part < 20; ++part) {
        auto tests = simulateVacuumTests(5000, part);
        for (SimulatedTest& test : tests)
            test.profile.unit += '-' + QString::number(part);
        costOf({"import", scratch.workspace(), scratch.write("part.csv", csvOf(tests)), "--dataset",
                "d"});
        costOf({"label", scratch.workspace(), "--dataset", "d", "--file",
                scratch.write("labels.csv", labelCsvOf(tests))});
    }
    costOf(
        {"train", scratch.workspace(), "--dataset", "d", "--model", "m", "--detector", "envelope"});
}

} // namespace

void window()
{
    const Scratch scratch;
    makeLargeWorkspace(scratch);
    std::optional<WindowDriver> user;
    const double opening = secondsOf([&] { user.emplace(scratch.workspace()); });
    row("100,000 simulated units, all labelled: window open with the first unit shown", "1 s",
        shownDuration(opening));

    Column switches;
    for (int i = 0; i < 200; ++i) {
        const QLabel* title = user->find<QLabel>("unitTitle");
        const QString before = title->text();
        switches.push_back(secondsOf([&] {
            QTest::keyClick(user->find("units"), Qt::Key_PageDown);
            runUntil([&] { return title->text() != before; });
        }));
    }
    row("… switching unit", "50 ms", spreadOf(switches));

    user->goTo(PageId::Threshold);
    Column steps;
    for (int i = 0; i < 300; ++i) {
        steps.push_back(secondsOf([&] {
            QTest::keyClick(user->find("threshold"), Qt::Key_Left);
            QApplication::processEvents();
        }));
    }
    row("… a step of the slider, painted", "16 ms", spreadOf(steps));
    for (const PageId page : {PageId::Operate, PageId::Label, PageId::Models, PageId::Log})
        user->goTo(page);
    row("… peak memory after every page", "500 MB", shownCount(megabytes("VmHWM")) + " MB");
}

} // namespace lg::bench
