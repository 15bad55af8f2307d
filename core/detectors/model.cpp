#include "core/detectors/model.h"

#include "core/detectors/causes.h"
#include "core/detectors/registry.h"

#include <cmath>

namespace lg {
namespace {

constexpr std::size_t fewestUnits = 3;
constexpr std::size_t mostUnitsForNorms = 5000;

bool hasValues(const Series& series, const Signal& signal)
{
    const int index = indexOf(series.signals, signal.name);
    return index >= 0 &&
           std::ranges::any_of(series.values[index], [](double v) { return !std::isnan(v); });
}

} // namespace

Model::Model(ModelInfo info) : m_info(std::move(info))
{
    const DetectorSpec spec = requireDetector(m_info.kind, m_info.detector);
    const Settings settings(spec.settings, m_info.settings);
    m_info.settings = settings.values();
    m_detector = spec.create(settings);
}

Model::Model(ModelInfo info, const QByteArray& parameters) : Model(std::move(info))
{
    QByteArray norms;
    Archive archive = openArchive(parameters);
    if (const auto former = requireDetector(m_info.kind, m_info.detector).former) {
        if (auto detector = former(archive.map().value(QLatin1String("detector")).toMap()))
            m_detector = std::move(detector);
    }
    archive("signals", m_signals)("usual", m_usual)("forms", m_forms)("detector", *m_detector);
    archive("norms", norms);
    if (!norms.isEmpty())
        openNorms(norms);
}

QByteArray Model::parameters() const
{
    Signals signals = m_signals;
    std::vector<Column> usual = m_usual;
    QByteArray norms = sealedNorms();
    InputForms forms = m_forms;
    return sealArchive(Archive()("signals", signals)("usual", usual)("forms", forms)(
        "detector", *m_detector)("norms", norms));
}

Findings Model::findings() const
{
    Findings found = m_detector->findings(m_forms.applied(m_signals));
    if (const QStringList notes = m_forms.notes(m_signals); !notes.isEmpty())
        found.push_back({Tr::tr("Counters and angles"), notes.join(' ')});
    return found;
}

QByteArray Model::sealedNorms() const
{
    TestNorms tests = m_testNorms;
    HistoryNorms history = m_historyNorms;
    return sealArchive(Archive()("tests", tests)("history", history));
}

void Model::openNorms(const QByteArray& sealed)
{
    openArchive(sealed)("tests", m_testNorms)("history", m_historyNorms);
}

void Model::learnNorms(const ProfileTraining& training)
{
    const auto count = training.curves.size();
    Rows rows = rowsWhere(count, [&](std::size_t i) { return training.labels[i] != Quality::Bad; });
    if (rows.size() < fewestUnits)
        rows = allRows(count);
    std::vector<const Series*> curves;
    Rng random(1);
    for (const std::size_t i : sampleRows(rows.size(), mostUnitsForNorms, random))
        curves.push_back(&training.curves[rows[i]]);
    m_testNorms = TestNorms(m_signals, curves);
}

Model Model::fitProfiles(ModelInfo info, const Signals& signals, const std::vector<Unit>& units,
                         ProfileTraining training, QStringList& warnings, const Progress& progress,
                         const Demands& demands)
{
    Model model(std::move(info));
    for (const Signal& signal : signals) {
        const std::size_t measured = std::ranges::count_if(
            training.curves, [&](const Series& c) { return hasValues(c, signal); });
        if (2 * measured >= training.curves.size())
            model.m_signals.push_back(signal);
        else
            warnings << Tr::tr("The signal \"%1\" was left out: most units have no values for it.")
                            .arg(signal.name);
    }
    model.learnNorms(training);
    for (const TestNorms::OfSignal& norm : model.m_testNorms.signals()) {
        if (norm.restsAtZero)
            warnings
                << Tr::tr("%1 reads 0 throughout in many training units, so that is taken as "
                          "normal. If its sensor was dead, label those units bad and train again.")
                       .arg(norm.signal.name);
    }

    ProfileTraining usable{.seed = training.seed};
    for (Mode& mode : training.ruledModes) {
        try {
            mode.typical = model.prepared(mode.typical);
            usable.ruledModes.push_back(mode);
        } catch (const Error&) {
            // It is of other signals, and says nothing about these.
        }
    }
    QStringList problems;
    for (std::size_t i = 0; i < training.curves.size() && !model.m_signals.empty(); ++i) {
        try {
            if (const Doubts doubts =
                    demands.standing(model.m_testNorms.doubtsAbout(training.curves[i]));
                !doubts.empty()) {
                if (const QString fault = training.faults.value(i); !fault.isEmpty())
                    usable.doubted.emplace_back(model.prepared(training.curves[i]), fault);
                throw Error(doubts.front().sentence());
            }
            usable.curves.push_back(model.prepared(std::exchange(training.curves[i], {})));
            usable.labels.push_back(training.labels[i]);
            usable.names << (training.labels[i] == Quality::Bad ? units[i].title() : QString());
            usable.faults << training.faults.value(i);
        } catch (const Error& error) {
            problems << Tr::tr("Unit %1: %2").arg(units[i].title(), error.message());
        }
    }
    if (usable.curves.size() < fewestUnits) {
        throw Error(
            Tr::tr("Training needs at least %1 usable units, and \"%2\" has %3. Import more. %4")
                .arg(QString::number(fewestUnits), model.m_info.dataset,
                     QString::number(usable.curves.size()), problems.value(0))
                .trimmed());
    }
    if (!problems.isEmpty())
        warnings << Tr::tr("Units left out of training: %1. %2")
                        .arg(shownCount(double(problems.size())), problems.first());
    dynamic_cast<ProfileDetector&>(*model.m_detector).fit(usable, progress);
    return model;
}

void Model::requireFit(const Dataset& dataset) const
{
    if (dataset.kind != m_info.kind)
        throw Error(Tr::tr("The model \"%1\" was trained on another kind of data than \"%2\" "
                           "holds. Choose another model.")
                        .arg(m_info.name, dataset.title()));
    const QString owner = Tr::tr("The dataset \"%1\"").arg(dataset.title());
    for (const Signal& signal : neededSignals())
        conversionFrom(dataset.signals[requireSignal(dataset.signals, signal.name, owner)]);
}

Conversion Model::conversionFrom(const Signal& given) const
{
    if (given.unit.isEmpty())
        return {};
    const int index = indexOf(m_signals, given.name);
    QString own = index < 0 ? QString() : m_signals[index].unit;
    // Only the norms know the units of the signals in a condition.
    for (const HistoryNorms::OfSignal& norm :
         index < 0 ? std::span(m_historyNorms.signals) : std::span<const HistoryNorms::OfSignal>())
        own =
            norm.signal.name.compare(given.name, Qt::CaseInsensitive) == 0 ? norm.signal.unit : own;
    if (const auto conversion = conversionBetween(given.unit, own))
        return *conversion;
    throw Error(Tr::tr("\"%1\" is in %2, but the model %3 knows it in %4, and one cannot be "
                       "converted to the other "
                       "for certain. Train a model on this data, or correct the unit.")
                    .arg(given.name, given.unit, m_info.title(), own));
}

std::optional<Series> Model::converted(const Series& data) const
{
    std::optional<Series> copy;
    for (std::size_t s = 0; s < data.signals.size(); ++s) {
        if (const Conversion conversion = conversionFrom(data.signals[s]);
            conversion.changesValues()) {
            conversion.apply((copy ? *copy : copy.emplace(data)).values[s]);
            copy->signals[s].unit.clear();
        }
    }
    return copy;
}

void Model::convertBack(Band& band, const Signal& given) const
{
    const Conversion back = conversionFrom(given).inverse();
    for (Column* values : {&band.expected, &band.lower, &band.upper})
        back.apply(*values);
}

std::pair<Series, Explanation> Model::explain(const Series& curve, Verdict verdict) const
{
    const ProfileDetector& detector = profileDetector();
    Series ready = prepared(curve);
    Explanation explanation = detector.explain(ready);
    if (verdict != Verdict::Pass) {
        explanation.causes = findCauses(detector, ready, explanation);
        explanation.lookAlikes = detector.lookAlikes(ready);
        explanation.fault = detector.likelyFault(ready);
    }
    for (std::size_t s = 0; s < m_signals.size(); ++s) {
        const Signal& given = curve.signals[indexOf(curve.signals, m_signals[s].name)];
        convertBack(explanation.bands[s], given);
        const Conversion back = conversionFrom(given).inverse();
        back.apply(ready.values[s]);
        for (Cause& cause : explanation.causes) {
            Column normal{cause.normal};
            back.apply(normal);
            cause.normal = cause.signal == int(s) ? normal.front() : cause.normal;
        }
        if (!given.unit.isEmpty())
            ready.signals[s].unit = given.unit;
    }
    return {std::move(ready), std::move(explanation)};
}

const ProfileDetector& Model::profileDetector() const
{
    return dynamic_cast<const ProfileDetector&>(*m_detector);
}

Series Model::prepared(const Series& curve) const
{
    if (const auto own = converted(curve))
        return prepared(*own);
    Series ready = curve.select(m_signals, Tr::tr("The curve"));
    if (const std::size_t needed = profileDetector().shortestCurve(); ready.size() < needed)
        throw Error(Tr::tr("The curve is too short: it has %1 samples, and the model needs %2. "
                           "Test the unit again.")
                        .arg(ready.size())
                        .arg(needed));
    for (std::size_t s = 0; s < m_signals.size(); ++s) {
        if (!fillMissing(ready.values[s]))
            throw Error(
                Tr::tr(
                    "The curve has no values for \"%1\". Check the sensor and test the unit again.")
                    .arg(m_signals[s].name));
    }
    for (double& time : ready.time)
        time -= curve.time.front();
    return ready;
}

UnitScore Model::score(const Series& curve) const
{
    try {
        if (const auto own = converted(curve))
            return score(*own);
    } catch (const Error& error) {
        return {.problem = error.message()};
    }
    UnitScore result;
    try {
        result = profileDetector().score(prepared(curve));
        if (!std::isfinite(result.value))
            throw Error(Tr::tr("The curve has values too extreme to score. Check the sensor and "
                               "test the unit again."));
    } catch (const Error& error) {
        result = {.problem = error.message()};
    }
    result.doubts = m_testNorms.doubtsAbout(curve);
    return result;
}

std::vector<UnitScore> Model::score(const std::vector<Series>& curves,
                                    const Progress& progress) const
{
    std::vector<UnitScore> scores(curves.size());
    parallelFor(
        curves.size(), [&](std::size_t i) { scores[i] = score(curves[i]); }, progress);
    return scores;
}

} // namespace lg
