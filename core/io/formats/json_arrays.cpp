#include "core/io/formats/json_arrays.h"

#include "core/io/bytes/limits.h"
#include "core/io/formats/json_names.h"
#include "core/io/values/vocabulary.h"

#include <QRegularExpression>

#include <algorithm>
#include <cmath>
#include <span>
#include <utility>

namespace lg {
namespace {

class JsonWalker
{
public:
    JsonWalker(JsonArrays& found, JsonContext& context) : m_found(found), m_context(context) {}

    void walkRecord(const JsonValue& record)
    {
        if (record.isObject())
            return walkObject(record, nullptr, nullptr);
        walkArray(record, addScope(record, nullptr, nullptr));
    }

private:
    JsonScope& addScope(const JsonValue& object, const JsonScope* parent, const JsonValue* list)
    {
        checkCount(m_found.scopes.size(), object);
        JsonScope& scope = m_found.scopes.emplace_back(JsonScope{&object, parent, {object, true}});
        placeJsonScope(scope, list);
        return scope;
    }

    void walkObject(const JsonValue& object, const JsonScope* parent, const JsonValue* list)
    {
        const JsonScope& scope = addScope(object, parent, list);
        const std::size_t first = m_found.tables.size();
        for (const JsonValue& member : object) {
            if (member.isArray())
                walkArray(member, scope);
            else if (member.role() != JsonRole::Limits && holdsJsonCurves(member))
                walkObject(member, &scope, nullptr);
            else if (member.isObject())
                noteArraysIn(member);
        }
        pairOwnTimes(scope, first);
    }

    /// Puts "force time" and "force" into one table.
    void pairOwnTimes(const JsonScope& scope, std::size_t first)
    {
        static const QRegularExpression times(
            "^(.+?)(?:time|times|timestamps|zeit)$|^(?:time|zeit)(.+)$");
        const auto own = std::span(m_found.tables).subspan(first);
        QHash<QString, JsonTable*> series;
        for (JsonTable& table : own) {
            if (table.scope == &scope && table.array->front().isScalar())
                series[table.array->key->word] = &table;
        }
        for (JsonTable* table : std::as_const(series)) {
            const auto match = times.match(table->array->key->word);
            JsonTable* values =
                match.hasMatch() ? series.value(match.captured(1) + match.captured(2)) : nullptr;
            if (!values || values->columns.size() != 1 || table->columns.size() != 1 ||
                values->size() != table->size())
                continue;
            JsonColumn& column = values->columns.emplace_back(std::move(table->columns.front()));
            column.role = JsonRole::Time;
            if (column.signal.unit.isEmpty())
                column.signal.unit = scope.unitOf("time");
            table->columns.clear();
        }
        const auto kept = std::remove_if(
            own.begin(), own.end(), [](const JsonTable& table) { return table.columns.empty(); });
        m_found.tables.resize(m_found.tables.size() - std::size_t(own.end() - kept));
    }

    void noteArraysIn(const JsonValue& value)
    {
        for (const JsonValue* inner = &value; inner != &value + value.extent; ++inner) {
            if (inner->isArray() &&
                std::any_of(inner, inner + inner->extent,
                            [](const JsonValue& v) { return !std::isnan(v.numeric()); }))
                m_context.noteLeftOut(inner->key->text);
        }
    }

    void walkArray(const JsonValue& array, const JsonScope& scope)
    {
        std::size_t objects = 0;
        std::size_t arrays = 0;
        std::size_t nested = 0;
        std::size_t nulls = 0;
        for (const JsonValue& item : array) {
            objects += item.isObject() ? 1 : 0;
            arrays += item.isArray() ? 1 : 0;
            nulls += item.type == JsonValue::Type::Null ? 1 : 0;
            nested +=
                (item.isObject() ? holdsJsonCurves(item) : item.extent > item.size() + 1) ? 1 : 0;
        }
        const bool marks = array.role() == JsonRole::Good || array.role() == JsonRole::Quality;
        if (array.role() == JsonRole::Limits ||
            (!holdsJsonCurves(array) && !(marks && array.size() > 0))) {
            noteArraysIn(array);
        } else if (objects + arrays == 0) {
            JsonColumn column = columnFor(*array.key, scope);
            for (const JsonValue& item : array)
                column.cells.push_back(&item);
            add({&scope, &array, {std::move(column)}});
        } else if (nested > 0) {
            for (const JsonValue& item : array) {
                if (item.isObject())
                    walkObject(item, &scope, &array);
                else if (item.isArray())
                    walkArray(item, addScope(item, &scope, &array));
                else if (!std::isnan(item.numeric()))
                    m_context.noteLeftOut(array.key->text);
            }
        } else if (objects + nulls == array.size()) {
            readSamples(array, scope);
        } else if (arrays == array.size()) {
            readMatrix(array, scope);
        } else {
            throw m_context.error(array, Tr::tr("the array \"%1\" mixes samples of different "
                                                "shapes. Export it with one shape throughout.")
                                             .arg(array.key->text));
        }
    }

