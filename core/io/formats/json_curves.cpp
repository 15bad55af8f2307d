#include "core/io/formats/json_curves.h"

#include "core/io/values/numbers.h"
#include "core/io/values/vocabulary.h"
#include "core/io/values/written_time.h"

#include <QSet>

#include <algorithm>
#include <cmath>
#include <map>

namespace lg {
namespace {

const JsonValue* firstJsonCell(const JsonColumn& column)
{
    const auto found = std::ranges::find_if(column.cells, [](const JsonValue* cell) {
        return cell && cell->type != JsonValue::Type::Null;
    });
    return found == column.cells.end() ? nullptr : *found;
}

std::optional<WrittenTime> writtenJsonTime(const JsonValue* cell)
{
    return cell && cell->isText() && std::isnan(cell->numeric()) ? parseWrittenTime(cell->text)
                                                                 : std::nullopt;
}

class JsonTimer
{
public:
    JsonTimer(JsonArrays& arrays, JsonContext& context)
        : m_tables(arrays.tables), m_context(context)
    {}

    std::vector<JsonCurve> curves()
    {
        numberSteps();
        markTimes();
        std::vector<JsonTable*> timeless;
        for (JsonTable& table : m_tables) {
            if (std::ranges::count(table.columns, JsonRole::Time, &JsonColumn::role) > 0)
                takeTimes(table);
            else
                timeless.push_back(&table);
        }
        std::erase_if(timeless, [this](JsonTable* table) { return attach(*table); });
        const bool timed = !m_curves.empty();
        std::map<int, std::size_t> longest;
        for (const JsonTable* table : timeless)
            longest[stepOf(*table)] = std::max(longest[stepOf(*table)], table->size());
        for (JsonTable* table : timeless) {
            refuseNearMiss(*table);
            if (timed || table->size() < longest[stepOf(*table)])
                m_context.noteLeftOut(table->scope->channel.name.isEmpty()
                                          ? table->array->key->text
                                          : table->scope->channel.name);
            else
                count(*table);
        }
        for (const auto& [index, name] : m_unused)
            m_context.note(Tr::tr("The times in \"%1\" were left out, as no signal goes with them.")
                               .arg(name));
        std::erase_if(m_curves, [](const JsonCurve& curve) { return curve.columns.empty(); });
        std::ranges::stable_sort(m_curves, {}, &JsonCurve::step);
        return std::move(m_curves);
    }

private:
    int stepOf(const JsonTable& table) const { return m_steps.at(table.scope->step); }

    /// Elements of a list that the file does not call steps run side by side if their signals
    /// differ.
    void numberSteps()
    {
        int step = 0;
        const JsonScope* last = nullptr;
        std::map<const JsonScope*, QSet<QString>> names;
        for (const JsonTable& table : m_tables) {
            for (const JsonColumn& column : table.columns) {
                if (column.role != JsonRole::Time)
                    names[table.scope->step] << column.signal.name;
            }
        }
        QSet<QString> seen;
        for (const JsonTable& table : m_tables) {
            const JsonScope* scope = table.scope->step;
            if (m_steps.contains(scope))
                continue;
            if (!last || scope->namedStep || last->namedStep || scope->test != last->test ||
                seen.intersects(names[scope])) {
                ++step;
                seen.clear();
            }
            seen += names[scope];
            m_steps[scope] = step;
            last = scope;
        }
    }

    /// Finds times under keys that are not known for it: dates, or seconds that rise.
    void markTimes()
    {
        for (JsonTable& table : m_tables) {
            for (JsonColumn& column : table.columns) {
                if (column.role == JsonRole::Date)
                    column.role = JsonRole::Time;
            }
        }
        if (std::ranges::any_of(m_tables, [](const JsonTable& table) {
                return std::ranges::count(table.columns, JsonRole::Time, &JsonColumn::role) > 0;
            }))
            return;
        const auto number = [](const JsonValue* cell) { return cell ? cell->numeric() : missing; };
        for (JsonTable& table : m_tables) {
            for (JsonColumn& column : table.columns) {
                const bool seconds = (column.signal.unit == "s" || column.signal.unit == "ms") &&
                                     !intervalOf(table.scope, true) &&
                                     std::ranges::adjacent_find(column.cells, std::greater_equal(),
                                                                number) == column.cells.end();
                if (seconds || (writtenJsonTime(firstJsonCell(column)) && table.size() > 1)) {
                    column.role = JsonRole::Time;
                    break;
                }
            }
        }
    }

    double ticksOf(const QString& unit, const JsonValue& where) const
    {
        const double ticks = unit.isEmpty() ? m_context.ticksPerSecond : jsonTicksPerSecond(unit);
        if (std::isnan(ticks))
            throw m_context.error(
                where, Tr::tr("\"%1\" is not known as a unit of time. Export the times in s or ms.")
                           .arg(unit));
        return ticks;
    }

