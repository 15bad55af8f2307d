#include "core/live/mqtt/message_reader.h"
#include "tests/support/runner.h"

namespace lg {

class GatewaysTest : public QObject
{
    Q_OBJECT

    /// 2025-03-13T07:00:00Z.
    static constexpr double seven = 1'741'849'200;

    static MessageReader readerFor(SettingValues options, const SettingValues& reading = {})
    {
        options["topic"] = options.value("topic", "t");
        return {Settings(watchOptions(), options), {reading}};
    }

    /// "owner@seconds after seven: signal=value ...", for each row.
    static QString textOf(const std::vector<Delivery>& deliveries)
    {
        QStringList lines;
        for (const Delivery& delivery : deliveries) {
            for (const Refusal& refusal : delivery.refused)
                lines << "refused " + refusal.unit + ": " + refusal.problem;
            for (const ImportedPart& part : delivery.parts) {
                const Series& rows = part.curve;
                for (std::size_t row = 0; row < rows.size(); ++row) {
                    lines << part.unit + '@' +
                                 plainNumber(rows.time[row] - (delivery.report.dated ? seven : 0)) +
                                 ':';
                    for (std::size_t i = 0; i < rows.signals.size(); ++i)
                        lines.last() +=
                            ' ' + rows.signals[i].title() + '=' + plainNumber(rows.values[i][row]);
                }
            }
        }
        return lines.join('|');
    }

    static QString readAll(MessageReader& reader, const std::vector<MqttMessage>& messages)
    {
        std::vector<Delivery> all;
        for (const MqttMessage& message : messages)
            std::ranges::move(reader.read(message, seven + 30), std::back_inserter(all));
        std::ranges::move(reader.rowsDue(seven + 32), std::back_inserter(all));
        return textOf(all);
    }

