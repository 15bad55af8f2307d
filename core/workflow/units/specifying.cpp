#include "core/workflow/units/specifying.h"

#include "core/decision/measuring.h"
#include "core/store/datasets.h"
#include "core/store/demands.h"
#include "core/store/models.h"
#include "core/store/workspace.h"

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

} // namespace

Column measureUnits(Workspace& workspace, const Measurement& measurement,
                    std::span<const Unit> units, bool keep, const Progress& progress)
{
    constexpr std::size_t batchSize = 5000;
    Column values(units.size());
    for (std::size_t begin = 0; begin < units.size(); begin += batchSize) {
        progress.part(0, 1, Tr::tr("Measuring")).report(double(begin) / double(units.size()));
        const auto batch = units.subspan(begin, std::min(batchSize, units.size() - begin));
        const auto [lowest, highest] = std::ranges::minmax_element(batch, {}, &Unit::id);
        const QHash<qint64, double> stored =
            loadMeasured(workspace, measurement, lowest->id, highest->id);
        Rows open;
        std::vector<Unit> unmeasured;
        for (std::size_t i = 0; i < batch.size(); ++i) {
            if (const auto found = stored.constFind(batch[i].id); found != stored.cend()) {
                values[begin + i] = *found;
            } else {
                open.push_back(begin + i);
                unmeasured.push_back(batch[i]);
            }
        }
        const std::vector<Series> curves = loadCurves(workspace, unmeasured);
        for (std::size_t i = 0; i < open.size(); ++i)
            values[open[i]] = measure(curves[i], measurement);
        // Samples that are not here may come back.
        const bool whole =
            std::ranges::none_of(curves, [](const Series& curve) { return curve.signals.empty(); });
        if (keep && whole && !open.empty())
            keepIfPossible(
                [&] { saveMeasured(workspace, measurement, unmeasured, pick(values, open)); });
    }
    return values;
}

void addMeasured(Workspace& workspace, const Demands& demands, std::span<const Unit> units,
                 std::span<UnitScore> scores, const Progress& progress)
{
    for (const Limit& limit : demands.limits) {
        const Column values = measureUnits(workspace, limit.measurement, units, true, progress);
        for (std::size_t i = 0; i < scores.size(); ++i)
            scores[i].measured.push_back(values[i]);
    }
}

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
    std::vector<Unit> units = listUnits(workspace, dataset.name);
    std::erase_if(units, [&](const Unit& unit) {
        return !demands.applies(demands.limits.size() - 1, unit.product);
    });

    LimitPreview preview{
        sortedPresent(measureUnits(workspace, checked.measurement, units, false, progress))};
    preview.outside = double(
        std::ranges::count_if(preview.values, [&](double v) { return checked.excludes(v); }));
    preview.lacking = double(units.size() - preview.values.size());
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
    const std::vector<Unit> units = listUnits(workspace, dataset.name);
    Sheet sheet{{"unit"}};
    for (const Unit& unit : units)
        sheet.rows.push_back({unit.name});
    for (std::size_t i = 0; i < demands.limits.size(); ++i) {
        const Limit& limit = demands.limits[i];
        // A product type with no limit of this name is measured as the first that has one.
        const bool first = !sheet.header.contains(limit.name);
        if (first)
            sheet.header << limit.name;
        const qsizetype column = sheet.header.indexOf(limit.name);
        const Column values = measureUnits(workspace, limit.measurement, units, true, progress);
        for (std::size_t row = 0; row < units.size(); ++row) {
            sheet.rows[row].resize(sheet.header.size());
            if (first || demands.applies(i, units[row].product))
                sheet.rows[row][column] = values[row];
        }
    }
    return sheet;
}

} // namespace lg
