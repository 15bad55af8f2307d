#include "core/workflow/units/specifying.h"

#include "core/decision/measuring.h"
#include "core/store/caches.h"
#include "core/store/datasets.h"
#include "core/store/demands.h"
#include "core/store/models.h"
#include "core/store/units.h"
#include "core/store/workspace.h"
#include "core/workflow/units/scored_units.h"

namespace lg {
namespace {

void requireCurves(const Dataset& dataset)
{
    if (dataset.kind != DataKind::Profiles)
        throw Error(
            Tr::tr(
                "\"%1\" is a history. Limits are measured on test curves; choose such a dataset.")
                .arg(dataset.title()));
}

auto positionOf(const Demands& demands, const Limit& limit)
{
    return std::ranges::find_if(demands.limits,
                                [&](const Limit& other) {
                                    return other.name == limit.name &&
                                           other.product == limit.product;
                                }) -
           demands.limits.begin();
}

/// A value for each test; missing for an archived one.
Column measureUnits(PageCache& cache, const UnitTable& units, const Measurement& measurement,
                    bool keep, const Progress& progress)
{
    Column values;
    for (std::size_t page = 0; page < units.pages().size(); ++page) {
        progress.part(0, 1, Tr::tr("Measuring"))
            .report(double(values.size()) / double(units.size()));
        std::ranges::copy(measurePage(cache, units, page, measurement, keep),
                          std::back_inserter(values));
    }
    cache.flush();
    return values;
}

} // namespace

Limit checkedLimit(const Dataset& dataset, Limit limit)
{
    requireCurves(dataset);
    Measurement& how = limit.measurement;
    how.signal = dataset.signals[requireSignal(dataset.signals, how.signal.name,
                                               Tr::tr("The dataset \"%1\"").arg(dataset.title()))];
    limit.name = limit.name.trimmed();
    if (how.measure == Measure::Value)
        how.stretch.to = infinity;
    if (how.measure != Measure::Reach)
        how.level = missing;
    if (!(how.stretch.from >= 0) || !(how.stretch.to > how.stretch.from))
        throw UsageError(Tr::tr("The stretch must begin at 0 s or later, and end after it begins. "
                                "Times count from the start of the test."));
    if (how.measure == Measure::Reach && std::isnan(how.level))
        throw UsageError(Tr::tr("Give the level that the signal is to reach."));
    if (limit.lower > limit.upper)
        throw UsageError(Tr::tr("The lower limit lies above the upper one. Swap them."));
    return limit;
}

QString LimitPreview::text(const Limit& limit) const
{
    if (values.empty() && lacking == 0 && !limit.product.isEmpty())
        return Tr::tr("No stored test has the product type \"%1\", so the limit holds for none so "
                      "far. Check its spelling.")
            .arg(limit.product);
    QStringList sentences;
    if (limit.isBounded())
        sentences << Tr::tr("Stored tests outside the limit: %1 of %2.")
                         .arg(shownCount(outside), shownCount(double(values.size()) + lacking));
    if (!values.empty()) {
        const auto shown = [&](double value) {
            return shownQuantity(value, values.back() - values.front(), limit.measurement.unit());
        };
        sentences << Tr::tr("The values run from %1 to %2; the median is %3.")
                         .arg(shown(values.front()), shown(values.back()),
                              shown(quantileOfSorted(values, 0.5)));
    }
    if (lacking > 0)
        sentences << (limit.isBounded() ? Tr::tr("Cannot be measured, and so do not pass: %1.")
                                        : Tr::tr("Cannot be measured: %1."))
                         .arg(shownCount(lacking));
    return sentences.join(' ');
}

LimitPreview previewLimit(Workspace& workspace, const Dataset& dataset, const Limit& limit,
                          const Progress& progress)
{
    const Limit checked = checkedLimit(dataset, limit);
    Demands demands = loadDemands(workspace, dataset.name);
    demands.limits.push_back(checked);
    PageCache cache(workspace, dataset.name, revisionsOf(workspace).hiding);
    const UnitTable units = loadUnitTable(cache);
    const Rows rows = rowsWhere(units.size(), [&](std::size_t row) {
        return !units.isArchived(row) &&
               demands.applies(demands.limits.size() - 1, units.product(row));
    });
    LimitPreview preview{sortedPresent(
        pick(measureUnits(cache, units, checked.measurement, false, progress), rows))};
    preview.outside = double(
        std::ranges::count_if(preview.values, [&](double v) { return checked.excludes(v); }));
    preview.lacking = double(rows.size() - preview.values.size());
    return preview;
}

void setLimit(Workspace& workspace, const Dataset& dataset, const Limit& limit)
{
    const Limit checked = checkedLimit(dataset, limit);
    if (checked.name.isEmpty() || checked.name == "unit")
        throw UsageError(Tr::tr("The limit needs a name other than \"unit\"."));
    appendLimit(workspace, dataset.name, checked);
}

void withdrawLimit(Workspace& workspace, const Dataset& dataset, const Limit& which)
{
    workspace.write([&] {
        const Demands demands = loadDemands(workspace, dataset.name);
        const auto position = positionOf(demands, which);
        if (position == std::ssize(demands.limits))
            throw Error(
                Tr::tr(
                    "The dataset \"%1\" has no limit \"%2\" for this product type. Check the name.")
                    .arg(dataset.title(), which.name));
        Limit ended = demands.limits[position];
        ended.withdrawn = true;
        ended.reason = which.reason;
        ended.stamp = which.stamp;
        appendLimit(workspace, dataset.name, ended);
    });
}

Sheet measurementSheet(Workspace& workspace, const Dataset& dataset, const Progress& progress)
{
    requireCurves(dataset);
    const Demands demands = loadDemands(workspace, dataset.name);
    PageCache cache(workspace, dataset.name, revisionsOf(workspace).hiding);
    const UnitTable units = loadUnitTable(cache);
    const Rows rows =
        rowsWhere(units.size(), [&](std::size_t row) { return !units.isArchived(row); });
    Sheet sheet{{"unit"}};
    for (const std::size_t row : rows)
        sheet.rows.push_back({units.name(row).toString()});
    for (std::size_t i = 0; i < demands.limits.size(); ++i) {
        const Limit& limit = demands.limits[i];
        // A product type with no limit of this name is measured as the first that has one.
        const bool first = !sheet.header.contains(limit.name);
        if (first)
            sheet.header << limit.name;
        const qsizetype column = sheet.header.indexOf(limit.name);
        const Column values = measureUnits(cache, units, limit.measurement, true, progress);
        for (std::size_t line = 0; line < rows.size(); ++line) {
            sheet.rows[line].resize(sheet.header.size());
            if (first || demands.applies(i, units.product(rows[line])))
                sheet.rows[line][column] = values[rows[line]];
        }
    }
    return sheet;
}

} // namespace lg
