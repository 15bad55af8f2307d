#include "tests/support/runner.h"
#include "tests/support/scratch.h"
#include "tests/support/window_driver.h"
#include "ui/kit/language.h"
#include "ui/kit/table_view.h"

#include <QAbstractButton>
#include <QAbstractSpinBox>
#include <QApplication>
#include <QComboBox>
#include <QLabel>
#include <QLineEdit>
#include <QSettings>
#include <QTabBar>
#include <QTabWidget>

namespace lg {

/// What holds across the pages: importing, reports, languages and the keyboard.
class ShellTest : public QObject
{
    Q_OBJECT

    static void fill(const Scratch& scratch)
    {
        const auto tests = simulateVacuumTests(60, 1);
        scratch.import("tests", csvOf(tests));
        scratch.label("tests", labelCsvOf(tests));
        scratch.train({"tests", "m", "envelope"});
        const Series history = simulateBlower(900, 1).history;
        scratch.import("machine", csvOf(history));
        scratch.train({.dataset = "machine",
                       .model = "h",
                       .periods = {{history.time[0], history.time[500]}}});
    }

    static QStringList unnamedControls(const QWidget* top)
    {
        QStringList unnamed;
        for (const QWidget* widget : top->findChildren<QWidget*>()) {
            const auto* button = qobject_cast<const QAbstractButton*>(widget);
            const bool partOfAnother = widget->focusProxy() || qobject_cast<const QTabBar*>(widget);
            if (widget->isVisible() && (widget->focusPolicy() & Qt::TabFocus) != 0 &&
                !partOfAnother && widget->accessibleName().isEmpty() &&
                (!button || button->text().isEmpty()))
                unnamed << widget->metaObject()->className() + (' ' + widget->objectName());
        }
        return unnamed;
    }

    static QStringList textsCutOff(const QWidget* top)
    {
        QStringList cut;
        for (const QWidget* widget : top->findChildren<QWidget*>()) {
            const auto* label = qobject_cast<const QLabel*>(widget);
            const bool oneLine = (label && !label->wordWrap()) ||
                                 qobject_cast<const QAbstractButton*>(widget) ||
                                 qobject_cast<const QAbstractSpinBox*>(widget);
            const auto* field = widget->findChild<QLineEdit*>();
            const QString text = widget->property("text").toString().remove('&');
            if (oneLine && widget->isVisible() &&
                widget->fontMetrics().size(0, text).width() > (field ? field : widget)->width())
                cut << text;
        }
        return cut;
    }

private Q_SLOTS:
    void init() { QSettings().clear(); }
    void cleanup() { applyLanguage("en"); }

    void theImportDialogAsksWhatIsAmbiguous()
    {
        const Scratch scratch;
        WindowDriver user;
        user.drop(scratch.write("oven.csv", "time,p\n04/05/2025 07:00,1\n04/05/2025 08:00,2\n"));
        VERIFY_CONTAINS(user.textOf("importProblem"), "“Date order");
        QVERIFY(!user.textOf("importProblem").contains("--"));
        QVERIFY(!user.find("import")->isEnabled());
        QCOMPARE(unnamedControls(QApplication::activeModalWidget()), QStringList());
        user.choose("date-order", "Day");
        user.type("workspacePath", scratch.workspace());
        user.click("import");
        QCOMPARE(plainTime(scratch.history().history->time.front(), true), "2025-05-04T07:00:00Z");
    }

    void aRivalReadingIsChosenByItsChart()
    {
        const Scratch scratch;
        WindowDriver user;
        user.drop(scratch.write("scope.csv", "Time,101,102\n0,1,2\n1,3,5\n2,2,4\n3,1,1\n"));
        QVERIFY(!user.textOf("importProblem").contains("To try"));
        user.click("rival2");
        QVERIFY(!user.visible("rival1"));
        user.type("workspacePath", scratch.workspace());
        user.click("import");
        QCOMPARE(scratch.board().units->at(1).name, "102");
    }

    void everyPageIsNamedAndFitsInEveryLanguage()
    {
        const Scratch scratch;
        fill(scratch);
        WindowDriver user(scratch.workspace());
        for (const QString& language : languages().keys()) {
            user.window().setLanguage(language);
            for (const char* dataset : {"tests", "machine"}) {
                user.choose("dataset", dataset);
                for (int page = 0; page <= int(PageId::Log); ++page) {
                    user.goTo(PageId(page));
                    QCOMPARE(unnamedControls(&user.window()), QStringList());
                    for (auto* tabs : user.window().findChildren<QTabWidget*>()) {
                        for (int tab = tabs->count() - 1; tabs->isVisible() && tab >= 0; --tab) {
                            tabs->setCurrentIndex(tab);
                            WindowDriver::settle();
                            QCOMPARE(textsCutOff(tabs).join('|'), "");
                        }
                    }
                    QCOMPARE(textsCutOff(&user.window()).join('|'), "");
                    const QSize needed = user.window().minimumSizeHint();
                    QVERIFY2(needed.width() <= 1366 && needed.height() <= 730,
                             qPrintable(QString("%1, %2, page %3: %4 by %5")
                                            .arg(language, dataset)
                                            .arg(page)
                                            .arg(needed.width())
                                            .arg(needed.height())));
                }
            }
        }
    }

