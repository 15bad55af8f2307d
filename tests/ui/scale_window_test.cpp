#include "core/simulation/machines.h"
#include "core/store/blocks.h"
#include "core/store/datasets.h"
#include "tests/support/runner.h"
#include "tests/support/scratch.h"
#include "tests/support/window_driver.h"
#include "ui/charts/plot.h"
#include "ui/kit/table_view.h"
#include "ui/workspace/room_notice.h"

#include <QDateEdit>
#include <QFileInfo>

namespace lg {

class ScaleWindowTest : public QObject
{
    Q_OBJECT

private Q_SLOTS:
    void zoomingInBringsTheSamples()
    {
        const Scratch scratch;
        constexpr std::size_t rows = 130'000;
        {
            Series history;
            history.time = columnOf(allRows(rows),
                                    [](std::size_t i) { return simulationStart + 60 * double(i); });
            history.signals = {{"Level"}};
            history.values = {
                columnOf(allRows(rows), [](std::size_t i) { return i == 77'777 ? 50 : i % 7; })};
            // What a stretch costs goes by all of the dataset's signals.
            Signals wide = history.signals;
            for (int i = 0; i < 199; ++i)
                wide.push_back({QString("Tag %1").arg(i)});
            Workspace workspace(scratch.workspace(), Workspace::Open::OrCreate);
            saveDataset(workspace, {"d", DataKind::History, wide, true});
            appendHistory(workspace, "d", history);
        }
        WindowDriver user(scratch.workspace());
        user.goTo(PageId::Review);
        auto* plot = user.find<Plot>("curve");
        const auto line = [plot] { return plot->content().layers.back().line; };
        QVERIFY(line()->size() < rows / 20);
        QCOMPARE(line()->extent({0, line()->size()}), Stretch({0, 50}));
        for (const std::size_t row : {77'777, 1000}) {
            const double time = simulationStart + 60 * double(row);
            plot->setView({time - 300, time + 300});
            QTRY_COMPARE(line()->rowsIn(plot->view()).size(), 11U);
            QCOMPARE(line()->valueNear(time), row == 1000 ? 6.0 : 50.0);
        }
    }

    void theEngineerArchivesAndEveryPageGoesOn()
    {
        const Scratch scratch;
        scratch.import("d", csvOf(simulateVacuumTests(200, 1)));
        scratch.train({"d", "m", "envelope"});
        WindowDriver user(scratch.workspace());
        const QString size = user.textOf("workspaceSize");
        VERIFY_CONTAINS(size, "Workspace: ");
        user.window().findChild<RoomNotice*>()->showRoom({1e9, 1e8});
        VERIFY_CONTAINS(user.textOf("roomWarning"), "only 100.0 MB free");

        user.click("archive");
        user.find<QDateEdit>("archiveBefore")->setDate(QDate::currentDate().addDays(2));
        user.type("archiveFile", scratch.path("old.linegauge"));
        user.click("dialogConfirm");
        user.click("dialogConfirm");
        QVERIFY(QFileInfo::exists(scratch.path("old.linegauge")));
        QTRY_VERIFY(user.textOf("workspaceSize") != size);
        user.goTo(PageId::Review);
        QCOMPARE(user.find<TableView>("units")->items().size(), 200U);
        VERIFY_CONTAINS(user.textOf("unitTitle"), "Fail");
        VERIFY_CONTAINS(user.textOf("reason"), "archived");
        for (const PageId page :
             {PageId::Threshold, PageId::Label, PageId::Models, PageId::Log, PageId::Operate}) {
            user.goTo(page);
            QVERIFY(!user.visible("error"));
        }
        QVERIFY(user.find<TableView>("waiting")->items().empty());
    }
};

LINEGAUGE_TEST(ScaleWindowTest)

} // namespace lg

#include "scale_window_test.moc"
