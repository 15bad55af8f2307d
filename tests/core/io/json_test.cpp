#include "core/io/formats/json_records.h"
#include "core/io/formats/json_rows.h"
#include "dump.h"
#include "tests/support/runner.h"

#include <algorithm>
#include <vector>

namespace lg {
namespace {

struct JsonCase
{
    const char* name;
    /// With ' for ".
    const char* text;
    const char* expected;
};

QByteArray jsonOf(QByteArray text)
{
    return text.replace('\'', '"');
}

std::vector<JsonCase> jsonShapes()
{
    return {
        {"arrays per signal",
         "{'plot':{'force values':[1,2.125],'time values':[0,0.5]},'force unit':'kN'}",
         "force (kN); data 0 1; data 0.5 2.125"},
        {"units object",
         "{'units':{'t':'ms','Kraft':'N'},'Seriennummer':'A7','t':[0,10],'Kraft':[3,4]}",
         "Kraft (N); A7 0 3; A7 0.01 4"},
        {"camel case",
         "{'timeUs':[0,250],'forceData':[1,2],'forceUnit':'N','partId':12345678901234567890}",
         "force (N); 12345678901234567890 0 1; 12345678901234567890 0.00025 2"},
        {"not finite", "{'time':[0,1,2,3],'p':[1,NaN,-Infinity,null],'u':['1.5','2','3','4']}",
         "p|u; data 0 1|1.5; data 1 |2; data 2 |3; data 3 |4"},
        {"channels",
         "{'channels':[{'id':1,'name':'p','unit':'bar','values':[5,6]},{'id':2,'name':'Time','unit'"
         ":'ms','values':[0,100]}]}",
         "p (bar); data 0 5; data 0.1 6"},
        {"channels at the top",
         "[{'name':'time','data':[0,1]},{'name':'p','unit':'bar','data':[5,6]}]",
         "p (bar); data 0 5; data 1 6"},
        {"channels by key", "{'x':{'start':1,'step':0.1},'p':{'unit':'bar','values':[5,6,7]}}",
         "p (bar); data 1 5; data 1.1 6; data 1.2 7"},
        {"two rates",
         "{'signals':[{'name':'a','dt':1,'values':[1,2]},{'name':'b','sampleRate':2,'values':[3,4,"
         "5]}]}",
         "a|b; data 0 1|3; data 0.5 |4; data 1 2|5"},
        {"one name twice", "{'time':[0,1],'left':{'f':[1,2]},'right':{'f':[3,4]}}",
         "f left|f right; data 0 1|3; data 1 2|4"},
        {"samples",
         "{'part':{'id':'B2'},'tool':{'serial':'T9'},'log':[{'t':0,'ram':{'f':1}},{'ram':{'f':2},'"
         "t':1}]}",
         "ram.f; B2 0 1; B2 1 2"},
        {"samples of several units",
         "{'rows':[{'sn':'A','t':0,'f':1},{'sn':'B','t':0,'f':3},{'sn':'A','t':1,'f':2},{'sn':'B','"
         "t':1,'f':4}]}",
         "f; A 0 1; A 1 2; B 0 3; B 1 4"},
        {"named columns",
         "{'results':[{'statement_id':0,'series':[{'name':'oven','columns':['time','a','b'],'"
         "values':[['2025-01-02T03:00:00Z',1,2],['2025-01-02T03:01:00Z',3,4]]}]}]}",
         "a|b; 2025-01-02T03:00:00Z 1|2; 2025-01-02T03:01:00Z 3|4"},
        {"pairs with labels",
         "{'data':{'result':[{'metric':{'__name__':'p','line':'a'},'values':[[1735786800,'1'],["
         "1735786860,'2']]},{'metric':{'__name__':'p','line':'b'},'values':[[1735786800,'3'],["
         "1735786860,'4']]}]}}",
         "p a|p b; 2025-01-02T03:00:00Z 1|3; 2025-01-02T03:01:00Z 2|4"},
        {"value before time",
         "[{'target':'a','datapoints':[[1,1735786800000],[2,1735786860000]]},{'target':'b','"
         "datapoints':[[3,1735786800000],[4,1735786860000]]}]",
         "a|b; 2025-01-02T03:00:00Z 1|3; 2025-01-02T03:01:00Z 2|4"},
        {"pairs by key",
         "{'a':[[1735786800,1],[1735786860,2]],'b':[[1735786800,3],[1735786860,4]]}",
         "a|b; 2025-01-02T03:00:00Z 1|3; 2025-01-02T03:01:00Z 2|4"},
        {"items",
         "{'Items':[{'Name':'Flow','Items':[{'Timestamp':'2025-01-02T03:00:00Z','Value':1,'"
         "UnitsAbbreviation':'l/"
         "s','Good':true,'Questionable':false},{'Timestamp':'2025-01-02T03:01:00Z','Value':{'Name':"
         "'Shutdown','Value':254},'Good':false},{'Timestamp':'2025-01-02T03:02:00Z','Value':3,'"
         "Good':true}]}]}",
         "Flow (l/s); 2025-01-02T03:00:00Z 1; 2025-01-02T03:01:00Z; 2025-01-02T03:02:00Z 3"},
        {"steps that start again",
         "{'serial':'C3','steps':[{'id':1,'time':[0,1],'f':[1,2]},{'id':2,'time':[0,1],'f':[3,4]}]"
         "}",
         "f; C3 0 1; C3 1 2; C3 2 3; C3 3 4"},
        {"dated steps",
         "{'id code':'D4','date':'2025-01-02 "
         "03:00:00','result':'NOK','stages':[{'g':{'time':[0,1],'f':[1,2]}},{'g':{'time':[5],'f':["
         "3]}}]}",
         "f; D4 2025-01-02T03:00:00Z 1; D4 2025-01-02T03:00:01Z 2; D4 2025-01-02T03:00:05Z 3"},
        {"too fine for a date", "{'date':'2025-01-02','dt':0.0005,'f':[1,2]}",
         "f; data 0 1; data 0.0005 2"},
        {"array of tests", "[{'id':'A','t':[0,1],'f':[1,2]},{'f':[3,4],'t':[0,1],'id':'B'}]",
         "f; A 0 1; A 1 2; B 0 3; B 1 4"},
        {"tests with shared times",
         "{'t':[0,1],'parts':[{'sn':'A','f':[1,2]},{'sn':'B','f':[3,4]}]}",
         "f; A 0 1; A 1 2; B 0 3; B 1 4"},
        {"a test a line", "{'t':[0,1],'f':[1,2]}\n{'t':[0,1],'f':[3,4]}\n",
         "f; data-1 0 1; data-1 1 2; data-2 0 3; data-2 1 4"},
        {"a sample a line", "{'ts':1735786800,'a':1}\r\n\r\n{'ts':1735786860,'m':{'b':5},'a':2}",
         "a|m.b; 2025-01-02T03:00:00Z 1|; 2025-01-02T03:01:00Z 2|5"},
        {"a tag a line",
         "{'tag':'a','ts':1735786800,'value':1,'unit':'V'}\n{'tag':'a','ts':1735786860,'value':2,'"
         "unit':'V','good':false}\n{'tag':'a','ts':1735786920,'value':3,'unit':'V'}",
         "a (V); 2025-01-02T03:00:00Z 1; 2025-01-02T03:01:00Z; 2025-01-02T03:02:00Z 3"},
        {"heading line", "{'serial':'E5','units':{'f':'N'}}\n{'t':0,'f':1}\n{'t':1,'f':2}",
         "f (N); E5 0 1; E5 1 2"},
        {"times per signal", "{'a time':[0,1],'a':[1,2],'b':[3,4],'b time':[0,2]}",
         "a|b; data 0 1|3; data 1 2|; data 2 |4"},
        {"quality codes",
         "{'p':[{'ts':1735786800,'v':1,'quality':192},{'ts':1735786860,'v':2,'quality':0},{'ts':"
         "1735786920,'v':3,'quality':192}]}",
         "p; 2025-01-02T03:00:00Z 1; 2025-01-02T03:01:00Z; 2025-01-02T03:02:00Z 3"},
        {"a labelled tag a line",
         "{'metric':{'name':'p','line':'a'},'values':[1],'timestamps':[1735786800]}\n{'metric':{'"
         "name':'p','line':'b'},'values':[2],'timestamps':[1735786800]}",
         "p a|p b; 2025-01-02T03:00:00Z 1|2"},
        {"no curves beside one",
         "{'steps':[{'peak':3},{'peak':2}],'limits':{'f':[0,9]},'t':[0,1],'f':[1,2]}",
         "f; data 0 1; data 1 2"},
        {"rows at the top", "[['time','f [N]'],[0,1],[1,2]]", "f (N); data 0 1; data 1 2"},
    };
}

} // namespace

class JsonTest : public QObject
{
    Q_OBJECT