    void opensWhereItWasLeft()
    {
        const Scratch scratch;
        fill(scratch);
        {
            WindowDriver user(scratch.workspace());
            user.choose("dataset", "machine");
            user.goTo(PageId::Log);
            user.window().close();
        }
        WindowDriver later(scratch.workspace());
        QCOMPARE(later.board().dataset.name, "machine");
        QVERIFY(later.visible("logSearch"));
    }

    void tabGoesThroughOperateInReadingOrder()
    {
        const Scratch scratch;
        fill(scratch);
        WindowDriver user(scratch.workspace());
        user.goTo(PageId::Operate);
        QStringList stops;
        for (int i = 0; i < 8; ++i) {
            stops << user.window().focusWidget()->objectName();
            user.press(Qt::Key_Tab);
        }
        QCOMPARE(stops.join(' '),
                 "scan waiting operateCurve decisionNote release retest rework scrap");
        user.press(Qt::Key_F1, Qt::ShiftModifier);
        QVERIFY(user.find<TableView>("shortcuts")->items().size() > 20);
    }

    void theLanguageChangesWordsAndNumbersButNotOutput()
    {
        const Scratch scratch;
        fill(scratch);
        WindowDriver user(scratch.workspace());
        user.pick("Deutsch");
        user.goTo(PageId::Operate);
        VERIFY_CONTAINS(user.find<QAbstractButton>("release")->text(), "Freigeben");
        QCOMPARE(shownNumber(1.5), "1,5");
        QCOMPARE(savedLanguage(), "de");

        const auto restore = qScopeGuard([] { qunsetenv("LINEGAUGE_LANGUAGE"); });
        for (const QString line :
             {"score WS --dataset tests --model m", "score WS --dataset machine --model h",
              "evaluate WS --dataset tests --model m --json", "export WS log", "list WS models",
              "drift WS --dataset tests"}) {
            qunsetenv("LINEGAUGE_LANGUAGE");
            // A reason is for people.
            const auto output = [&] {
                return scratch.run(line.split(' '))
                    .output.remove(QRegularExpression("\"?(Pressure|The|Der|Die) .*"));
            };
            const QString english = output();
            qputenv("LINEGAUGE_LANGUAGE", "de");
            QVERIFY(!english.isEmpty());
            QCOMPARE(output(), english);
        }
    }

    void writesReports()
    {
        const Scratch scratch;
        fill(scratch);
        scratch.run({"decide", "WS", "--dataset", "tests", "--unit", "SIM-00007", "--as", "scrap",
                     "--by", "Shift A", "--note", "<b>dent</b>"});
        QCOMPARE(
            scratch
                .run(
                    QString("report WS --dataset tests --unit SIM-00007 --out unit.pdf").split(' '))
                .exitCode,
            0);
        for (const char* part :
             {"Record of unit SIM-00007", "Scrap", "Shift A", "<b>dent</b>", "m v1"})
            VERIFY_CONTAINS(textOfPdf(scratch.path("unit.pdf")), part);
        QCOMPARE(scratch.run(QString("report WS --dataset machine --out machine.pdf").split(' '))
                     .exitCode,
                 0);
        VERIFY_CONTAINS(textOfPdf(scratch.path("machine.pdf")), "Events");

        WindowDriver user(scratch.workspace());
        user.press(Qt::Key_P, Qt::ControlModifier);
        user.choose("reportScope", "Summary: 7 days");
        user.type("reportFile", scratch.path("shift.pdf"));
        user.click("dialogConfirm");
        for (const char* part : {"Tests 60", "First-pass yield", "three-sigma",
                                 "Overrides of the model", "m v1 (envelope)"})
            VERIFY_CONTAINS(textOfPdf(scratch.path("shift.pdf")), part);
    }

private:
    static QString textOfPdf(const QString& path)
    {
        QProcess converter;
        converter.start("pdftotext", {"-layout", path, "-"});
        converter.waitForFinished();
        return QString(converter.readAllStandardOutput()).simplified();
    }
};

LINEGAUGE_TEST(ShellTest)

} // namespace lg

#include "shell_test.moc"
