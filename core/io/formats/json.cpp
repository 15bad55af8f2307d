#include "core/io/formats/json_fields.h"
#include "core/io/formats/json_rows.h"
#include "core/io/formats/json_scope.h"

#include <algorithm>
#include <memory>

namespace lg {
namespace {

enum class JsonShape {
    Samples,
    Curves,
    Parts ///< The records are the channels or steps of one test.
};

bool isJsonPart(const JsonValue& record)
{
    if (!record.isObject())
        return false;
    const JsonValue list{.key = record.key, .type = JsonValue::Type::Array};
    JsonScope top{&list, nullptr, {list, true}};
    top.test = top.step = &top;
    JsonScope scope{&record, &top, {record, true}};
    placeJsonScope(scope, &list);
    if (scope.test == &scope || scope.channel.name.isEmpty())
        return scope.namedStep && !scope.scalars.find(JsonRole::Serial);
    // A tag with dates of its own needs no other record, so a historian's list of them can stream.
    return std::none_of(
               &record, &record + record.extent,
               [](const JsonValue& value) { return value.isScalar() && isJsonInstant(value); }) ||
           JsonKey(scope.channel.name).role == JsonRole::Time;
}

JsonShape jsonShapeOf(const JsonContext& context, bool listed)
{
    constexpr int recordsAsked = 50;
    const auto records = context.open(false);
    int samples = 0;
    int curves = 0;
    bool timed = false;
    while (samples + curves < recordsAsked && records->bytesRead() < jsonSampleBytes) {
        const JsonValue* record = records->next();
        if (!record)
            return samples > curves && (timed || samples > 1) ? JsonShape::Samples
                                                              : JsonShape::Curves;
        const bool flat =
            record->isArray() ? record->extent == record->size() + 1 : !holdsJsonCurves(*record);
        if (!flat && listed && isJsonPart(*record))
            return JsonShape::Parts;
        // Tests that broke off have no curve, and may be the most.
        if (!flat && samples + curves > 0 && record->scalar(JsonRole::Serial))
            return JsonShape::Curves;
        timed = flat && record->scalar(JsonRole::Time) &&
                std::none_of(record, record + record->extent, isJsonSeries);
        ++(flat ? samples : curves);
    }
    return samples > curves ? JsonShape::Samples : JsonShape::Curves;
}

} // namespace

/// JSON or JSON lines, read by their structure: arrays per signal, arrays of samples, or tags.
std::unique_ptr<RowReader> jsonRows(OfferedFile& file)
{
    const QByteArray& head = file.text().head();
    if (!startsAsJson(head))
        return nullptr;
    JsonContext context(file.source, file.reading);
    const JsonShape shape = jsonShapeOf(context, head.left(65'536).trimmed().startsWith('['));
    return shape == JsonShape::Samples
               ? jsonSampleRows(std::move(context))
               : jsonCurveRows(std::move(context), shape == JsonShape::Parts);
}

} // namespace lg