    JsonColumn columnFor(const JsonKey& key, const JsonScope& scope) const
    {
        JsonColumn column{key.signal, key.role};
        QString word = key.word;
        const bool axis = key.word == u"x" && !scope.channel.name.isEmpty();
        const bool beside = axis || key.role == JsonRole::Time || key.role == JsonRole::Good ||
                            key.role == JsonRole::Quality;
        if (!beside && !scope.channel.name.isEmpty()) {
            const JsonKey named(scope.channel.name);
            column = {scope.channel, named.role == JsonRole::Time ? named.role : JsonRole::Other};
            word = named.word;
            if (column.role == JsonRole::Time && column.signal.unit.isEmpty())
                column.signal.unit = named.timeUnit;
        }
        if (axis)
            column.role = JsonRole::Time;
        if (scope.channel.name.isEmpty() && (key.role == JsonRole::Values || key.text.isEmpty()))
            column.signal = {key.word.size() == 1 ? key.text : "value",
                             key.signal.unit.isEmpty() ? scope.scalars.units.value({})
                                                       : key.signal.unit};
        return completed(std::move(column), key, word, scope);
    }

    JsonColumn completed(JsonColumn column, const JsonKey& key, const QString& word,
                         const JsonScope& scope) const
    {
        if (m_context.isChosen("time-column", column.signal.name))
            column.role = JsonRole::Time;
        QString& unit = column.signal.unit;
        if (unit.isEmpty() && column.role == JsonRole::Time)
            unit = key.timeUnit;
        if (unit.isEmpty())
            unit = scope.unitOf(word);
        if (unit.isEmpty() && column.role == JsonRole::Time)
            unit = scope.unitOf("time");
        return column;
    }

    /// The one signal of times and values under this key.
    JsonColumn tagColumn(const JsonValue& array, const JsonScope& scope) const
    {
        JsonColumn column = columnFor(*array.key, scope);
        column.role = JsonRole::Other;
        return column;
    }

    void readSamples(const JsonValue& array, const JsonScope& scope)
    {
        JsonTable table{&scope, &array};
        QHash<QString, std::size_t> places;
        std::size_t row = 0;
        bool readings = true;
        for (const JsonValue& item : array) {
            const JsonFields sample(item, false);
            readings = readings && !sample.find(JsonRole::Name);
            for (const QString& name : sample.leftOut)
                m_context.noteLeftOut(name);
            for (const JsonField& field : sample.fields) {
                if (!places.contains(field.signal.name)) {
                    places[field.signal.name] = table.columns.size();
                    checkCells(table.columns.size() + 1, array);
                    const JsonKey& key = *field.value->key;
                    JsonColumn column{field.signal, field.role};
                    if (column.signal.unit.isEmpty())
                        column.signal.unit = sample.units.value(
                            field.role == JsonRole::Values ? QString() : key.word);
                    table.columns.push_back(completed(std::move(column), key, key.word, scope));
                    table.columns.back().cells.resize(array.size());
                }
                JsonColumn& column = table.columns[places[field.signal.name]];
                const bool measured =
                    column.role == JsonRole::Other || column.role == JsonRole::Values;
                if (column.cells[row])
                    throw m_context.error(item,
                                          Tr::tr("a sample has \"%1\" twice. Remove or rename one.")
                                              .arg(field.signal.name));
                column.cells[row] = field.good || !measured ? field.value : nullptr;
            }
            if (const JsonValue* unit = item.scalar(JsonRole::Measure);
                unit && sample.find(JsonRole::Name) && sample.units.contains({}))
                addUnitCell(table, places, row, *unit);
            ++row;
        }
        const auto value = std::ranges::find(table.columns, JsonRole::Values, &JsonColumn::role);
        if (readings && value != table.columns.end()) {
            const Signal tag = tagColumn(array, scope).signal;
            value->signal = {tag.name == "value" ? value->signal.name : tag.name,
                             value->signal.unit.isEmpty() ? tag.unit : value->signal.unit};
            table.tagged = true;
            // Flags such as "Questionable" describe a reading, and are no signals.
            std::erase_if(table.columns, [](const JsonColumn& c) {
                return c.role == JsonRole::Other &&
                       std::ranges::none_of(c.cells, [](const JsonValue* v) {
                           return v && !std::isnan(v->numeric());
                       });
            });
        }
        if (!table.columns.empty())
            add(std::move(table));
    }

