#include "tests/support/runner.h"
#include "ui/charts/plot.h"

#include <QWheelEvent>

namespace lg {

class PlotTest : public QObject
{
    Q_OBJECT

    /// Whether the line's ink shows within two pixels of a point.
    static bool inked(Plot& plot, double x, double y)
    {
        const QImage image = plot.grab().toImage();
        const QPoint at = plot.area().pixelOf(x, y).toPoint();
        for (int i = 0; i < 25; ++i) {
            if (image.pixelColor(at + QPoint(i % 5 - 2, i / 5 - 2)).lightness() < 130)
                return true;
        }
        return false;
    }

private Q_SLOTS:
    void extentsEqualAScan()
    {
        Rng random(1);
        const Column y = columnOf(allRows(5000), [&](std::size_t) {
            return random() % 9 == 0 ? missing : double(random() % 100'000);
        });
        const SharedLine line = lineOf(columnOf(allRows(5000), std::identity()), y);
        for (int round = 0; round < 300; ++round) {
            const std::size_t begin = random() % 4000;
            const std::size_t count = 5 + random() % (4995 - begin);
            const Column sorted = sortedPresent(std::span(y).subspan(begin, count));
            QVERIFY(line->extent({begin, begin + count}) ==
                    Stretch({sorted.front(), sorted.back()}));
        }
    }

    void aSpikeShowsAndAGapStaysEmptyAtEveryZoom()
    {
        Column x =
            columnOf(allRows(200'000), [](std::size_t i) { return i < 100'020 ? i : i + 20'000; });
        Column y(x.size(), 1.0);
        y[100'000] = 10;
        Plot plot("Plot", "plot");
        plot.resize(800, 300);
        plot.setContent({.layers = {{.line = std::make_shared<Polyline>(shared(x), shared(y), 5)}},
                         .keepInView = {0}});
        for (const double reach : {200'000, 30'000, 2000, 100}) {
            plot.setView({100'000 - reach, 100'000 + reach});
            QVERIFY(inked(plot, 100'000, 9));
            QVERIFY(inked(plot, 100'000 - reach / 3, 1));
            QVERIFY(!inked(plot, 100'000 + std::min(reach / 2, 10'000.0), 1));
        }
    }

    void anAxisHasTwoNumbersAtLeast()
    {
        for (const Stretch range : {Stretch{-0.9, 0.8}, {-4, 4.9}, {0.99991, 0.99999}})
            QVERIFY(ticksOf({}, range, 1).size() >= 2);
    }

    void linkedPlotsZoomAndPanTogether()
    {
        Plot upper("Upper", "upper");
        Plot lower("Lower", "lower");
        for (Plot* plot : {&upper, &lower})
            plot->setContent({.layers = {{.line = lineOf({0, 50, 100}, {1, 2, 3})}}});
        Plot::link({&upper, &lower});
        QTest::keyClick(&upper, Qt::Key_Plus);
        VERIFY_NEAR(lower.view().from, 25, 1e-9);
        for (int i = 0; i < 5; ++i)
            QTest::keyClick(&lower, Qt::Key_Right);
        VERIFY_NEAR(upper.view().from, 50, 1e-9);
        VERIFY_NEAR(upper.view().to, 100, 1e-9);
        QTest::mouseDClick(&upper, Qt::LeftButton);
        QCOMPARE(lower.view().length(), 100.0);
    }
};

LINEGAUGE_TEST(PlotTest)

} // namespace lg

#include "plot_test.moc"
