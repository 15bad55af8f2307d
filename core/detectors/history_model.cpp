// The half of Model that deals with histories.

#include "core/detectors/condition.h"
#include "core/detectors/model.h"

#include <cmath>

namespace lg {
namespace {

constexpr std::size_t fewestRows = 30;

/// Makes the target missing, or every signal if there is none, in the rows that are not `kept`.
void blank(Series& history, bool onlyTarget, const std::vector<bool>& kept)
{
    for (Column& column : std::span(history.values).first(onlyTarget ? 1 : history.values.size())) {
        for (std::size_t row = 0; row < column.size(); ++row)
            column[row] = kept[row] ? column[row] : missing;
    }
}

Signals chooseSignals(const HistoryDetector& detector, const Series& history, const Rows& rows,
                      const QStringList& inputs, const QString& owner, QStringList& warnings)
{
    Signals chosen;
    const int key = detector.keySignal().isEmpty()
                        ? -1
                        : requireSignal(history.signals, detector.keySignal(), owner);
    if (key >= 0)
        chosen.push_back(history.signals[key]);
    QStringList sparse;
    for (const QString& name : inputs.isEmpty() ? namesOf(history.signals) : inputs) {
        const int index = requireSignal(history.signals, name, owner);
        if (index == key && detector.hasTarget() && !inputs.isEmpty())
            throw Error(Tr::tr("\"%1\" is both the target and an input, so the model would only "
                               "copy it. Remove it from the inputs.")
                            .arg(name));
        const std::size_t present = std::ranges::count_if(
            rows, [&](std::size_t row) { return !std::isnan(history.values[index][row]); });
        if (2 * present < rows.size() && index != key)
            sparse << name;
        else if (indexOf(chosen, history.signals[index].name) < 0)
            chosen.push_back(history.signals[index]);
    }
    if (!sparse.isEmpty())
        warnings << Tr::tr(
                        "Left out, as most of their values in the training period are missing: %1.")
                        .arg(sparse.join(", "));
    if (chosen.size() < (detector.hasTarget() ? 2U : 1U))
        throw Error(Tr::tr("%1 has no input with values in the training period. Choose other "
                           "inputs or another period.")
                        .arg(owner));
    return chosen;
}

} // namespace

const HistoryDetector& Model::historyDetector() const
{
    return dynamic_cast<const HistoryDetector&>(*m_detector);
}

Model Model::fitHistory(ModelInfo info, const Series& history, const std::vector<bool>& chosen,
                        const std::vector<Quality>& labels, std::uint64_t seed,
                        QStringList& warnings, const Progress& progress)
{
    Model model(std::move(info));
    auto& detector = dynamic_cast<HistoryDetector&>(*model.m_detector);
    const std::vector<bool> kept = model.keptRows(history, chosen, labels);
    const Rows rows = rowsWhere(kept.size(), [&](std::size_t row) { return kept[row]; });
    if (rows.size() < fewestRows)
        throw periodTooShort(rows.size(), fewestRows);

    const QString owner = Tr::tr("The dataset \"%1\"").arg(model.m_info.dataset);
    model.m_signals = chooseSignals(detector, history, rows,
                                    splitList(model.m_info.settings["inputs"]), owner, warnings);
    for (const Signal& signal : model.m_signals) {
        const Column sorted =
            sortedPresent(pick(history.values[indexOf(history.signals, signal.name)], rows));
        model.m_usual.push_back({quantileOfSorted(sorted, 0.025), quantileOfSorted(sorted, 0.5),
                                 quantileOfSorted(sorted, 0.975)});
    }
    if (model.m_info.settings["counters"] == "yes") {
        model.m_forms = InputForms(history.select(model.m_signals, owner), rows,
                                   detector.keySignal().isEmpty() ? 0 : 1);
        warnings += model.m_forms.notes(model.m_signals);
    }
    detector.fit(model.trainingOn(history, kept, labels, seed), progress);
    warnings += detector.warnings();
    model.learnNorms(history, chosen, labels);
    return model;
}

std::vector<bool> Model::keptRows(const Series& history, const std::vector<bool>& chosen,
                                  const std::vector<Quality>& labels) const
{
    const bool usesLabels = historyDetector().usesLabels();
    std::vector<bool> kept = Condition(m_info.settings["when"]).holds(history);
    for (std::size_t row = 0; row < kept.size(); ++row)
        kept[row] = kept[row] && chosen[row] && (labels[row] != Quality::Bad || usesLabels);
    return kept;
}

HistoryTraining Model::trainingOn(const Series& history, const std::vector<bool>& kept,
                                  const std::vector<Quality>& labels, std::uint64_t seed) const
{
    const Rows rows = rowsWhere(kept.size(), [&](std::size_t row) { return kept[row]; });
    const HistoryDetector& detector = historyDetector();
    // Inputs from before the period fill the first windows of a model with a target.
    const RowRange hull{rows.front() -
                            std::min(rows.front(), detector.hasTarget() ? detector.memory() : 0),
                        rows.back() + 1};
    HistoryTraining training{
        m_forms.applied(history.select(m_signals, Tr::tr("The history"), hull)),
        {labels.begin() + hull.begin, labels.begin() + hull.end},
        seed};
    blank(training.history, detector.hasTarget(),
          {kept.begin() + hull.begin, kept.begin() + hull.end});
    return training;
}

void Model::learnThreshold(const Series& history, const std::vector<bool>& chosen,
                           const std::vector<Quality>& labels, std::uint64_t seed,
                           QStringList& warnings, const Progress& progress)
{
    if (!historyDetector().needsHeldOutThreshold())
        return;
    constexpr std::size_t blocks = 3;
    const std::vector<bool> kept = keptRows(history, chosen, labels);
    const Rows rows = rowsWhere(kept.size(), [&](std::size_t row) { return kept[row]; });
    std::vector<Column> heldOut(blocks);
    for (std::size_t block = 0; block < blocks; ++block) {
        const RowRange left{rows[rows.size() * block / blocks],
                            rows[rows.size() * (block + 1) / blocks - 1] + 1};
        std::vector<bool> others = kept;
        std::fill(others.begin() + left.begin, others.begin() + left.end, false);
        Model trial = *this;
        trial.m_detector = Model(m_info).m_detector;
        try {
            dynamic_cast<HistoryDetector&>(*trial.m_detector)
                .fit(trainingOn(history, others, labels, seed),
                     progress.part(double(block) / blocks, double(block + 1) / blocks));
        } catch (const Error&) {
            // Too little is left without this block.
            continue;
        }
        const Column scores = trial.trace(history, left).score;
        heldOut[block] = pick(
            scores, rowsWhere(scores.size(), [&](std::size_t i) { return kept[left.begin + i]; }));
    }
    m_heldOutThreshold = thresholdFrom(heldOut);
    if (std::isnan(m_heldOutThreshold))
        warnings << Tr::tr("The training period is too short to hold some of it out, so the "
                           "threshold may raise many false alarms. Choose a longer period.");
}

void Model::learnNorms(const Series& history, const std::vector<bool>& chosen,
                       const std::vector<Quality>& labels)
{
    std::vector<bool> healthy = chosen;
    for (std::size_t row = 0; row < healthy.size(); ++row)
        healthy[row] = chosen[row] && labels[row] != Quality::Bad;
    m_historyNorms = HistoryNorms(history, neededSignals(), healthy,
                                  Condition(m_info.settings["when"]).holds(history));
    // After a conversion, only the model knows its units of measure.
    for (HistoryNorms::OfSignal& norm : m_historyNorms.signals) {
        if (const int own = indexOf(m_signals, norm.signal.name); own >= 0)
            norm.signal = m_signals[own];
    }
}

std::size_t Model::pastForTraining(ModelInfo info)
{
    return Model(std::move(info)).memory();
}

Vitals Model::vitals(const Series& history, RowRange rows, const Trace& trace) const
{
    if (const auto own = converted(history))
        return vitals(*own, rows, trace);
    return vitalsOf(
        history, rows, m_historyNorms, Condition(m_info.settings["when"]).holds(history),
        trace.unseen.empty() ? std::nullopt : std::optional<std::size_t>(targetIndex() + 1));
}

Coverage Model::coverage(const Column& time, const Trace& trace, const Vitals& vitals,
                         const Demands& demands) const
{
    const HistoryDetector& watcher = historyDetector();
    return coverageOf({time, trace, vitals, Condition(m_info.settings["when"]).signals(),
                       watcher.scoresCycles(), watcher.silence()},
                      m_historyNorms, demands);
}

Coverage Model::coverage(const Series& history, const Trace& trace, const Demands& demands) const
{
    return coverage(history.time, trace, vitals(history, {0, history.size()}, trace), demands);
}

std::size_t Model::pieceRows() const
{
    return std::max<std::size_t>(4096, 8 * memory());
}

Model Model::recalibrated(const Series& good, std::uint64_t seed) const
{
    if (!historyDetector().canRecalibrate())
        throw Error(Tr::tr("Only a hybrid model can be recalibrated. Train this one again on the "
                           "good stretch instead."));
    Model copy(m_info, parameters());
    dynamic_cast<HistoryDetector&>(*copy.m_detector).recalibrate(preparedHistory(good), seed);
    copy.learnNorms(converted(good).value_or(good), std::vector(good.size(), true),
                    std::vector(good.size(), Quality::Good));
    return copy;
}

Signals Model::neededSignals() const
{
    Signals needed = m_signals;
    for (const Signal& signal : Condition(m_info.settings.value("when")).signals()) {
        if (indexOf(needed, signal.name) < 0)
            needed.push_back(signal);
    }
    return needed;
}

Series Model::preparedHistory(const Series& history) const
{
    if (const auto own = converted(history))
        return preparedHistory(*own);
    Series ready = m_forms.applied(history.select(m_signals, Tr::tr("The history")));
    if (const QString when = m_info.settings["when"]; !when.isEmpty())
        blank(ready, historyDetector().hasTarget(), Condition(when).holds(history));
    return ready;
}

Trace Model::trace(const Series& history, RowRange rows, const Progress& progress) const
{
    // In pieces, each with the rows before it that matter: memory stays bounded, and cores are
    // used.
    const std::size_t memory = this->memory();
    const std::size_t pieceRows = this->pieceRows();
    std::vector<Trace> pieces((rows.size() + pieceRows - 1) / pieceRows);
    parallelFor(
        pieces.size(),
        [&](std::size_t i) {
            const std::size_t begin = rows.begin + i * pieceRows;
            const std::size_t context = std::min(begin, memory);
            const Trace whole = historyDetector().score(preparedHistory(
                history.slice({begin - context, std::min(rows.end, begin + pieceRows)})));
            pieces[i].append(whole, {context, whole.size()});
        },
        progress);
    Trace joined;
    for (Trace& piece : pieces) {
        std::ranges::replace_if(
            piece.score, [](double score) { return std::isinf(score); }, missing);
        joined.append(piece, {0, piece.size()});
        piece = {};
    }
    if (targetIndex() == 0) {
        const int target = requireSignal(history.signals, m_signals[0].name, Tr::tr("The history"));
        convertBack(joined.band, history.signals[target]);
        joined.actual.assign(history.values[target].begin() + rows.begin,
                             history.values[target].begin() + rows.end);
    }
    return joined;
}

Band Model::usualBand(const Signal& signal, std::size_t rows) const
{
    const int index = indexOf(m_signals, signal.name);
    if (index < 0 || m_forms.changes(index))
        return {};
    Band band;
    band.lower.assign(rows, m_usual[index][0]);
    band.expected.assign(rows, m_usual[index][1]);
    band.upper.assign(rows, m_usual[index][2]);
    convertBack(band, signal);
    return band;
}

Band Model::bandOf(const Signal& signal, const Series& history) const
{
    const int index = indexOf(m_signals, signal.name);
    if (index < 0 || m_forms.changes(index))
        return {};
    Band band = historyDetector().bandOf(preparedHistory(history), index);
    if (band.expected.empty())
        return usualBand(signal, history.size());
    convertBack(band, signal);
    return band;
}

Stretch Model::wearLimits(const Signal& given) const
{
    const Stretch limits = historyDetector().wearLimits();
    Band band;
    band.lower = {limits.from};
    band.expected = {0};
    band.upper = {limits.to};
    convertBack(band, given);
    return {band.lower[0] - band.expected[0], band.upper[0] - band.expected[0]};
}

double thresholdFrom(const std::vector<Column>& heldOut)
{
    return median(columnOf(heldOut, [](const Column& scores) {
        return 1.5 * quantile(scores, 0.995) - 0.5 * median(scores);
    }));
}

Error constantTarget(const Signal& target)
{
    return Error(Tr::tr("The target \"%1\" is constant in the training period, so there is "
                        "nothing to learn. Choose another target or period.")
                     .arg(target.name));
}

Error periodTooShort(std::size_t rows, std::size_t needed)
{
    return Error(Tr::tr("The training period is too short: it has %1 usable samples, and this "
                        "detector needs %2. Choose a longer period, or loosen the condition.")
                     .arg(shownCount(double(rows)), shownCount(double(needed))));
}

} // namespace lg
