#include "core/io/formats/json_fields.h"

#include "core/io/values/vocabulary.h"
#include "core/io/values/written_time.h"

#include <algorithm>
#include <cmath>

namespace lg {
namespace {

/// An array in a sample is a vector, such as three axes, up to this size.
constexpr std::size_t jsonVectorSize = 4;

bool isJsonNamedValue(const JsonValue& item)
{
    return item.isObject() && item.scalar(JsonRole::Name) && item.scalar(JsonRole::Values) &&
           !item.scalar(JsonRole::Time);
}

bool hasJsonNumbers(const JsonValue& value)
{
    return std::any_of(&value, &value + value.extent,
                       [](const JsonValue& inner) { return !std::isnan(inner.numeric()); });
}

/// "unit": "P0042" names a part, and "unit": "m3/h" a measure.
bool namesJsonPart(const JsonValue& member)
{
    if (!member.isScalar() || !nameMeans(member.key->text, Meaning::Unit))
        return false;
    const QString text = member.shown();
    return std::ranges::any_of(text, [](QChar c) { return c.isDigit(); }) &&
           !looksLikeUnitOfMeasure(text) && text != "m3" && text != "mm2" && !text.contains("H2O");
}

JsonRole jsonRoleWithin(JsonRole owner, const JsonValue& member)
{
    using R = JsonRole;
    const R own = member.role() == R::Measure ? R::Serial : member.role();
    const bool names = own == R::Id || own == R::Name || own == R::Serial ||
                       nameMeans(member.key->word, Meaning::Counter) ||
                       member.key->word == "number" || member.key->word == "code";
    switch (owner) {
    case R::Serial:
    case R::Measure:
        return own == R::Id || own == R::Serial ? R::Serial : own == R::Name ? R::Product : own;
    case R::Product:
    case R::Lot:
    case R::Machine:
        return names && (own != R::Serial || owner != R::Product) ? owner : own;
    case R::Tool:
    case R::Limits:
        return R::Other;
    case R::Result:
        return member.isText() && parseQuality(member.text) ? R::Result : own;
    default:
        return own;
    }
}

} // namespace

JsonFields::JsonFields(const JsonValue& object, bool skipCurves) : m_skipCurves(skipCurves)
{
    if (object.isObject())
        addMembers(object, {}, JsonRole::Other, true);
}

const JsonField* JsonFields::find(JsonRole role) const
{
    const JsonField* best = nullptr;
    const auto rank = [](const JsonField& field) {
        return 2 * field.signal.name.count('.') + (field.value->isText() ? 0 : 1);
    };
    for (const JsonField& field : fields) {
        const JsonValue& value = *field.value;
        const bool empty =
            value.isText() ? *value.text == '\0' : value.type == JsonValue::Type::Null;
        if (field.role == role && !empty && (!best || rank(field) < rank(*best)))
            best = &field;
    }
    return best;
}

void JsonFields::addMembers(const JsonValue& object, const QString& prefix, JsonRole owner,
                            bool good)
{
    const auto isMark = [](const JsonValue& member) {
        return member.isScalar() && (member.role() == JsonRole::Good ||
                                     (member.role() == JsonRole::Quality && member.isText()));
    };
    for (const JsonValue& member : object) {
        const bool bare = member.role() == JsonRole::Quality && member.key->word != u"q" &&
                          object.scalar(JsonRole::Values);
        good = good && !((isMark(member) || bare) && marksJsonBad(member.role(), member));
    }
    for (const JsonValue& member : object) {
        const QString& word = member.key->word;
        const bool flag =
            member.type == JsonValue::Type::Switch &&
            (word == u"questionable" || word == u"substituted" || word == u"annotated");
        if (isMark(member) || flag || (m_skipCurves && holdsJsonCurves(member)))
            continue;
        const bool part = member.isObject()
                              ? member.scalar(JsonRole::Serial) || member.scalar(JsonRole::Id)
                              : member.role() == JsonRole::Measure && namesJsonPart(member);
        if (member.role() == JsonRole::Measure && !part) {
            const bool own = member.isText() && member.key->subject.isEmpty();
            if (own)
                units[prefix.isEmpty() ? QString() : object.key->word] = member.shown();
            else
                addUnits(member);
            continue;
        }
        const JsonRole role = member.role() == JsonRole::Measure || owner != JsonRole::Other
                                  ? jsonRoleWithin(owner, member)
                                  : member.role();
        addMember(member, {prefix + member.key->signal.name, member.key->signal.unit}, role, good);
    }
}

void JsonFields::addUnits(const JsonValue& member)
{
    if (member.isText())
        units[member.key->subject] = member.shown();
    if (!member.isObject())
        return;
    for (const JsonValue& unit : member) {
        if (unit.isText())
            units[unit.key->word] = unit.shown();
    }
}

void JsonFields::addMember(const JsonValue& member, Signal signal, JsonRole role, bool good)
{
    if (member.isScalar()) {
        fields.push_back({std::move(signal), &member, role, good});
        return;
    }
    if (member.isArray())
        return addArray(member, signal, good);
    // {"value": 3, "unit": "bar"} is one reading, and so is a historian's {"Name": "On", "Value":
    // 1}.
    const JsonValue* reading = nullptr;
    std::size_t others = 0;
    bool readingGood = good;
    for (const JsonValue& inner : member) {
        if (inner.role() == JsonRole::Values && inner.isScalar() && !reading)
            reading = &inner;
        else if (marksJsonBad(inner.role(), inner) ||
                 (inner.key->word == u"issystem" && inner.number > 0))
            readingGood = false;
        else if (inner.role() != JsonRole::Quality && inner.role() != JsonRole::Time &&
                 hasJsonNumbers(inner))
            ++others;
    }
    if (reading && others == 0) {
        if (const JsonValue* unit = member.scalar(JsonRole::Measure))
            signal.unit = unit->shown();
        fields.push_back({std::move(signal), reading, role, readingGood});
        return;
    }
    const bool wrapper =
        !signal.name.contains('.') &&
        (role == JsonRole::Values || role == JsonRole::Names || role == JsonRole::Labels);
    addMembers(member, wrapper ? QString() : signal.name + '.', role, good);
}

void JsonFields::addArray(const JsonValue& array, const Signal& signal, bool good)
{
    int position = 0;
    for (const JsonValue& item : array) {
        if (isJsonNamedValue(item)) {
            addMember(item, signalTitled(item.scalar(JsonRole::Name)->shown()), JsonRole::Other,
                      good);
        } else if (item.scalar(JsonRole::Name) && item.scalar(JsonRole::Measure) &&
                   !hasJsonNumbers(item)) {
            units[JsonKey(item.scalar(JsonRole::Name)->shown()).word] =
                item.scalar(JsonRole::Measure)->shown();
        } else if (item.isScalar() && array.size() <= jsonVectorSize && hasJsonNumbers(array)) {
            addMember(item, {signal.name + '.' + QString::number(++position), signal.unit},
                      JsonRole::Other, good);
        } else if (hasJsonNumbers(item)) {
            leftOut << signal.name;
            return;
        }
    }
}

bool isJsonSeries(const JsonValue& array)
{
    if (!array.isArray() || array.extent != array.size() + 1)
        return false;
    std::size_t words = 0;
    std::size_t values = 0;
    for (const JsonValue& item : array) {
        if (item.isText() && std::isnan(item.numeric()) && !parseWrittenTime(item.text))
            words += meansMissing(item.text) ? 0 : 1;
        else
            ++values;
        if (values > 20 && words == 0)
            break;
    }
    return values > 0 && values >= words;
}

bool holdsJsonCurves(const JsonValue& value)
{
    if (value.isScalar())
        return false;
    if (value.isArray()) {
        for (const JsonValue& item : value) {
            if (item.isScalar()
                    ? !std::isnan(item.numeric())
                    : holdsJsonCurves(item) || (!isJsonNamedValue(item) && hasJsonNumbers(item)))
                return true;
        }
        return isJsonSeries(value);
    }
    const bool sample = value.scalar(JsonRole::Time) && !value.scalar(JsonRole::Serial) &&
                        !value.scalar(JsonRole::Interval) && !value.scalar(JsonRole::Rate);
    for (const JsonValue& member : value) {
        const bool vector = sample && member.size() <= jsonVectorSize &&
                            member.role() != JsonRole::Time && isJsonSeries(member);
        if (!vector && holdsJsonCurves(member))
            return true;
    }
    return false;
}

bool marksJsonBad(JsonRole role, const JsonValue& mark)
{
    if ((role != JsonRole::Good && role != JsonRole::Quality) || !mark.isScalar() ||
        mark.type == JsonValue::Type::Null)
        return false;
    if (mark.isText()) {
        const QString word = mark.shown().toLower();
        return word.startsWith("bad") || word.startsWith("uncertain") || word == "false" ||
               word == "invalid" || word == "schlecht";
    }
    // As a number, 0 is bad in classic OPC and good in OPC UA, so it settles nothing.
    return mark.number == 0 && (role == JsonRole::Good || mark.type == JsonValue::Type::Switch);
}

} // namespace lg
