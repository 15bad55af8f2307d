#include "core/io/formats/json_runs.h"

#include "core/io/values/vocabulary.h"

#include <QSet>

#include <algorithm>
#include <array>
#include <cmath>
#include <tuple>
#include <utility>

namespace lg {
namespace {

using JsonFacts = std::map<JsonRole, QString>;
constexpr std::array jsonFactRoles{JsonRole::Serial,  JsonRole::Id,      JsonRole::Cycle,
                                   JsonRole::Machine, JsonRole::Product, JsonRole::Lot,
                                   JsonRole::Result};

QString jsonTextAt(const JsonColumn& column, std::size_t row)
{
    return column.cells[row] ? column.cells[row]->shown() : QString();
}

std::pair<double, double> jsonSpanOf(const JsonCurve& curve)
{
    std::pair span(infinity, -infinity);
    for (const double time : curve.time)
        span = {std::fmin(span.first, time), std::fmax(span.second, time)};
    return span;
}

/// The objects whose scalars are about the curve's test, nearest to the test first.
std::vector<const JsonScope*> jsonScopesAbout(const JsonScope& curve)
{
    std::vector<const JsonScope*> scopes;
    const JsonScope* scope = &curve;
    for (; scope != curve.test; scope = scope->parent) {
        if (scope->step == curve.test && scope->channel.name.isEmpty())
            scopes.insert(scopes.begin(), scope);
    }
    scopes.insert(scopes.begin(), scope);
    while ((scope = scope->parent))
        scopes.push_back(scope);
    return scopes;
}

JsonFacts jsonFactsOf(const JsonScope& curve)
{
    JsonFacts facts;
    for (const JsonScope* scope : jsonScopesAbout(curve)) {
        for (const JsonRole role : jsonFactRoles) {
            const JsonField* field = scope->scalars.find(role);
            // A bare id names a test only at its top; further in or out it names something else.
            if (!field || (role == JsonRole::Id && scope != curve.test))
                continue;
            const bool flag = role == JsonRole::Result &&
                              field->value->type == JsonValue::Type::Switch &&
                              field->value->key->word.contains(u"result");
            facts.try_emplace(role, !flag                      ? field->value->shown()
                                    : field->value->number > 0 ? "OK"
                                                               : "NOK");
        }
    }
    if (const QString key = curve.test->object->key->text;
        curve.test->parent && !key.isEmpty() && !facts.contains(JsonRole::Id))
        facts.try_emplace(JsonRole::Serial, key);
    return facts;
}

double jsonDateOf(const JsonScope& curve, JsonContext& context)
{
    std::vector<const JsonScope*> scopes = jsonScopesAbout(curve);
    // The date of a list of tests is that of its export.
    const JsonScope* outer = curve.test->parent;
    if (outer && curve.test->object->key->text.isEmpty())
        scopes.erase(std::ranges::find(scopes, outer), scopes.end());
    for (const JsonScope* scope : scopes) {
        const JsonValue* clock = nullptr;
        const JsonValue* date = nullptr;
        for (const JsonField& field : scope->scalars.fields) {
            if (field.role != JsonRole::Time && field.role != JsonRole::Date &&
                field.role != JsonRole::Start)
                continue;
            if (!isJsonInstant(*field.value))
                clock = field.value->isText() ? field.value : clock;
            else if (!date || field.role == JsonRole::Start)
                date = field.value;
        }
        if (date)
            return context.instant(*date, clock);
    }
    return missing;
}

/// Makes missing what a column of qualities marks as bad, and removes that column.
void applyJsonQualities(JsonCurve& curve, JsonContext& context)
{
    std::vector<JsonColumn> qualities;
    for (JsonColumn& column : std::exchange(curve.columns, {})) {
        const auto has = [&](const auto& test) {
            return std::ranges::any_of(
                column.cells, [&](const JsonValue* cell) { return cell && test(cell->numeric()); });
        };
        const bool quality = column.role == JsonRole::Quality;
        const bool marks = column.role == JsonRole::Good ||
                           (quality && (has([](double code) { return code == jsonGoodCode; }) ||
                                        !has([](double code) { return !std::isnan(code); })));
        if (quality && !marks && curve.tagged)
            context.note(
                Tr::tr("The codes in \"%1\" are not known, so all values were taken as good.")
                    .arg(column.signal.name));
        else
            (marks ? qualities : curve.columns).push_back(std::move(column));
    }
    for (const JsonColumn& marks : qualities) {
        for (std::size_t row = 0; row < marks.cells.size(); ++row) {
            const JsonValue* mark = marks.cells[row];
            const bool bad =
                mark && (marksJsonBad(marks.role, *mark) ||
                         (marks.role == JsonRole::Quality && mark->numeric() < jsonGoodCode));
            for (JsonColumn& column : curve.columns) {
                if (bad && (column.role == JsonRole::Other || column.role == JsonRole::Values))
                    column.cells[row] = nullptr;
            }
        }
    }
}

/// Splits a curve whose samples each name their unit, machine or tag.
std::vector<std::pair<JsonFacts, JsonCurve>> splitJsonCurve(JsonCurve curve, JsonContext& context)
{
    const bool values = std::ranges::count(curve.columns, JsonRole::Values, &JsonColumn::role) == 1;
    std::vector<JsonColumn> marks;
    for (JsonColumn& column : std::exchange(curve.columns, {})) {
        const JsonValue* first = column.cells.front();
        const bool text = first && first->isText() && std::isnan(first->numeric());
        const bool repeats =
            column.cells.size() > 1 && jsonTextAt(column, 0) == jsonTextAt(column, 1);
        const JsonRole role = column.role;
        const bool numbers = role == JsonRole::Id || role == JsonRole::Cycle;
        const bool fact =
            std::ranges::count(jsonFactRoles, role) > 0 &&
            (numbers ? repeats
                     : text || (repeats && role != JsonRole::Machine && role != JsonRole::Result));
        const bool tag = values && text && (role == JsonRole::Name || role == JsonRole::Measure);
        if (numbers && !fact)
            context.note(
                Tr::tr("\"%1\" numbers the samples, so it is no signal.").arg(column.signal.name));
        else
            (fact || tag ? marks : curve.columns).push_back(std::move(column));
    }
    std::vector<std::pair<JsonFacts, JsonCurve>> parts;
    if (marks.empty()) {
        parts.emplace_back(JsonFacts(), std::move(curve));
        return parts;
    }
    JsonCurve blank{curve.scope, curve.step,    {},          {}, {}, curve.absolute,
                    curve.brisk, curve.counted, curve.tagged};
    for (const JsonColumn& column : curve.columns)
        blank.columns.push_back({column.signal, column.role});
    std::map<JsonFacts, std::size_t> places;
    for (std::size_t row = 0; row < curve.time.size(); ++row) {
        JsonFacts facts;
        for (const JsonColumn& mark : marks) {
            if (mark.cells[row] && mark.cells[row]->type != JsonValue::Type::Null)
                facts.try_emplace(mark.role, jsonTextAt(mark, row));
        }
        JsonFacts key = facts;
        key.erase(JsonRole::Result);
        const auto [place, isNew] = places.try_emplace(key, parts.size());
        if (isNew && parts.size() >= limits::jsonCurves)
            throw jsonTooLarge(context.source.name, curve.scope->object->line,
                               Tr::tr("%1 curves").arg(limits::jsonCurves));
        if (isNew)
            parts.emplace_back(facts, blank);
        auto& [partFacts, part] = parts[place->second];
        partFacts = facts;
        part.time.push_back(curve.time[curve.counted ? part.time.size() : row]);
        if (!curve.written.empty())
            part.written.push_back(curve.written[row]);
        for (std::size_t i = 0; i < part.columns.size(); ++i)
            part.columns[i].cells.push_back(curve.columns[i].cells[row]);
    }
    for (auto& [facts, part] : parts) {
        if (!facts.contains(JsonRole::Name))
            continue;
        Signal& signal =
            std::ranges::find(part.columns, JsonRole::Values, &JsonColumn::role)->signal;
        signal = signalTitled(facts[JsonRole::Name]);
        signal.unit = facts.contains(JsonRole::Measure) ? facts[JsonRole::Measure] : signal.unit;
        part.tagged = true;
    }
    return parts;
}

void joinJsonSteps(JsonRun& run, JsonContext& context)
{
    double shift = 0;
    double spacing = 1;
    std::pair before(-infinity, -infinity);
    for (auto first = run.curves.begin(); first != run.curves.end();) {
        const auto end = std::find_if(first, run.curves.end(),
                                      [&](const JsonCurve& c) { return c.step != first->step; });
        std::pair span(infinity, -infinity);
        for (auto curve = first; curve != end; ++curve) {
            const auto [from, to] = jsonSpanOf(*curve);
            span = {std::min(span.first, from), std::max(span.second, to)};
        }
        if (span.first < before.second || span.first == before.first) {
            shift += before.second + spacing - span.first;
            if (!first->scope->step->namedStep)
                context.note(Tr::tr("A list of curves was read as the steps of one test. If they "
                                    "are tests, give each a \"serial\"."));
            context.note(Tr::tr(
                "The time starts again in a later step, which was put after the step before."));
        }
        if (first->time.size() > 1 && span.second > span.first)
            spacing = (span.second - span.first) / double(first->time.size() - 1);
        before = span;
        for (; first != end; ++first) {
            for (double& time : first->time)
                time += shift;
        }
    }
}

/// Tells apart signals of one name that run at the same time, by the objects that hold them.
void qualifyJsonNames(JsonRun& run)
{
    struct Use
    {
        std::pair<double, double> span;
        const JsonScope* scope;
        Signal* signal;
    };
    std::map<std::pair<int, QString>, std::vector<Use>> uses;
    for (JsonCurve& curve : run.curves) {
        const auto span = jsonSpanOf(curve);
        const JsonValue* name = curve.scope->object->scalar(JsonRole::Name);
        for (JsonColumn& column : curve.columns) {
            if (column.role == JsonRole::Values && !curve.tagged && name && run.isHistory())
                column.signal.name = name->shown();
            uses[{curve.step, column.signal.name}].push_back({span, curve.scope, &column.signal});
        }
    }
    for (auto& [name, same] : uses) {
        std::vector<Use> sorted = same;
        std::ranges::sort(sorted, {}, &Use::span);
        const auto clash = [](const Use& a, const Use& b) {
            return b.span.first < a.span.second || b.span == a.span ||
                   (!a.scope->channel.name.isEmpty() && a.scope->label != b.scope->label);
        };
        if (std::ranges::adjacent_find(sorted, clash) == sorted.end())
            continue;
        QStringList labels;
        while (std::ranges::all_of(same, [](const Use& use) { return use.scope != nullptr; }) &&
               labels.size() < qsizetype(same.size())) {
            labels.clear();
            for (Use& use : same)
                labels << std::exchange(use.scope, use.scope->parent)->label;
            labels.removeDuplicates();
        }
        for (qsizetype i = 0; i < qsizetype(same.size()); ++i) {
            const QString label =
                labels.size() == qsizetype(same.size()) ? labels[i] : QString::number(i + 1);
            if (label != name.second)
                same[i].signal->name = (name.second + ' ' + label).trimmed();
        }
    }
}

} // namespace

bool JsonRun::isHistory() const
{
    const JsonCurve& first = curves.front();
    return isAbsolute() && !first.brisk && !facts.contains(JsonRole::Serial) &&
           (first.tagged || !first.scope->test->channel.name.isEmpty() ||
            facts.contains(JsonRole::Machine) ||
            (!facts.contains(JsonRole::Id) && !facts.contains(JsonRole::Cycle)));
}

std::vector<JsonRun> jsonRunsOf(JsonArrays& arrays, JsonContext& context)
{
    std::vector<JsonRun> runs;
    std::map<std::pair<const JsonScope*, QStringList>, std::size_t> places;
    for (JsonCurve& whole : jsonCurvesOf(arrays, context)) {
        applyJsonQualities(whole, context);
        for (auto& [facts, curve] : splitJsonCurve(std::move(whole), context)) {
            if (curve.columns.empty())
                continue;
            JsonRun own{facts};
            const QStringList names{own.fact(JsonRole::Serial), own.fact(JsonRole::Id),
                                    own.fact(JsonRole::Cycle), own.fact(JsonRole::Machine)};
            const auto [place, isNew] = places.try_emplace({curve.scope->test, names}, runs.size());
            if (isNew) {
                own.facts.merge(jsonFactsOf(*curve.scope));
                own.date = curve.absolute ? missing : jsonDateOf(*curve.scope, context);
                own.line = curve.scope->test->object->line;
                runs.push_back(std::move(own));
            }
            JsonRun& run = runs[place->second];
            if (!isNew && curve.absolute != run.isAbsolute())
                throw context.error(
                    *curve.scope->object,
                    Tr::tr("\"%1\" and \"%2\" cannot be put together, as only one has dates as its "
                           "times. Export each in a file of its own.")
                        .arg(run.curves.front().columns.front().signal.name,
                             curve.columns.front().signal.name));
            curve.step = curve.absolute ? 0 : curve.step;
            run.curves.push_back(std::move(curve));
        }
    }
    for (JsonRun& run : runs) {
        qualifyJsonNames(run);
        joinJsonSteps(run, context);
    }
    return runs;
}

} // namespace lg