    void takeTimes(JsonTable& table)
    {
        JsonCurve curve{.scope = table.scope, .step = stepOf(table), .tagged = table.tagged};
        std::vector<JsonColumn> times;
        for (JsonColumn& column : table.columns)
            (column.role == JsonRole::Time ? times : curve.columns).push_back(std::move(column));
        const auto kind = [](const JsonColumn& c) {
            return writtenJsonTime(firstJsonCell(c)).value_or(WrittenTime());
        };
        const auto days = std::ranges::find_if(
            times, [&](const JsonColumn& c) { return kind(c).hasDate && !kind(c).hasClock; });
        const auto clocks = std::ranges::find_if(
            times, [&](const JsonColumn& c) { return !kind(c).hasDate && kind(c).hasClock; });
        const bool paired = days != times.end() && clocks != times.end();
        const auto chosen =
            paired ? days : std::ranges::max_element(times, {}, [this](const JsonColumn& c) {
                const bool runs = m_context.cell(c.cells.front()) != m_context.cell(c.cells.back());
                return (m_context.isChosen("time-column", c.signal.name) ? 2 : 0) + (runs ? 1 : 0);
            });
        for (auto other = times.begin(); other != times.end() && !paired; ++other) {
            if (other != chosen)
                m_context.note(Tr::tr("The times are those of \"%1\", and \"%2\" was left out.")
                                   .arg(chosen->signal.name, other->signal.name));
        }
        readTimes(curve, *chosen, paired ? &*clocks : nullptr);
        if (curve.columns.empty())
            m_unused[m_curves.size()] = chosen->signal.name;
        m_axes[table.scope].push_back(m_curves.size());
        m_axesOfStep[curve.step].push_back(m_curves.size());
        m_curves.push_back(std::move(curve));
    }

    void readTimes(JsonCurve& curve, const JsonColumn& times, const JsonColumn* clocks)
    {
        const JsonValue* first = firstJsonCell(times);
        if (!first) {
            curve.time.assign(times.cells.size(), missing);
            return;
        }
        const double stated = jsonTicksPerSecond(times.signal.unit);
        const bool written = writtenJsonTime(first).has_value();
        // A counter of microseconds grows as large as a Unix time within minutes.
        curve.absolute = isJsonInstant(*first) && !(first->numeric() / stated < 3e8);
        const double ticks = written || curve.absolute ? 1 : ticksOf(times.signal.unit, *first);
        for (std::size_t row = 0; row < times.cells.size(); ++row) {
            const JsonValue* cell = times.cells[row];
            double& time = curve.time.emplace_back(missing);
            if (!cell || cell->type == JsonValue::Type::Null ||
                (cell->isText() && *cell->text == '\0'))
                continue;
            if (curve.absolute)
                time = m_context.instant(*cell, clocks ? clocks->cells[row] : nullptr);
            else if (!written)
                time = cell->numeric() / ticks;
            else if (const auto clock = writtenJsonTime(cell); clock && !clock->hasDate)
                time = clock->clock +
                       (row > 0 && clock->clock < curve.time[row - 1] - 43'200 ? 86'400 : 0);
            if (std::isnan(time))
                throw m_context.error(*cell, Tr::tr("\"%1\" in \"%2\" is not a time. Correct it, "
                                                    "or name the times with --time-column.")
                                                 .arg(cell->shown().left(60), times.signal.name));
        }
        if (written && curve.absolute && !clocks)
            curve.written = times.cells;
    }

    bool attachTo(const std::vector<std::size_t>& axes, JsonTable& table)
    {
        const auto axis = std::ranges::find_if(
            axes, [&](std::size_t i) { return m_curves[i].time.size() == table.size(); });
        if (axis == axes.end())
            return false;
        m_unused.erase(*axis);
        const JsonCurve& times = m_curves[*axis];
        addCurve(table, {.time = times.time, .written = times.written, .absolute = times.absolute});
        return true;
    }

    bool attach(JsonTable& table)
    {
        // A list of results or of steps may be as long as the times by chance.
        if (!table.array->front().isScalar() &&
            (table.array->role() == JsonRole::Steps ||
             std::ranges::count(table.columns, JsonRole::Name, &JsonColumn::role) > 0))
            return false;
        if (attachTo(m_axes[table.scope], table))
            return true;
        if (!m_axes[table.scope].empty())
            return false;
        if (const JsonField* own = intervalOf(table.scope, false);
            own && !table.scope->channel.name.isEmpty())
            return addStepped(table, *own);
        for (const JsonScope* scope = table.scope; scope; scope = scope->parent) {
            if (attachTo(m_axes[scope], table))
                return true;
        }
        if (attachTo(m_axesOfStep[stepOf(table)], table))
            return true;
        const JsonField* interval = intervalOf(table.scope, true);
        return interval && m_axesOfStep[stepOf(table)].empty() && addStepped(table, *interval);
    }

    /// A bare "step" is more often the number of a step than its length.
    static const JsonField* intervalOf(const JsonScope* scope, bool around)
    {
        if (!scope)
            return nullptr;
        for (const JsonField& field : scope->scalars.fields) {
            const JsonKey& key = *field.value->key;
            const double number = amountOf(*field.value);
            const bool counts = (key.word == u"step" || key.word == u"schritt") &&
                                key.timeUnit.isEmpty() && number == std::round(number) &&
                                !field.value->isText() &&
                                (scope->namedStep || !scope->scalars.find(JsonRole::Start));
            if ((field.role == JsonRole::Interval || field.role == JsonRole::Rate) && number > 0 &&
                !counts)
                return &field;
        }
        return around ? intervalOf(scope->parent, true) : nullptr;
    }

