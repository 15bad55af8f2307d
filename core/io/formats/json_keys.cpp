#include "core/io/formats/json_keys.h"

#include "core/io/values/vocabulary.h"

#include <QHash>
#include <QRegularExpression>

#include <cmath>
#include <utility>
#include <vector>

namespace lg {
namespace {

const char* const jsonValueWords =
    "values?|vals|data|samples|points|datapoints|array|curve|trace|readings|werte|messwerte|daten|"
    "kurve|verlauf|valores|datos|valori|dati|valeurs|donnees|waarden";
const char* const jsonMeasureWords =
    "units?|uom|einheit(?:en)?|unidad(?:es)?|unit[aà]|unit[eé]s?|eenheid|jednostka";

QRegularExpression jsonWhole(const QString& pattern)
{
    return QRegularExpression("^(?:" + pattern + ")$", QRegularExpression::CaseInsensitiveOption);
}

QString jsonFolded(const QString& text)
{
    QString plain = text.normalized(QString::NormalizationForm_D).toLower();
    return plain.removeIf([](QChar c) { return !c.isLetterOrNumber(); });
}

/// What is left of the name without one of the words at its start or end; empty if it has none.
QString jsonWithout(const QRegularExpression& affix, const QString& name)
{
    const auto match = affix.match(name);
    return match.captured(1) + match.captured(2);
}

QRegularExpression jsonAffix(const QString& words)
{
    return QRegularExpression(
        QString(R"(^(.*[^ _.-])(?:[ _.-]+|(?<=\p{Ll})(?=\p{Lu}))(?i:%1)$|^(?i:%1)[ _.-]+(.+)$)")
            .arg(words));
}

JsonRole jsonRoleOf(const QString& word)
{
    using R = JsonRole;
    static const QString number = "(id|no|nr|num|number|nummer|code)";
    static const std::vector<std::pair<JsonRole, QRegularExpression>> patterns{
        {R::Values, jsonWhole(QString(jsonValueWords) + "|y|v|items|payload")},
        {R::Measure, jsonWhole(QString("(eng|engineering|y|value)?(%1)(abbreviation|ofmeasure|"
                                       "ofmeasurement|dimisura|demedida)?|masseinheit|egu")
                                   .arg(jsonMeasureWords))},
        {R::Start, jsonWhole("[tx]0|(t|x|time)?start(time|timestamp|date|zeit|ed|edat)?|begin|"
                             "beginn|inicio|inizio|debut|timeoffset")},
        {R::Interval, jsonWhole("d[tx]|delta[tx]|(time|t|x)?(step|increment|delta)|stepsize|"
                                "(sample|sampling|time|abtast|mess)?(intervall?o?|intervalle|"
                                "period[eo]?)|sampl(e|ing)time|abtastzeit|(zeit)?schritt(weite)?|"
                                "paso|passo|pas")},
        {R::Rate, jsonWhole("(sample|sampling|abtast|mess)(rate|freq|frequency|frequenz)|rate|fs|"
                            "hz|samplespersecond|fre(cuencia|quenza|quence)d[ei]?(muestreo|"
                            "campionamento|echantillonnage)")},
        {R::Date, jsonWhole("(test|cycle|result|pruf|pruef|mess|creation)(date|datum|datetime|"
                            "timestamp)|(created|tested|recorded|measured)(at|on)?|zeitpunkt")},
        {R::Time, jsonWhole("timestamps|timeaxis|zeiten|zeitachse|tiempos|tempi|dates|"
                            "(source|event|epoch|unix)time(stamp)?|timegenerated")},
        {R::Id, jsonWhole("id|uid|uuid")},
        {R::Cycle, jsonWhole("(cycle|run|test|zyklus|ciclo|shot|result)" + number +
                             "|cycle|run|test|zyklus|ciclo|shot")},
        {R::Serial, jsonWhole("(part|unit|dut|workpiece|product)?serial" + number +
                              "?|(ident|identifier|vin|kennung|bauteil|teile|werkstueck|snr)" +
                              number + "?|(num|numero)(de|di)?serie")},
        {R::Product, jsonWhole("(prg|prog|program|programm|programme|programa|programma|recipe|"
                               "rezept|receta|ricetta|recette|pset|produit)(name|" +
                               number + ")?|parttype")},
        {R::Result, jsonWhole("(total|overall|final|gesamt)(result|ergebnis)|resultat|outcome|"
                              "judge?ment")},
        {R::Good, jsonWhole("(is)?(good|valid)|gultig")},
        {R::Quality, jsonWhole("q|quality|qualitat|qualities|statuscode")},
        {R::Names, jsonWhole("columns|cols|columnnames|fields|names|headers?|spalten|columnas|"
                             "colonne|colonnes")},
        {R::Labels, jsonWhole("tags|labels")},
        {R::Name, jsonWhole("target|label|title|alias|nombre|nome|nom|bezeichnung|canal|canale")},
        {R::Steps, jsonWhole(".*(steps|stages|phases|segments|schritte|stufen|phasen|pasos|etapas|"
                             "fases|passi|fasi|etapes)|(step|stage|phase|schritt|stufe)\\d+|"
                             "stage|phase|stufe")},
        {R::Tests, jsonWhole("tests|parts|cycles|runs|pieces|workpieces|tightenings|teile|zyklen|"
                             "prufungen|pruefungen|messungen|verschraubungen|piezas|pruebas|"
                             "ensayos|ciclos|pezzi|prove|cicli|essais")},
        {R::Limits, jsonWhole(".*(limits?|range|window|tolerances?|bounds|grenzen?|limites)")},
        {R::Tool, jsonWhole("tool|spindle|controller|operator|user|werkzeug|spindel|fixture")},
    };
    for (const auto& [role, pattern] : patterns) {
        if (pattern.match(word).hasMatch())
            return role;
    }
    static const std::vector<std::pair<Meaning, JsonRole>> shared{
        {Meaning::Time, R::Time},       {Meaning::Unit, R::Serial}, {Meaning::Machine, R::Machine},
        {Meaning::Product, R::Product}, {Meaning::Lot, R::Lot},     {Meaning::Value, R::Values},
        {Meaning::Tag, R::Name}};
    for (const auto& [meaning, role] : shared) {
        if (nameMeans(word, meaning))
            return role;
    }
    return nameMeans(word, Meaning::Verdict) ? R::Result : R::Other;
}

} // namespace

JsonKey::JsonKey(const QString& written) : text(written.left(300).simplified())
{
    static const QRegularExpression values = jsonAffix(jsonValueWords);
    static const QRegularExpression measure = jsonAffix(jsonMeasureWords);
    static const QRegularExpression ticks =
        jsonAffix("[mnuµ]?s|m?sec|(?:milli|micro)?seconds|millis|min|minutes|h|hours|k?hz");
    signal = signalTitled(text);
    word = jsonFolded(signal.name);
    timeUnit = signal.unit;
    // "T" is more often a temperature than the time.
    if (word.isEmpty() || (signal.name == "T" && std::isnan(jsonTicksPerSecond(timeUnit))))
        return;
    role = jsonRoleOf(word);
    if (role != JsonRole::Other && role != JsonRole::Time)
        return;
    if (const QString measured = jsonWithout(measure, signal.name); !measured.isEmpty()) {
        subject = jsonFolded(measured);
        role = JsonRole::Measure;
        return;
    }
    if (const QString name = jsonWithout(values, signal.name); !name.isEmpty()) {
        signal.name = name;
        word = jsonFolded(name);
        role = name != "T" && jsonRoleOf(word) == JsonRole::Time ? JsonRole::Time : JsonRole::Other;
    }
    const QString stem = jsonWithout(ticks, signal.name);
    const JsonRole timed =
        stem.isEmpty() || stem == "T" ? JsonRole::Other : jsonRoleOf(jsonFolded(stem));
    if (timed >= JsonRole::Time && timed <= JsonRole::Rate && signal.name.startsWith(stem)) {
        role = timed;
        timeUnit = jsonFolded(signal.name.mid(stem.size()));
    } else if (role == JsonRole::Time && word.endsWith("ms")) {
        timeUnit = "ms";
    }
}

double jsonTicksPerSecond(const QString& unit)
{
    static const QHash<QString, double> ticks{{"s", 1},
                                              {"sec", 1},
                                              {"sek", 1},
                                              {"second", 1},
                                              {"seconds", 1},
                                              {"sekunden", 1},
                                              {"ms", 1e3},
                                              {"msec", 1e3},
                                              {"millis", 1e3},
                                              {"millisecond", 1e3},
                                              {"milliseconds", 1e3},
                                              {"us", 1e6},
                                              {"µs", 1e6},
                                              {"μs", 1e6},
                                              {"microseconds", 1e6},
                                              {"ns", 1e9},
                                              {"min", 1.0 / 60},
                                              {"minutes", 1.0 / 60},
                                              {"h", 1.0 / 3600},
                                              {"hours", 1.0 / 3600},
                                              {"hz", 1},
                                              {"khz", 1e-3}};
    return ticks.value(unit.toLower(), missing);
}

} // namespace lg
