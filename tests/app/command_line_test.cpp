#include "tests/support/runner.h"
#include "tests/support/scratch.h"

#include <QJsonDocument>

namespace lg {

class CommandLineTest : public QObject
{
    Q_OBJECT

private Q_SLOTS:
    void doesTheWholeJob()
    {
        const Scratch scratch;
        const auto tests = simulateVacuumTests(200, 1);
        scratch.write("curves.csv", csvOf(tests));
        scratch.write("labels.csv", labelCsvOf(tests));
        const auto run = [&](const QString& line) {
            ProgramRun result = scratch.run(line.split(' '));
            return result.exitCode == 0 ? result : throw Error(line + ": " + result.messages);
        };
        VERIFY_CONTAINS(run("import WS curves.csv --dataset d").output, "Tests added to d: 200");
        VERIFY_CONTAINS(run("import WS curves.csv --dataset d").output, "Tests added to d: 0");
        run("train WS --dataset d --model m");
        run("label WS --dataset d --file labels.csv --by tester");
        const double threshold =
            run("threshold WS --model m --rule cost --cost-fp 2 --cost-fn 30").output.toDouble();

        const auto scores = run("score WS --dataset d --model m").rows();
        QCOMPARE(scores[0].mid(0, 3), QStringList({"unit", "score", "flag"}));
        QCOMPARE(scores.size(), 201);
        int falseAlarms = 0;
        int missed = 0;
        for (std::size_t i = 0; i < tests.size(); ++i) {
            const QStringList& row = scores[qsizetype(i) + 1];
            QCOMPARE(row[0], tests[i].profile.unit);
            QCOMPARE(row[2] == "1", row[1].toDouble() > threshold);
            falseAlarms += row[2] == "1" && tests[i].fault.isEmpty() ? 1 : 0;
            missed += row[2] == "0" && !tests[i].fault.isEmpty() ? 1 : 0;
        }
        const QJsonDocument figures = QJsonDocument::fromJson(
            run("evaluate WS --dataset d --model m --json").output.toUtf8());
        QCOMPARE(figures["fp"].toInt(-1), falseAlarms);
        QCOMPARE(figures["fn"].toInt(-1), missed);
        QCOMPARE(figures["cost_per_1000"].toDouble(), 5.0 * (2 * falseAlarms + 30 * missed));

        run("decide WS --dataset d --unit SIM-00007 --as retest --by tester");
        run("decide WS --dataset d --unit SIM-00007 --as scrap --by tester --note =1+1");
        const auto decisions = run("export WS decisions").rows();
        QCOMPARE(decisions.size(), 2);
        QCOMPARE(decisions[1].mid(0, 2), QStringList({"SIM-00007", "scrap"}));
        QCOMPARE(decisions[1][decisions[0].indexOf("score")], scores[7][1]);
        QCOMPARE(decisions[1][decisions[0].indexOf("note")], "'=1+1");
        run("export WS labels --out out.csv");
        VERIFY_CONTAINS(run("label WS --dataset d --file out.csv").output,
                        "recorded: 0. Already there: 200");
    }

    void aUnitThatCannotBeScoredDoesNotPass()
    {
        const Scratch scratch;
        scratch.import("d", csvOf(simulateVacuumTests(20, 1)));
        scratch.train({"d", "m", "binn", {{"epochs", "1"}}});
        scratch.import("new", "unit,time,pressure\nshort,0,100\nshort,2,80\n");
        const ProgramRun run = scratch.run({"score", "WS", "--dataset", "new", "--model", "m"});
        QCOMPARE(run.rows()[1].mid(0, 4), QStringList({"short", "", "1", "unscored"}));
        VERIFY_CONTAINS(run.messages, "Unit short: The test ends after 2 s");
    }

    void exitCodes_data()
    {
        QTest::addColumn<QString>("line");
        QTest::addColumn<int>("code");
        QTest::addColumn<QString>("message");
        const auto row = [](const char* line, int code, const char* message) {
            QTest::newRow(line) << line << code << message;
        };
        row("--help", 0, "linegauge import");
        row("train --help", 0, "epochs=20");
        row("frobnicate", 2, "not a subcommand");
        row("train WS --dataset d", 2, "--model is required");
        row("train WS --dataset d --model m --detector magic", 2, "envelope");
        row("train WS --dataset d --model m --set colour=red", 2, "no setting \"colour\"");
        row("train WS --dataset e --model m", 1, "no dataset \"e\"");
        row("score WS --dataset d --model m --fast", 2, "fast");
        row("score WS --dataset d --model n", 1, "no model \"n\"");
        row("score absent.linegauge --dataset d --model m", 1, "does not exist");
        row("threshold WS --model m --rule cost", 1, "needs labels");
        row("threshold WS --model m --rule percentile --cost-fp=-1", 2, "negative");
        row("decide WS --dataset d --unit nobody --as scrap --by tester", 1, "no unit \"nobody\"");
        row("decide WS --dataset d --unit SIM-00001 --as stop --by tester", 2, "release, retest");
        row("demo WS", 1, "exists already");
        row("export WS labels --out plant.linegauge", 1, "not overwritten");
    }
    void exitCodes()
    {
        QFETCH(QString, line);
        QFETCH(int, code);
        QFETCH(QString, message);
        const Scratch scratch;
        scratch.import("d", csvOf(simulateVacuumTests(5, 1)));
        scratch.train({"d", "m", "envelope"});
        const ProgramRun run = scratch.run(line.split(' '));
        QCOMPARE(run.exitCode, code);
        VERIFY_CONTAINS(code == 0 ? run.output : run.messages, message);
    }

    void withNoDisplayTheDemoPrintsItsResult()
    {
        const Scratch scratch;
        const ProgramRun run = scratch.run({"--demo", "WS"});
        QCOMPARE(run.exitCode, 0);
        VERIFY_CONTAINS(run.output, "simulated");
        VERIFY_CONTAINS(run.output, "Ranking (average precision)");
        QCOMPARE(scratch.board().units->size(), 2000U);
    }
};

LINEGAUGE_TEST(CommandLineTest)

} // namespace lg

#include "command_line_test.moc"
