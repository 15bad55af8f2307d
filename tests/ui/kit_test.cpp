#include "tests/support/runner.h"
#include "tests/support/window_driver.h"
#include "ui/kit/table_model.h"

#include <QAbstractItemModelTester>
#include <QSemaphore>
#include <QSignalSpy>

namespace lg {

class KitTest : public QObject
{
    Q_OBJECT

private Q_SLOTS:
    void tablesSortNaturallyAndPutMissingNumbersLast()
    {
        const QStringList names{"U10", "U9", "<b>U1</b>", "U2"};
        const Column scores{2, missing, 3, 1};
        TableContent content{{{"Unit", [=](std::size_t i) { return names[qsizetype(i)]; }},
                              {"Score", [](std::size_t) { return QString(); },
                               [=](std::size_t i) { return scores[i]; }}},
                             4};
        QCOMPARE(content.listed(0, Qt::AscendingOrder), Rows({2, 3, 1, 0}));
        QCOMPARE(content.listed(1, Qt::AscendingOrder), Rows({3, 0, 2, 1}));
        content.filter = [](std::size_t i) { return i != 0; };
        QCOMPARE(content.listed(1, Qt::DescendingOrder), Rows({2, 3, 1}));

        TableModel model;
        const QAbstractItemModelTester tester(&model);
        model.setContent(content.columns, {2, 3});
        QCOMPARE(model.index(0, 0).data().toString(), "<b>U1</b>");
        VERIFY_CONTAINS(model.index(0, 0).data(Qt::ToolTipRole).toString(), "&lt;b&gt;");
    }

    void aSupersededResultIsDropped()
    {
        Job job;
        QList<int> results;
        const auto gate = std::make_shared<QSemaphore>();
        job.start(
            [gate](const Progress&) {
                gate->acquire();
                return 1;
            },
            [&](int r) { results << r; });
        job.start(
            [gate](const Progress&) {
                gate->release();
                return 2;
            },
            [&](int r) { results << r; });
        WindowDriver::settle();
        QCOMPARE(results, QList{2});
    }

    void aQueueKeepsItsOrder()
    {
        Job job(Job::Mode::Queue);
        QList<int> results;
        for (int i = 0; i < 4; ++i)
            job.start(
                [i](const Progress& progress) {
                    progress.report(0);
                    return i;
                },
                [&](int r) { results << r; });
        WindowDriver::settle();
        QCOMPARE(results, QList({0, 1, 2, 3}));
    }

    void cancellingEndsTheWork()
    {
        Job job;
        const QSignalSpy failures(&job, &Job::failed);
        job.start(
            [](const Progress& progress) -> int {
                for (;;)
                    progress.report(0.5);
            },
            [](int) {});
        job.cancel();
        WindowDriver::settle();
        VERIFY_CONTAINS(failures.value(0).value(0).toString(), "Cancelled");
    }
};

LINEGAUGE_TEST(KitTest)

} // namespace lg

#include "kit_test.moc"
