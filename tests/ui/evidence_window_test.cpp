#include "core/decision/measuring.h"
#include "tests/support/runner.h"
#include "tests/support/scratch.h"
#include "tests/support/spoiling.h"
#include "tests/support/window_driver.h"
#include "ui/charts/plot.h"
#include "ui/kit/number_field.h"
#include "ui/kit/table_view.h"
#include "ui/kit/theme.h"
#include "ui/operate/verdict_banner.h"

#include <QSettings>
#include <QTabWidget>

namespace lg {

class EvidenceWindowTest : public QObject
{
    Q_OBJECT

private Q_SLOTS:
    void init() { QSettings().clear(); }

    void aLimitIsDrawnPreviewedAndApplied()
    {
        const Scratch scratch;
        const auto tests = simulateVacuumTests(60, 1);
        const std::size_t leaking = std::ranges::count_if(tests, [](const SimulatedTest& test) {
            return measure(test.profile.curve, {{"Pressure"}, Measure::Slope, {100, 130}}) > 0.003;
        });
        scratch.import("d", csvOf(tests));
        WindowDriver user(scratch.workspace());
        user.type("person", "QE");
        user.goTo(PageId::Threshold);
        user.type("limitName", "Leak rate");
        user.choose("limitMeasure", "Slope");
        user.drag("limitCurve", 100, 130);
        user.type("limitUpper", "0,003");
        VERIFY_CONTAINS(user.textOf("limitPreview"),
                        QString("outside the limit: %1 of 60").arg(leaking));
        user.type("limitReason", "Drawing 12");
        user.click("applyLimit");
        const Limit limit = scratch.board().judge.demands->limits.at(0);
        QCOMPARE(limit.upper, 0.003);
        VERIFY_NEAR(limit.measurement.stretch.from, 100, 1);

        user.goTo(PageId::Review);
        user.choose("show", "Outside a limit");
        QCOMPARE(user.find<TableView>("units")->items().size(), leaking);
        user.clickRow("units", 0);
        VERIFY_CONTAINS(user.textOf("unitTitle"), "Fail");
        VERIFY_CONTAINS(user.find<Plot>("curve")->content().shades.back().name, "Leak rate");
    }

    void aDeadSensorIsToldAndItsCheckCanBeRelaxed()
    {
        const Scratch scratch;
        auto tests = simulateVacuumTests(40, 1);
        for (SimulatedTest& test : std::span(tests).last(3))
            std::ranges::fill(test.profile.curve.values[0], 0);
        scratch.import("d", csvOf(tests));
        scratch.train({"d", "m"});
        WindowDriver user(scratch.workspace());
        user.type("person", "QE");
        user.goTo(PageId::Operate);
        user.type("scan", "SIM-00040");
        user.press(Qt::Key_Return);
        VERIFY_CONTAINS(user.textOf("reason"), "Pressure reads 0 mbar throughout");
        VERIFY_CONTAINS(user.textOf("sensorNotice"), "The last 3 tests");

        user.goTo(PageId::Threshold);
        user.find<QTabWidget>("thresholdTabs")->setCurrentIndex(2);
        WindowDriver::settle();
        user.clickRow("checks", 0);
        user.type("checkReason", "Blank test");
        user.click("relax");
        QCOMPARE(user.board().judge.demands->waivers.at(0).check, Check::Frozen);
        QVERIFY(!user.visible("sensorNotice"));
    }

    void blindTimeIsAnOpenEvent()
    {
        const Scratch scratch;
        Series history = simulateTurbine(100, 1).history.slice({0, 3100});
        fail(history, Failure::Empty, 0, {3000, 3100});
        scratch.import("d", csvOf(history));
        scratch.train({"d", "m"});
        scratch.run({"threshold", "WS", "--model", "m", "--rule", "value=1e300"});
        WindowDriver user(scratch.workspace());
        user.type("person", "Shift A");
        user.goTo(PageId::Operate);
        VERIFY_CONTAINS(user.textOf("reason"), "Gearbox bearing has no readings");
        user.click("acknowledge");
        // Acknowledged, it is still no "No alarm".
        QVERIFY(user.find<TableView>("waiting")->items().empty());
        VERIFY_CONTAINS(user.find("verdict")->accessibleName(), "Blind");
    }

    void theStatesDifferInGreyFromAfar()
    {
        const Theme before = currentTheme();
        for (const Theme theme : {Theme::Light, Theme::Dark}) {
            applyTheme(theme);
            std::vector<QImage> seen;
            for (int state = 0; state <= int(VerdictBanner::State::Idle); ++state) {
                VerdictBanner banner;
                banner.resize(900, banner.height());
                banner.setState(VerdictBanner::State(state), {}, {}, {});
                const QImage blurred =
                    banner.grab()
                        .toImage()
                        .scaled(90, 12, Qt::IgnoreAspectRatio, Qt::SmoothTransformation)
                        .convertToFormat(QImage::Format_Grayscale8);
                for (const QImage& other : seen) {
                    int differing = 0;
                    for (int i = 0; i < 90 * 12; ++i)
                        differing += std::abs(qGray(blurred.pixel(i % 90, i / 90)) -
                                              qGray(other.pixel(i % 90, i / 90))) > 40
                                         ? 1
                                         : 0;
                    QVERIFY2(differing >= 25, qPrintable(QString::number(state)));
                }
                seen.push_back(blurred);
            }
        }
        applyTheme(before);
    }
};

LINEGAUGE_TEST(EvidenceWindowTest)

} // namespace lg

#include "evidence_window_test.moc"
