#include "core/workflow/units/unit_training.h"

#include "core/store/caches.h"
#include "core/store/records.h"
#include "core/store/units.h"
#include "core/workflow/units/modes.h"
#include "core/workflow/units/unit_evidence.h"

#include <QCryptographicHash>

namespace lg {
namespace {

constexpr std::size_t mostUnitsWhenQuick = 10'000;

Rows recentAmong(const Rows& rows, const TrainRequest& request, const LabelsByRow& labels,
                 const UnitActions& actions)
{
    return pick(rows, rowsWhere(rows.size(), [&](std::size_t i) {
                    const bool recent = i + request.recent >= rows.size();
                    const Action action = actions.byRow[rows[i]];
                    return isDefinite(qualityOf(labels[rows[i]]))
                               ? recent || request.withLabelled
                               : recent && action != Action::Scrap && action != Action::Rework;
                }));
}

using FaultsByRow = QMap<std::size_t, QString>;

/// A label's code counts before a decision's, and a unit labelled good has none.
FaultsByRow faultsAmong(const Fitting& fitting, const UnitTable& units, const Rows& offered,
                        const LabelsByRow& labels)
{
    FaultsByRow faults;
    const auto add = [&](const QString& uuid, const QString& code) {
        const auto row = code.isEmpty() ? std::nullopt : units.rowOf(uuid);
        if (row && std::ranges::binary_search(offered, *row) &&
            qualityOf(labels[*row]) != Quality::Good)
            faults[*row] = code;
    };
    const auto decided = loadDecidedFaults(fitting.workspace, fitting.dataset.name);
    for (auto decision = decided.begin(); decision != decided.end(); ++decision)
        add(decision.key(), decision.value());
    for (const Opinions& opinions : fitting.labels.all()) {
        if (opinions.current().quality == Quality::Bad)
            add(opinions.current().subject.unit, opinions.current().faultCode);
    }
    return faults;
}

/// With the latest that have a fault code, which a sample of a large line would mostly miss.
Rows withFaulty(Rows rows, const FaultsByRow& faults)
{
    const QList<std::size_t> faulty = faults.keys();
    rows.insert(rows.end(), faulty.end() - std::min<qsizetype>(faulty.size(), 500), faulty.end());
    std::ranges::sort(rows);
    rows.erase(std::unique(rows.begin(), rows.end()), rows.end());
    return rows;
}

/// Tells whether two models were taught the same.
QString digestOfLessons(const UnitTable& units, const Rows& labelled, const LabelsByRow& labels,
                        const FaultsByRow& faults)
{
    QCryptographicHash lessons(QCryptographicHash::Md5);
    for (const std::size_t row : labelled)
        lessons.addData((units.at(row).uuid + keyOf(qualityOf(labels[row]))).toUtf8());
    for (const QString& code : faults)
        lessons.addData(code.toUtf8());
    return lessons.result().toHex();
}

Model fitToRows(const Fitting& fitting, ModelInfo info, const UnitTable& table, const Rows& rows,
                const LabelsByRow& labels, const FaultsByRow& faults, QStringList& warnings,
                const Progress& progress)
{
    const std::vector<Unit> units = table.at(rows);
    ProfileTraining training{
        loadCurves(fitting.workspace, units, progress.part(0, 0.1, Tr::tr("Loading"))),
        {},
        fitting.request.seed};
    for (const std::size_t row : rows) {
        training.labels.push_back(qualityOf(labels[row]));
        training.faults << faults.value(row);
    }
    training.ruledModes = ruledModes(fitting.workspace, fitting.dataset.name);
    return Model::fitProfiles(std::move(info), fitting.dataset.signals, units, std::move(training),
                              warnings, progress.part(0.1, 1, Tr::tr("Training")),
                              *fitting.demands);
}

} // namespace

Fitted fitOnUnits(const Fitting& fitting, const Progress& progress)
{
    const TrainRequest& request = fitting.request;
    if (!request.periods.empty() && !fitting.dataset.dated)
        throw UsageError(
            Tr::tr("The test curves in \"%1\" have no dates, so no period can be picked from them.")
                .arg(fitting.dataset.title()));
    PageCache cache(fitting.workspace, fitting.dataset.name, fitting.seen.hiding);
    const auto* known = dynamic_cast<const UnitBoard*>(&fitting.known);
    const UnitTable table = known && known->dataset.name == fitting.dataset.name &&
                                    fitting.seen.follows(known->revisions)
                                ? loadUnitTable(cache, *known->units)
                                : loadUnitTable(cache);
    const LabelsByRow labels = labelsByRow(table, fitting.labels);
    Rows offered = rowsWhere(table.size(), [&](std::size_t row) {
        return !table.isArchived(row) &&
               (request.product.isEmpty() || table.product(row) == request.product);
    });
    if (request.recent > 0)
        offered = recentAmong(offered, request, labels,
                              loadUnitActions(cache, table, {}, fitting.seen.decisions));
    if (!request.periods.empty())
        std::erase_if(offered, [&](std::size_t row) {
            return !anyContains(request.periods, table.testedAt(row));
        });

    Rows labelled = offered;
    std::erase_if(labelled, [&](std::size_t row) { return !isDefinite(qualityOf(labels[row])); });
    ModelInfo info = fitting.info;
    info.summary["units"] = qint64(offered.size());
    info.summary["labels"] = qint64(labelled.size());
    const FaultsByRow faults = faultsAmong(fitting, table, offered, labels);
    info.summary["lessons"] = digestOfLessons(table, labelled, labels, faults);

    const Rows taught = withFaulty(
        request.quick ? rowsToLearnFrom(offered, labels, request.seed, mostUnitsWhenQuick)
                      : rowsToLearnFrom(offered, labels, request.seed),
        faults);
    const Rows& judged = request.quick ? taught : offered;
    // Learning takes most of the time unless it is from a small part of the tests.
    const double learning =
        std::max(0.2, 0.85 * share(double(taught.size()), double(judged.size())));
    QStringList warnings;
    Model model = fitToRows(fitting, std::move(info), table, taught, labels, faults, warnings,
                            progress.part(0, learning));

    std::vector<bool> scored(table.size());
    for (const std::size_t row : judged)
        scored[row] = true;
    const Judge judge{.model = std::make_shared<const Model>(model), .demands = fitting.demands};
    ScoredUnits units = scoreUnits(
        cache, table,
        {[&](std::size_t row) { return scored[row] ? &judge : nullptr; }, fitting.demands},
        progress.part(learning, 1));
    Evidence evidence = unitEvidence(units, judged, labels, fitting.earlier.defectRate);
    return {{std::move(model), {}, warnings, fitting.seen, std::move(units), std::move(scored)},
            std::move(evidence)};
}

Rows rowsToLearnFrom(const Rows& rows, const LabelsByRow& labels, std::uint64_t seed,
                     std::size_t most)
{
    std::array<Rows, 2> parts;
    for (const std::size_t row : rows)
        parts[isDefinite(qualityOf(labels[row])) ? 1 : 0].push_back(row);
    Rng random(seed);
    Rows chosen;
    for (const Rows& part : parts)
        std::ranges::copy(part.size() > most ? pick(part, sampleRows(part.size(), most, random))
                                             : part,
                          std::back_inserter(chosen));
    std::ranges::sort(chosen);
    return chosen;
}

} // namespace lg