    /// Where each sample names its tag, each has a unit of its own.
    static void addUnitCell(JsonTable& table, QHash<QString, std::size_t>& places, std::size_t row,
                            const JsonValue& unit)
    {
        if (!places.contains(unit.key->text)) {
            places[unit.key->text] = table.columns.size();
            table.columns.push_back({unit.key->signal, JsonRole::Measure,
                                     std::vector<const JsonValue*>(table.array->size())});
        }
        table.columns[places[unit.key->text]].cells[row] = &unit;
    }

    void readMatrix(const JsonValue& array, const JsonScope& scope)
    {
        const std::size_t width = array.front().size();
        for (const JsonValue& row : array) {
            if (row.size() != width)
                throw m_context.error(
                    row,
                    Tr::tr(
                        "the rows of \"%1\" differ in length (%2 and %3). Export the file again.")
                        .arg(array.key->text, QString::number(width), QString::number(row.size())));
        }
        Signals names = jsonNamesIn(array.front(), width);
        const bool headed = !names.empty();
        bool upright = true;
        for (const JsonScope* near = &scope; near && names.empty(); near = near->parent) {
            for (const bool namedOnly : {true, false}) {
                if (names.empty() && near->object->isObject() && scope.channel.name.isEmpty()) {
                    names = jsonNamesNear(*near->object, width, namedOnly);
                    upright = !names.empty();
                    names = upright ? names : jsonNamesNear(*near->object, array.size(), namedOnly);
                }
            }
        }
        JsonTable table{&scope, &array};
        if (names.empty() && width != 2)
            return m_context.note(
                Tr::tr("The rows of \"%1\" were left out, as no list names their columns.")
                    .arg(array.key->text));
        if (names.empty()) {
            upright = true;
            table.tagged = true;
            table.columns = {columnFor(JsonKey("time"), scope), tagColumn(array, scope)};
            // Grafana and Graphite put the value first.
            const JsonValue& first = array.front().front();
            if (isJsonInstant(*(&first + 1)) &&
                (!isJsonInstant(first) || array.key->word == u"datapoints"))
                std::swap(table.columns[0], table.columns[1]);
        }
        checkCells(names.size(), array, 1);
        for (const Signal& name : names) {
            const JsonKey key(name.name);
            table.columns.push_back(completed({name, key.role}, key, key.word, scope));
        }
        // Square, it holds a column in each array if the first is all times.
        if (upright && !headed && width == array.size() && !names.empty() &&
            std::all_of(&array.front() + 1, &array.front() + 1 + width, isJsonInstant))
            upright = false;
        std::size_t outer = 0;
        for (const JsonValue& row : array) {
            std::size_t inner = 0;
            for (const JsonValue& cell : row) {
                if (!headed || outer > 0)
                    table.columns[upright ? inner++ : outer].cells.push_back(&cell);
            }
            ++outer;
        }
        if (table.size() > 0)
            add(std::move(table));
    }

    void checkCells(std::size_t columns, const JsonValue& array, std::size_t rows = 0)
    {
        if (columns > limits::columns)
            throw tooManyColumns(m_context.source.name, array.line);
        m_cells += rows > 0 ? rows : array.size();
        if (m_cells > 2 * limits::jsonValues)
            throw jsonTooLarge(m_context.source.name, array.line,
                               Tr::tr("%1 values").arg(limits::jsonValues));
    }

    void checkCount(std::size_t count, const JsonValue& where) const
    {
        if (count >= limits::jsonCurves)
            throw jsonTooLarge(m_context.source.name, where.line,
                               Tr::tr("%1 curves").arg(limits::jsonCurves));
    }

    void add(JsonTable table)
    {
        checkCount(m_found.tables.size(), *table.array);
        m_found.tables.push_back(std::move(table));
    }

    JsonArrays& m_found;
    JsonContext& m_context;
    std::size_t m_cells = 0;
};

} // namespace

JsonArrays jsonArraysIn(const JsonValue& record, JsonContext& context)
{
    JsonArrays found;
    JsonWalker(found, context).walkRecord(record);
    return found;
}

} // namespace lg