    static void addRows(const std::vector<JsonCase>& cases)
    {
        QTest::addColumn<QByteArray>("text");
        QTest::addColumn<QString>("expected");
        for (const JsonCase& row : cases)
            QTest::newRow(row.name) << jsonOf(row.text) << row.expected;
    }

private Q_SLOTS:
    void shapesAreRead_data() { addRows(jsonShapes()); }
    void shapesAreRead()
    {
        QFETCH(QByteArray, text);
        QFETCH(QString, expected);
        QString reading;
        QCOMPARE(failureOf([&] { reading = readingOf(text); }), "");
        QCOMPARE(reading, expected);
    }

    void aCutOffFileIsReadOrRefused_data() { addRows(jsonShapes()); }
    void aCutOffFileIsReadOrRefused()
    {
        QFETCH(QByteArray, text);
        for (qsizetype size = 0; size < text.size(); ++size) {
            const QString failure = failureOf([&] { readingOf(text.left(size)); });
            QVERIFY2(!failure.isEmpty() || text.left(size).trimmed().endsWith('}'),
                     text.left(size));
        }
    }

    void faultsAreNamed_data()
    {
        addRows({
            {"cut off", "{'t':0,'f':1}\n{'t':1,'f':2}\n{'t':2,'f",
             "line 3: the JSON that starts here is incomplete"},
            {"not valid", "{'t':[0,1],\n'f':[1;2]}",
             "line 2: the JSON that starts on line 1 is not valid"},
            {"lengths", "{'t':[0,1,2],\n'f':[1,2]}", "line 2: \"f\" has 2 values for 3 times"},
            {"no curve", "{'name':'settings','gain':3}", "holds no curves"},
            {"no names", "{'rows':[[0,1,2],[1,2,3]]}", "no list names their columns"},
            {"ragged", "{'columns':['t','f'],'data':[[0,1],[1]]}", "differ in length"},
            {"no time", "{'t':[0,1,'soon'],'f':[1,2,3]}", "\"soon\" in \"t\" is not a time"},
            {"units", "[{'t':[0],'f':[1],'f unit':'N'},{'t':[0],'f':[1],'f unit':'kN'}]",
             "same unit"},
            {"key twice", "{'t':0,'f':1}\n{'t':1,'f':2,'f':3}", "line 2: a sample has \"f\" twice"},
            {"day or month", "{'date':'03/04/2025','t':[0,1],'f':[1,2]}", "--date-order"},
        });
    }
    void faultsAreNamed()
    {
        QFETCH(QByteArray, text);
        QFETCH(QString, expected);
        VERIFY_CONTAINS(failureOf([&] { readingOf(text); }), expected);
    }

