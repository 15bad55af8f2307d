#pragma once

#include "core/io/formats/json_records.h"

#include <QHash>

#include <vector>

namespace lg {

/// A scalar of an object, or of the objects in it.
struct JsonField
{
    /// With the keys above it: "motor.speed".
    Signal signal;
    const JsonValue* value = nullptr;
    /// In its place: the "id" in a "part" is a serial, and the "serial" in a "tool" is not.
    JsonRole role = JsonRole::Other;
    bool good = true;
};

/// An object, flattened.
struct JsonFields
{
    /// `skipCurves` passes over the members that hold curves.
    JsonFields(const JsonValue& object, bool skipCurves);

    /// The first with this role that is not empty.
    const JsonField* find(JsonRole role) const;

    std::vector<JsonField> fields;
    /// Units of measure by JsonKey::word. The object's own has the empty word.
    QHash<QString, QString> units;
    /// The keys of arrays with numbers that make no fields.
    QStringList leftOut;

private:
    void addMembers(const JsonValue& object, const QString& prefix, JsonRole owner, bool good);
    void addMember(const JsonValue& member, Signal signal, JsonRole role, bool good);
    void addArray(const JsonValue& array, const Signal& signal, bool good);
    void addUnits(const JsonValue& member);

    bool m_skipCurves;
};

/// The quality code from which a value is good in classic OPC. Codes are read so only in a file
/// that has this one, as 0 is good elsewhere.
inline constexpr double jsonGoodCode = 192;

/// Whether an array has mostly numbers, switches or times, and nothing nested.
bool isJsonSeries(const JsonValue& array);
/// Whether there is more in the value than one sample has.
bool holdsJsonCurves(const JsonValue& value);
/// Whether this member, such as "Good": false, says that the values beside it are not good.
bool marksJsonBad(JsonRole role, const JsonValue& mark);

} // namespace lg