    // Encoded by Eclipse Tahu's sparkplug-payload for Node.js.
    inline static const MqttMessage nodeBirth{
        "spBv1.0/hall/NBIRTH/edge",
        QByteArray::fromHex(
            "08808bb6f2d832120b0a05626453657120085803121a0a144e6f646520436f6e74726f6c2f5265626972"
            "7468200b70001800")};
    inline static const MqttMessage deviceBirth{
        "spBv1.0/hall/DBIRTH/edge/press",
        QByteArray::fromHex(
            "08808bb6f2d83212220a034f696c100120094a120a07656e67556e69741207080c4203c2b04365000026"
            "4212100a0454696c741002200250f9ffffff0f120a0a024f6e1003200b700112110a05436f756e741004"
            "20075880d0acf30e120c0a034a6f621005200c7a01781801")};
    inline static const MqttMessage byAlias{
        "spBv1.0/hall/DDATA/edge/press",
        QByteArray::fromHex("08e892b6f2d832120910012009650000294212061002200238011802")};
    inline static const MqttMessage formerDeath{
        "spBv1.0/hall/NDEATH/edge",
        QByteArray::fromHex("08d09ab6f2d832120b0a05626453657120085802")};
    inline static const MqttMessage death{
        "spBv1.0/hall/NDEATH/edge",
        QByteArray::fromHex("08d09ab6f2d832120b0a05626453657120085803")};

private Q_SLOTS:
    void readsEachFormat_data()
    {
        QTest::addColumn<QString>("topic");
        QTest::addColumn<QByteArray>("message");
        QTest::addColumn<QString>("format");
        QTest::addColumn<QString>("rows");
        const auto row = [](const char* name, const char* topic, const char* message,
                            const char* format, const char* rows) {
            QTest::newRow(name) << topic << QByteArray(message) << format << rows;
        };
        row("own", "hall/x",
            R"({"machine": "T1", "time": "2025-03-13T08:00:00.25+01:00", "signals": {"Power [kW]": 5, "On": true, "Wind": null}})",
            "linegauge", "T1@0.25: On=1 Power (kW)=5 Wind=");
        row("Telegraf", "hall/x",
            R"({"fields": {"temp": 41.5, "note": "7"}, "name": "modbus", "tags": {"host": "pc", "name": "press", "slave_id": "1"}, "timestamp": 1741849201})",
            "telegraf", "press@1: modbus.temp=41.5");
        row("Telegraf batch", "hall/x",
            R"({"metrics": [{"fields": {"value": 1}, "name": "p", "tags": {"side": "a"}, "timestamp": 1741849200000},
                            {"fields": {"value": 2}, "name": "p", "tags": {"side": "b"}, "timestamp": 1741849200000}]})",
            "telegraf", "x@0: p.a=1 p.b=2");
        row("line protocol", "hall/x",
            "oil,machine=press\\ 2 temp=41.5,on=t,n=-3i,s=\"a b,c=1\" 1741849202000000000\n",
            "telegraf", "press 2@2: oil.n=-3 oil.on=1 oil.temp=41.5");
        row("Kepware", "hall/x",
            R"({"timestamp": 1741849201500, "values": [{"id": "Ch.Dev.Oil.T", "v": 41, "q": true, "t": 1741849200100},
                {"id": "Ch.Dev.P", "v": 0, "q": false, "t": 1741849201100}, {"id": "Ch.Dev._System._Error", "v": true, "q": true, "t": 1741849201100}]})",
            "kepware", "Ch.Dev@0: Oil.T=41|Ch.Dev@1: Oil.T=41 P=");
        row("Node-RED", "hall/press",
            R"({"_msgid": "12", "payload": {"ts": 1741849203500, "oil": {"value": "41,5", "unit": "bar"}, "motor": {"rpm": 900}}})",
            "json", "press@3.5: motor.rpm=900 oil (bar)=41.5");
        row("no time", "hall/press", R"({"runtime": 12, "oil": 3})", "json",
            "press@30: oil=3 runtime=12");
        row("bare", "hall/press/oil", "41.5", "value", "press@30: oil=41.5");
        row("byte order mark", "hall/press", "\xef\xbb\xbf{\"oil\": 3}", "json", "press@30: oil=3");
        row("switch", "hall/press/pump/value", "ON", "value", "press@30: pump=1");
        row("dressed", "hall/press/oil",
            R"({"value": 2, "timestamp": "2025-03-13T07:00:04Z", "unit": "bar"})", "value",
            "press@4: oil (bar)=2");
        row("a test in arrays", "hall/x",
            R"({"serial": "A17", "time": [0, 1, 2], "force": [5, 6, 7]})", "json",
            "A17@0: force=5|A17@1: force=6|A17@2: force=7");
    }

    void readsEachFormat()
    {
        QFETCH(QString, topic);
        QFETCH(QByteArray, message);
        MessageReader reader = readerFor({{"topic", "hall/#"}});
        QTEST(readAll(reader, {{topic, message}}), "rows");
        QTEST(reader.format(), "format");
    }

    void theRecipeOverridesTheGuess()
    {
        MessageReader reader = readerFor(
            {{"machine-from", "cell"}, {"time-field", "at"}, {"signal-names", "a=Oil [bar],b="}},
            {{"time-zone", "Europe/Berlin"}});
        QCOMPARE(
            readAll(reader, {{"t", R"({"cell": 7, "at": "13.03.2025 08:00:05", "a": 1, "b": 2})"}}),
            "7@5: Oil (bar)=1");
    }

    void aValueThatIsNotRenewedGoesMissing()
    {
        MessageReader reader = readerFor({{"topic", "m/+"}, {"hold", "5"}});
        reader.read({"m/a", "1"}, seven);
        reader.read({"m/b", "2", true}, seven + 1);
        reader.read({"m/c", "3"}, seven + 4);
        reader.read({"m/c", "4"}, seven + 9);
        QCOMPARE(textOf(reader.rowsDue(seven + 60)), "@0: a=1 b=2|@4: a=1 b=2 c=3|@9: a= b= c=4");
    }

    void batchesForTheSameTimesAreJoinedAndAClockMayJump()
    {
        MessageReader reader = readerFor({});
        QCOMPARE(readAll(reader, {{"t", "a value=1 1741849200\na value=2 1741849201"},
                                  {"t", "b value=3 1741849200\nb value=4 1741849201"}}),
                 "@0: a=1 b=3|@1: a=2 b=4");
        readAll(reader, {{"t", "a value=5 1741851000"}});
        QCOMPARE(readAll(reader, std::vector<MqttMessage>(3, {"t", "a value=6 1741849202"})),
                 "@2: a=6");
        VERIFY_CONTAINS(reader.takeNotices().join(' '), "jumped back");
    }

    void sparkplugFollowsBirthsAliasesAndDeaths()
    {
        MessageReader reader = readerFor({{"topic", "spBv1.0/#"}});
        QCOMPARE(readAll(reader, {byAlias}), "");
        const std::vector<MqttMessage> requests = reader.takeRequests();
        QCOMPARE(requests.at(0).topic, "spBv1.0/hall/NCMD/edge");
        QVERIFY(requests[0].payload.contains("Node Control/Rebirth"));

        for (const MqttMessage& message : {nodeBirth, deviceBirth, byAlias, formerDeath})
            QVERIFY(reader.read(message, seven).empty());
        QCOMPARE(textOf(reader.rowsDue(seven + 1.1)),
                 "edge.press@0: Count=4000000000 Oil (°C)=41.5 On=1 Tilt=-7|"
                 "edge.press@1: Count=4000000000 Oil (°C)=42.25 On=1 Tilt=");
        reader.read(death, seven + 1.5);
        QCOMPARE(textOf(reader.rowsDue(seven + 60)),
                 "edge.press@2: Count=4000000000 Oil (°C)=42.25 On=1 Tilt=|"
                 "edge.press@3: Count= Oil (°C)= On= Tilt=");
        VERIFY_CONTAINS(reader.takeNotices().join(' '), "edge.press has gone offline");
        QCOMPARE(readAll(reader, {byAlias}), "");
        VERIFY_CONTAINS(readAll(reader, {{deviceBirth.topic, deviceBirth.payload.chopped(9)}}),
                        "no Sparkplug B");
    }

    void saysWhatIsWrongWithAMessage()
    {
        const auto problemOf = [](const QByteArray& message) {
            MessageReader reader = readerFor({});
            return readAll(reader, {{"t", message}});
        };
        VERIFY_CONTAINS(problemOf("[1"), "not JSON");
        VERIFY_CONTAINS(problemOf(R"({"unit": "A17", "time": [0,)"), "refused A17");
        VERIFY_CONTAINS(problemOf(R"({"unit": "A17"})"), "no numbers");
        VERIFY_CONTAINS(problemOf(R"({"unit": "A", "signals": {"p": 1}})"), "\"time\"");
        VERIFY_CONTAINS(problemOf(R"({"unit": "A", "time": [0, 1], "signals": {"p": [1]}})"),
                        "\"p\" must be one number");
        VERIFY_CONTAINS(problemOf(R"({"time": "soon", "signals": {"p": 1}})"), "\"time\" must be");
        VERIFY_CONTAINS(problemOf(R"({"time": "01/02/2025 10:00", "p": 1})"), "for certain");
    }
};

LINEGAUGE_TEST(GatewaysTest)

} // namespace lg

#include "gateways_test.moc"