    /// Also of "10 ms".
    static double amountOf(const JsonValue& value)
    {
        const std::string_view text = value.text;
        const std::string_view unit = unitSuffix(text);
        return unit.empty() ? value.numeric()
                            : parseNumber(trimmed(text.substr(0, text.size() - unit.size())), '.')
                                  .value_or(missing);
    }

    static QString unitOf(const JsonField& field, const JsonScope& scope, const QString& usual)
    {
        const JsonKey& key = *field.value->key;
        for (const QString& unit : {cellText(unitSuffix(field.value->text)), key.timeUnit,
                                    field.signal.unit, scope.unitOf(key.word)}) {
            if (!unit.isEmpty())
                return unit;
        }
        return usual;
    }

    bool addStepped(JsonTable& table, const JsonField& interval)
    {
        const JsonScope& scope = *table.scope;
        const bool rate = interval.role == JsonRole::Rate;
        const QString usual =
            scope.unitOf("time").isEmpty() ? scope.unitOf("x") : scope.unitOf("time");
        const QString unit = unitOf(interval, scope, rate ? "Hz" : usual);
        const double amount = amountOf(*interval.value) / ticksOf(unit, *interval.value);
        const double step = unit.endsWith("hz", Qt::CaseInsensitive) ? 1 / amount : amount;
        if (unit.isEmpty() || interval.value->key->word == u"rate")
            m_context.note(Tr::tr("The time from sample to sample was taken from \"%1\", in %2.")
                               .arg(interval.signal.name,
                                    rate ? unit : Tr::tr("seconds unless --time-format is given")));
        const JsonField* start = nullptr;
        for (const JsonScope* around = &scope; around && !start; around = around->parent)
            start = around->scalars.find(JsonRole::Start);
        JsonCurve curve{.brisk = step < 0.1};
        double first = 0;
        if (start && isJsonInstant(*start->value)) {
            curve.absolute = step >= 1e-3;
            first = curve.absolute ? m_context.instant(*start->value) : 0;
        } else if (start && !std::isnan(amountOf(*start->value))) {
            first = amountOf(*start->value) /
                    ticksOf(unitOf(*start, scope, rate ? usual : unit), *start->value);
        }
        for (std::size_t row = 0; row < table.size(); ++row)
            curve.time.push_back(first + double(row) * step);
        addCurve(table, std::move(curve));
        return true;
    }

    void count(JsonTable& table)
    {
        const double step = m_context.reading.real("step");
        if (step == 0)
            m_context.note(Tr::tr("The file gives no times, so the samples were counted. Name the "
                                  "times with --time-column, or give --step."));
        JsonCurve curve{.counted = true};
        for (std::size_t row = 0; row < table.size(); ++row)
            curve.time.push_back(double(row) * (step > 0 ? step : 1));
        addCurve(table, std::move(curve));
    }

    /// A signal that is nearly as long as its times has lost samples, and nothing tells which.
    void refuseNearMiss(const JsonTable& table)
    {
        if (!table.array->front().isScalar())
            return;
        for (const std::size_t axis : m_axesOfStep[stepOf(table)]) {
            const std::size_t times = m_curves[axis].time.size();
            const bool beside =
                m_curves[axis].scope == table.scope || !table.scope->channel.name.isEmpty();
            if (beside && (2 * table.size() > times || m_unused.contains(axis)))
                throw m_context.error(
                    *table.array,
                    Tr::tr("\"%1\" has %2 values for %3 times, so they cannot be paired. "
                           "Export the file again, or remove that array.")
                        .arg(table.columns.front().signal.name, QString::number(table.size()),
                             QString::number(times)));
        }
    }

    void addCurve(JsonTable& table, JsonCurve curve)
    {
        curve.scope = table.scope;
        curve.step = stepOf(table);
        // The arrays of one object stay together, as one may name the unit of the others' samples.
        if (!m_curves.empty() && m_curves.back().scope == curve.scope &&
            m_curves.back().time == curve.time) {
            std::ranges::move(table.columns, std::back_inserter(m_curves.back().columns));
            return;
        }
        curve.columns = std::move(table.columns);
        m_curves.push_back(std::move(curve));
    }

    std::vector<JsonTable>& m_tables;
    JsonContext& m_context;
    std::vector<JsonCurve> m_curves;
    std::map<const JsonScope*, int> m_steps;
    /// Positions in m_curves of those with times of their own.
    std::map<const JsonScope*, std::vector<std::size_t>> m_axes;
    std::map<int, std::vector<std::size_t>> m_axesOfStep;
    std::map<std::size_t, QString> m_unused;
};

} // namespace

std::vector<JsonCurve> jsonCurvesOf(JsonArrays& arrays, JsonContext& context)
{
    return JsonTimer(arrays, context).curves();
}

} // namespace lg
