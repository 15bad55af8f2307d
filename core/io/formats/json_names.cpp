#include "core/io/formats/json_names.h"

#include "core/io/formats/json_context.h"
#include "core/io/formats/json_fields.h"
#include "core/io/values/vocabulary.h"

#include <cmath>

namespace lg {

Signals jsonNamesIn(const JsonValue& list, std::size_t count)
{
    if (!list.isArray() || list.size() != count || list.role() == JsonRole::Measure)
        return {};
    Signals names;
    for (const JsonValue& item : list) {
        const JsonValue* name = item.isObject() ? item.scalar(JsonRole::Name) : &item;
        if (!name && item.size() > 0)
            name = &item.front();
        if (!name || !name->isText() || isJsonInstant(*name) || !std::isnan(name->numeric()))
            return {};
        const JsonValue* unit = item.scalar(JsonRole::Measure);
        names.push_back(unit ? Signal{name->shown(), unit->shown()} : signalTitled(name->shown()));
    }
    return names;
}

Signals jsonNamesNear(const JsonValue& object, std::size_t count, bool namedOnly)
{
    for (const JsonValue& member : object) {
        if (namedOnly && member.isArray() && member.role() != JsonRole::Names)
            continue;
        Signals names =
            member.isObject() && !holdsJsonCurves(member) ? jsonNamesNear(member, count, namedOnly)
            : member.role() == JsonRole::Labels && count == 2 ? Signals()
                                                              : jsonNamesIn(member, count);
        if (names.empty())
            continue;
        for (const JsonValue& units : object) {
            if (units.role() != JsonRole::Measure || !units.isArray() || units.size() != count)
                continue;
            auto name = names.begin();
            for (const JsonValue& unit : units)
                (name++)->unit = unit.shown();
        }
        return names;
    }
    return {};
}

} // namespace lg