    void whatIsLeftOutIsNoted_data()
    {
        addRows({
            {"short array", "{'t':[0,1,2,3],'f':[1,2,3,4],'gains':[1,2]}",
             "\"gains\" were left out"},
            {"limits", "{'t':[0,1],'f':[1,2],'f limits':[0,9]}", "\"f limits\" were left out"},
            {"no times", "{'f':[1,2]}", "samples were counted"},
            {"verdict", "{'result':'OK','t':[0,1],'f':[1,2]}", "\"result\" holds verdicts"},
        });
    }
    void whatIsLeftOutIsNoted()
    {
        QFETCH(QByteArray, text);
        QFETCH(QString, expected);
        QString notes;
        readingOf(text, {}, &notes);
        VERIFY_CONTAINS(notes, expected);
    }

    void aLateKeyIsNoted()
    {
        for (const char* record :
             {"{'t':%1,'f':1,'note':'%2'%3}\n", "{'t':[%1],'f':[1],'note':'%2'%3}\n"}) {
            const QString line = jsonOf(record);
            const QString padding(jsonSampleBytes / 50, 'x');
            QString text;
            for (int i = 0; i < 60; ++i)
                text += line.arg(QString::number(i), padding, i == 59 ? R"(,"late":[7])" : "");
            QString notes;
            readingOf(text.toUtf8(), {}, &notes);
            VERIFY_CONTAINS(notes, "first appears far into the file");
        }
    }

