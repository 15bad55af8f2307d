#include "core/io/formats/json_scope.h"

#include "core/io/formats/json_names.h"
#include "core/io/values/vocabulary.h"

#include <QRegularExpression>

#include <algorithm>
#include <cmath>

namespace lg {
namespace {

QString jsonLabelsOf(const JsonValue& object, QString& metric)
{
    QStringList labels;
    for (const JsonValue& member : object) {
        if (!member.isObject() ||
            (member.role() != JsonRole::Labels && member.role() != JsonRole::Name))
            continue;
        for (const JsonValue& label : member) {
            if (label.key->word == u"name" && label.isText())
                metric = label.shown();
            else if (label.isText())
                labels << label.shown();
        }
    }
    return labels.join(' ');
}

bool isNumberedJsonStep(const JsonValue& object)
{
    const JsonValue* step = object.scalar(JsonRole::Interval);
    return object.scalar(JsonRole::Steps) ||
           (step && step->key->word == u"step" && !object.scalar(JsonRole::Start) &&
            !object.scalar(JsonRole::Serial) && step->number == std::round(step->number));
}

bool hasJsonSerial(const JsonScope* scope)
{
    return scope && (scope->scalars.find(JsonRole::Serial) || hasJsonSerial(scope->parent));
}

/// A time and a value, as opposed to a sample of named signals.
bool isJsonReading(const JsonFields& item)
{
    return std::ranges::any_of(item.fields,
                               [](const JsonField& f) { return f.role == JsonRole::Values; }) &&
           !item.find(JsonRole::Name);
}

/// Whether the object's only curve takes its name from the object.
bool isJsonChannel(const JsonScope& scope, bool named)
{
    int curves = 0;
    bool plain = false;
    for (const JsonValue& member : *scope.object) {
        const JsonRole role = member.role();
        if (role == JsonRole::Time || role == JsonRole::Limits || role == JsonRole::Good ||
            role == JsonRole::Quality || member.key->word == u"x" || !holdsJsonCurves(member))
            continue;
        ++curves;
        const JsonValue& first = member.front();
        plain = member.isArray() &&
                (first.isScalar()
                     ? role == JsonRole::Values || (named && scope.scalars.units.contains({}))
                 : first.isArray()
                     ? first.size() == 2 && (role == JsonRole::Values || named) &&
                           jsonNamesNear(*scope.object, 2, false).empty()
                     : !holdsJsonCurves(first) && isJsonReading(JsonFields(first, false)));
    }
    return scope.object->isObject() && curves == 1 && plain;
}

Signal jsonChannelOf(const JsonScope& scope, QString name)
{
    const JsonKey& key = *scope.object->key;
    if (name.isEmpty() && key.role != JsonRole::Values)
        name = key.signal.title();
    for (const JsonField& field : scope.scalars.fields) {
        const bool names =
            field.role == JsonRole::Id || (field.role == JsonRole::Other && scope.parent);
        if (name.isEmpty() && names && field.value->isText())
            name = field.value->shown();
    }
    Signal signal = signalTitled(name);
    if (signal.unit.isEmpty())
        signal.unit = scope.scalars.units.value({});
    return signal;
}

} // namespace

QString JsonScope::unitOf(const QString& word) const
{
    const QString unit = word.isEmpty() ? QString() : scalars.units.value(word);
    return unit.isEmpty() && parent ? parent->unitOf(word) : unit;
}

void placeJsonScope(JsonScope& scope, const JsonValue* list)
{
    const JsonValue& object = *scope.object;
    const JsonScope* parent = scope.parent;
    QString name;
    const QString labels = jsonLabelsOf(object, name);
    const JsonValue* named = object.scalar(JsonRole::Name);
    name = named ? named->shown() : name;
    scope.label = !labels.isEmpty() ? labels : !name.isEmpty() ? name : object.key->text;

    const JsonRole group = list ? list->role() : parent ? parent->object->role() : JsonRole::Other;
    const bool serial = scope.scalars.find(JsonRole::Serial) != nullptr;
    const bool step = group == JsonRole::Steps || (!list && object.role() == JsonRole::Steps) ||
                      (list && isNumberedJsonStep(object));
    static const QRegularExpression serialLike(R"(^\D{0,8}\d{3,}$)");
    const bool keyed = !list && name.isEmpty() && !hasJsonSerial(parent) &&
                       serialLike.match(object.key->text).hasMatch() &&
                       !isJsonChannel(scope, false);
    const bool test = group == JsonRole::Tests ||
                      (!step && (keyed || (serial && (list || !hasJsonSerial(parent)))));
    scope.namedStep = step;
    if (!step && (!test || !name.isEmpty()) && isJsonChannel(scope, !name.isEmpty()))
        scope.channel = jsonChannelOf(scope, name.isEmpty() ? labels : name);
    const bool element = list && scope.channel.name.isEmpty();
    const bool counted = element && !step &&
                         (scope.scalars.find(JsonRole::Id) || scope.scalars.find(JsonRole::Cycle) ||
                          scope.scalars.find(JsonRole::Machine)) &&
                         !hasJsonSerial(parent);
    const bool repeats = serial && parent && hasJsonSerial(parent) && !scope.channel.name.isEmpty();
    scope.test = !parent || (test && !repeats) || counted ? &scope : parent->test;
    scope.step = scope.test == &scope || step || element ? &scope : parent->step;
}

} // namespace lg
