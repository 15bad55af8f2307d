#include "core/io/values/vocabulary.h"

#include "core/data/units_of_measure.h"
#include "core/io/values/numbers.h"
#include "core/io/values/written_time.h"

#include <QRegularExpression>
#include <QSet>

#include <map>

namespace lg {
namespace {

/// Lower case, letters and digits only, no accents.
QString folded(const QString& text)
{
    QString plain = text.normalized(QString::NormalizationForm_D).toLower();
    return plain.removeIf([](QChar c) { return !c.isLetterOrNumber(); });
}

QString foldedCell(std::string_view cell)
{
    return folded(QString::fromUtf8(cell.data(), qsizetype(cell.size())));
}

QSet<QString> wordSet(const char* words)
{
    const QStringList list = QString(words).split(' ');
    return {list.begin(), list.end()};
}

QRegularExpression wholeName(const QString& words, const QString& endings = {})
{
    return QRegularExpression("^(" + QString(words).replace(' ', '|') + ")(" +
                              QString(endings).replace(' ', '|') + ")?$");
}

} // namespace

bool nameMeans(const QString& name, Meaning meaning)
{
    static const QString ids = "id no nr num number nummer name code";
    static const std::map<Meaning, QRegularExpression> patterns{
        {Meaning::Total, wholeName("total totals grandtotal totale sum summe gesamt suma somma "
                                   "count mean average mittelwert promedio")},
        {Meaning::Time,
         wholeName(
             "t ts time times timestamp datetime dateandtime date zeit zeitstempel datum "
             "datumzeit datumuhrzeit uhrzeit messzeit prufzeit tiempo fecha hora fechahora "
             "tempo data ora dataora temps heure horodatage tijd czas cas время elapsed "
             "elapsedtime testtime reltime seconds sec secs epoch unixtime xvalue xaxis "
             "stamp tstamp second millis micros utctime localtime runningtime runtime totaltime "
             "relativetime sampletime logtime dateheure tijdstip tid aika zaman 时间 時間 時刻 "
             "日時 日期 시간 дата",
             "s sec secs seconds ms msec us µs μs ns min h ins inms inmin utc local string stamp")},
        {Meaning::Unit,
         wholeName("unit serial sn seriennummer serien serie einheit teil prufling werkstuck part "
                   "dut barcode dmc id unidad pieza unita pezzo matricola seriale numerodeserie "
                   "piece cycle run test wafer workpiece",
                   ids)},
        {Meaning::Machine,
         wholeName("machine maschine anlage turbine windturbine wtg station asset device equipment "
                   "maquina macchina turbina pump compressor",
                   ids)},
        {Meaning::Product, wholeName("product producttype type model variant article artikel "
                                     "produkt produkttyp typ producto prodotto tipo modelo modello",
                                     ids)},
        {Meaning::Lot, wholeName("lot batch charge los lote lotto", ids)},
        {Meaning::Tag,
         wholeName("tag var variable signal sensor point parameter channel kanal "
                   "metric item name messstelle senal segnale field entity datapoint datenpunkt "
                   "messgrosse grandeur variabile tagpath node",
                   ids)},
        {Meaning::Value,
         wholeName("(var|tag|int|float|real|double|num|numeric|bool|raw)?(value|val) wert "
                   "messwert valor valore valeur reading state waarde wartosc varde hodnota "
                   "значение 值 値")},
        {Meaning::Verdict,
         wholeName(
             "label labels verdict result testresult anomaly isanomaly changepoint class oknok "
             "passfail ergebnis bewertung urteil resultado etiqueta esito risultato etichetta")},
        {Meaning::Validity, wholeName("validity valid gultig gultigkeit quality qualitat status "
                                      "integrity dataintegrity calidad qualita qualite good",
                                      "code flag")},
        {Meaning::Counter, wholeName("record rec index idx row unnamed0 zeile no nr num number "
                                     "seq sequence sample scan lfd laufende",
                                     "no nr id num number nummer")},
        {Meaning::Remark, wholeName("comment comments note notes remark remarks kommentar "
                                    "bemerkung notiz comentario nota commento")},
        {Meaning::From, wholeName("from start begin von beginn desde inicio da inizio", "time")},
        {Meaning::To, wholeName("to end stop until bis ende hasta fin a fine", "time")},
        {Meaning::FaultCode, wholeName("faultcode fault defect fehler fehlercode fallo difetto")},
    };
    return patterns.at(meaning).match(folded(name)).hasMatch();
}

int columnMeaning(const QStringList& names, Meaning meaning)
{
    const auto found = std::ranges::find_if(
        names, [meaning](const QString& name) { return nameMeans(name, meaning); });
    return found == names.end() ? -1 : int(found - names.begin());
}

bool meansMissing(std::string_view cell)
{
    static const QSet<QString> words =
        wordSet("nan na nd nv ka null nil none missing empty undefined unknown invalid inf "
                "infinity 1inf 1ind 1qnan "
                "bad badinput baddata badquality iotimeout timeout nodata novalue nosample "
                "noresult commfail calcfailed "
                "shutdown intfshut ptcreated scanoff configure notconnect notconnected offline "
                "arcoffline outofserv "
                "overrange underrange overflow error err div0 fehler ungultig sd");
    const QString word = foldedCell(cell);
    // Excel's errors start with #, and are translated.
    const bool excelError = cell.starts_with('#') && (cell.ends_with('!') || cell.ends_with('?'));
    const bool placeholder = cell.find_first_not_of("-?.*#_/–—") == std::string_view::npos;
    return placeholder || excelError || words.contains(word);
}

bool tellsOfFailure(std::string_view cell)
{
    static const QRegularExpression telling(
        R"(^\[-?\d+\]|\b(no|not|bad|err(or|ore|eur)?|fail(ed|ure)?|fault|invalid|time-?out|lost|)"
        R"(unavailable|disconnected|burnout|over|under|\w*fehler|kein\w*|nicht|ungültig|störung|fallo|sin|nessun\w*)\b)",
        QRegularExpression::CaseInsensitiveOption | QRegularExpression::UseUnicodePropertiesOption);
    // Text that begins with a number may be a reading with a remark.
    return cell.size() < 200 && cell.find_first_of("0123456789") != 0 &&
           telling.match(QString::fromUtf8(cell.data(), qsizetype(cell.size()))).hasMatch();
}

bool namesATime(const QString& name)
{
    static const QRegularExpression separators(R"([\W_\d]+|(?<=\p{Ll})(?=\p{Lu}))",
                                               QRegularExpression::UseUnicodePropertiesOption);
    return nameMeans(name, Meaning::Time) ||
           std::ranges::any_of(name.left(200).split(separators), [](const QString& word) {
               return word.size() > 2 && nameMeans(word, Meaning::Time);
           });
}

std::optional<double> parseSwitch(std::string_view cell)
{
    static const QSet<QString> on =
        wordSet("on true yes ein an wahr ja verdadero vero vrai si oui open running active high");
    static const QSet<QString> off =
        wordSet("off false no aus falsch nein falso faux non closed stopped inactive low");
    const QString word = foldedCell(cell);
    if (on.contains(word))
        return 1;
    return off.contains(word) ? std::optional<double>(0) : std::nullopt;
}

std::optional<Quality> parseQuality(std::string_view cell)
{
    static const QSet<QString> good =
        wordSet("good ok pass passed io gut normal false falsch bueno buena buono conforme");
    static const QSet<QString> bad =
        wordSet("bad nok notok ng ko fail failed nio schlecht anomaly abnormal faulty defective "
                "reject true wahr malo mala defectuosa difettoso scarto nonconforme noconforme");
    static const QSet<QString> unsure = wordSet("unsure unsicher dudoso dudosa incerto");
    for (const char mark : {'.', ','}) {
        if (const auto number = parseNumber(cell, mark); number == 0.0 || number == 1.0)
            return number == 1.0 ? Quality::Bad : Quality::Good;
    }
    const QString word = foldedCell(cell);
    if (good.contains(word))
        return Quality::Good;
    if (bad.contains(word))
        return Quality::Bad;
    return unsure.contains(word) ? std::optional(Quality::Unsure) : std::nullopt;
}

bool isValue(std::string_view cell)
{
    if (cell.empty())
        return false;
    return isNumber(cell) || parseWrittenTime(cell) || !unitSuffix(cell).empty() ||
           (cell.size() < 14 && (parseSwitch(cell) || parseQuality(cell)));
}

bool looksLikeUnitOfMeasure(const QString& cell)
{
    static const QRegularExpression unit(
        R"(^([\[(].*[\])]|-|.{0,6}[°%/^²³].{0,6}|[kmMhµμ]?(s|m|g|bar|Bar|Pa|V|A|W|N|Nm|Hz|l|Torr)|sec|min|h|psi|rpm|deg.?|K|C|F)$)");
    return unit.match(cell).hasMatch() || UnitOfMeasure::parse(cell);
}

Signal signalTitled(const QString& title)
{
    static const QRegularExpression withUnit(
        R"(^(.*\S)(?:\s*\[([^\[\]]*[^\d\[\]][^\[\]]*)\]|\s*\(([^()]*[^\d()][^()]*)\))$)");
    const auto match = withUnit.match(title.left(300));
    return match.hasMatch()
               ? Signal{match.captured(1), (match.captured(2) + match.captured(3)).trimmed()}
               : Signal{title, {}};
}

} // namespace lg