    void optionsApply()
    {
        VERIFY_CONTAINS(readingOf(jsonOf("{'date':'2025-07-01 12:00','t':[0,1],'f':[1,2]}"),
                                  {{"time-zone", "Europe/Berlin"}}),
                        "2025-07-01T10:00:01Z 2");
        QCOMPARE(readingOf(jsonOf("{'f':[1.5,2],'aika':[0,500]}"), {{"time-column", "aika"},
                                                                    {"time-format", "milliseconds"},
                                                                    {"decimal", "comma"}}),
                 "f; data 0 1.5; data 0.5 2");
        VERIFY_CONTAINS(
            readingOf(jsonOf("{'result':'NOK','t':[0,1],'f':[1,2]}"), {{"label-column", "result"}}),
            "-> bad");
    }

    void productAndLotAreGiven()
    {
        const Source source = sourceOfBytes(
            "a.json", jsonOf("{'program':{'name':'M8'},'batch':17,'t':[0],\n'f':[1]}"));
        const auto rows = openRows(source, Settings(readingOptions(), {}));
        Row row;
        QVERIFY(rows->next(row));
        QVERIFY(row[indexOf(rows->columns, rows->hints["product-column"])] == "M8");
        QVERIFY(row[indexOf(rows->columns, rows->hints["lot-column"])] == "17");
        QCOMPARE(row.line, 2);
    }

    void otherTextIsNoJson()
    {
        for (const char* top :
             {"[Header]", "{x}", "[1]", "[2025-01-02] log", "[Info]", R"({"a":1})"})
            QCOMPARE(readingOf(top + QByteArray("\ntime,f\n0,1\n1,2\n")), "f; 0 1; 1 2");
    }

    void limitsAreKept()
    {
        const auto failure = [](const QByteArray& rest) {
            return failureOf([&] { readingOf("{\"f\":" + rest); });
        };
        VERIFY_CONTAINS(failure(QByteArray(limits::jsonDepth, '[')), "nested deeper");
        VERIFY_CONTAINS(failure('[' + QByteArray("0,").repeated(limits::jsonValues)),
                        "2000000 values");
        VERIFY_CONTAINS(failure(QByteArray(limits::jsonBytes, ' ')), "50 MB");
        QByteArray keys = "0";
        for (std::size_t i = 0; i < limits::jsonKeys; ++i)
            keys += ",\"" + QByteArray::number(i) + "\":0";
        VERIFY_CONTAINS(failure(keys), "different keys");
    }
};

LINEGAUGE_TEST(JsonTest)

} // namespace lg

#include "json_test.moc"
