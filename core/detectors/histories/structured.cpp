#include "core/detectors/histories/event_order.h"
#include "core/detectors/histories/segments.h"
#include "core/detectors/history_detector.h"
#include "core/neural/training.h"

namespace lg {
namespace {

enum class DelayTask { Rebuild, Classify, Predict };

/// Liu et al. 2018. A time-delay network of sigmoids, 5M - M - 50 - outputs, whose first layer
/// connects two signals only if the events of one follow those of the other often enough. It
/// rebuilds its window, classifies it, or (their baseline) predicts the sample after it.
template <DelayTask task>
class TimeDelay : public HistoryDetector
{
public:
    explicit TimeDelay(Settings settings)
        : m_settings(std::move(settings)), m_window(m_settings.integer("window"))
    {}

    bool usesLabels() const override { return task == DelayTask::Classify; }
    std::size_t memory() const override { return std::max<std::size_t>(4 * span(), 256); }
    /// A sequence repeats itself, so what training never reached is an alarm.
    double ownThreshold() const override
    {
        return task == DelayTask::Classify ? 0.5 : m_worstError;
    }
    bool needsHeldOutThreshold() const override { return task != DelayTask::Classify; }

    void fit(const HistoryTraining& training, const Progress& progress) override
    {
        const Series& history = training.history;
        m_step = history.typicalStep();

        for (const Column& values : history.values) {
            const Column sorted = sortedPresent(values);
            m_lowest.push_back(sorted.front());
            m_range.push_back(positiveOr(sorted.back() - sorted.front(), 1));
            m_binary.push_back(isBinary(values) ? 1 : 0);
        }
        const double levels = m_settings.integer("levels");
        const auto groups = levelChanges(history, m_step, [&](std::size_t s, double value) {
            return std::floor(
                std::clamp((value - m_lowest[s]) / m_range[s] * levels, 0.0, levels - 1));
        });
        if (groups.size() < 2)
            throw Error(
                Tr::tr("No signal changes its level in the training period, so there are no events "
                       "to learn from. Choose a period in which the machine works."));
        m_connections = EventOrder(groups, signalCount()).connections();
        m_switchOrder = EventOrder(switchings(history), signalCount());

        const Segments segments(history.time, history.values, m_step);
        const Matrix table = tableOf(history, segments);
        const Rows starts = segments.windowStarts(span());
        if (constexpr std::size_t fewest = 30; starts.size() < fewest)
            throw periodTooShort(starts.size(), fewest);
        Examples examples{&table, starts};
        if constexpr (task == DelayTask::Classify)
            examples = balanced(table, starts, pick(training.labels, segments.rows));
        if constexpr (task == DelayTask::Predict)
            examples.targets = table(shifted(starts, m_window), Eigen::all);
        TrainingPlan plan = planFor(training.seed);
        if constexpr (task != DelayTask::Classify) {
            // Starting at each signal's mean keeps the hidden units from saturating to provide it.
            const Eigen::ArrayXXf usual = table.colwise().mean().array().max(1e-3F).min(0.999F);
            Layer& last = plan.shape.layers.back();
            last.bias = (usual / (1 - usual)).log().replicate(1, last.outputs / signalCount());
        }
        m_network = trainNetworks(plan, examples, {}, progress.part(0, 0.95)).front();
        if constexpr (task != DelayTask::Classify)
            m_network.layers.back().activation = Activation::Sigmoid;

        constexpr std::size_t batch = 2048;
        Column worst((starts.size() + batch - 1) / batch);
        parallelFor(
            worst.size(),
            [&](std::size_t i) {
                worst[i] = judge(table, {starts.begin() + i * batch,
                                         starts.begin() + std::min(starts.size(), (i + 1) * batch)})
                               .first.maxCoeff();
            },
            progress.part(0.95, 1));
        m_worstError = 1.0001 * std::ranges::max(worst);
    }

    Trace score(const Series& history) const override
    {
        Trace trace(history.size());
        const Segments segments(history.time, history.values, m_step);
        const Rows starts = segments.windowStarts(span());
        const auto [scores, blame] = judge(tableOf(history, segments), starts);
        for (std::size_t i = 0; i < starts.size(); ++i) {
            const std::size_t row = segments.rows[starts[i] + span() - 1];
            trace.score[row] = scores[i];
            trace.setDrivers(row, Column(blame.row(i).begin(), blame.row(i).end()));
        }
        return trace;
    }

    bool makesRemarks() const override { return true; }
    QStringList remarks(const Series& history, RowRange rows) const override
    {
        const auto named = [&](const LevelChange& c) {
            return (c.rose() ? Tr::tr("%1 went on") : Tr::tr("%1 went off"))
                .arg(history.signals[c.signal()].name);
        };
        QStringList sentences;
        for (const EventOrder::Surprise& s : m_switchOrder.surprises(
                 switchings(history), rows.begin - std::min(rows.begin, span()))) {
            // Only the most telling are named.
            if (sentences.size() < (s.reversed > 0 ? 2 : 1))
                sentences << (s.reversed > 0
                                  ? Tr::tr("%1 before %2; training only saw the reverse.")
                                  : Tr::tr("%1 and then %2, which training never saw."))
                                 .arg(named(s.first), named(s.then));
            sentences.removeDuplicates();
        }
        return sentences;
    }

    Findings findings(const Signals& signals) const override
    {
        const double cut = m_settings.real("c-th");
        const double kept = firstLayerMask().mean();
        const QString text =
            Tr::tr("How often an event of the row's signal is followed by one of the column's. %1 "
                   "of the entries reach C_TH = %2; dots fall short of it.")
                .arg(shownPercent(kept), shownNumber(cut));
        return {{.title = Tr::tr("Signal connection matrix"),
                 .text = text,
                 .matrixNames = namesOf(signals),
                 .matrix = m_connections,
                 .matrixCut = cut}};
    }

    void serialize(Archive& archive) override
    {
        archive("step", m_step)("lowest", m_lowest)("range", m_range)("binary", m_binary)(
            "connections", m_connections)("switchOrder", m_switchOrder);
        archive("network", m_network)("worstError",
                                      m_worstError)("goodMean", m_goodMean)("badShift", m_badShift);
    }

private:
    Eigen::Index signalCount() const { return Eigen::Index(m_lowest.size()); }
    /// The rows that one example covers.
    std::size_t span() const { return m_window + (task == DelayTask::Predict ? 1 : 0); }

    static Rows shifted(Rows rows, std::size_t by)
    {
        for (std::size_t& row : rows)
            row += by;
        return rows;
    }

    std::vector<ChangeGroup> switchings(const Series& history) const
    {
        return levelChanges(history, m_step, [this](std::size_t s, double value) {
            return m_binary[s] != 0 ? value : missing;
        });
    }

    Matrix tableOf(const Series& history, const Segments& segments) const
    {
        Matrix table(segments.size(), signalCount());
        for (std::size_t i = 0; i < segments.size(); ++i) {
            for (Eigen::Index s = 0; s < signalCount(); ++s)
                table(i, s) = float(std::clamp(
                    (history.values[s][segments.rows[i]] - m_lowest[s]) / m_range[s], -1e6, 1e6));
        }
        return table;
    }

    Matrix firstLayerMask() const
    {
        const Eigen::Index count = signalCount();
        const double cut = m_settings.real("c-th");
        return Matrix::NullaryExpr(
            count * Eigen::Index(m_window), count, [&](Eigen::Index input, Eigen::Index to) {
                return input % count == to || m_connections[input % count * count + to] >= cut
                           ? 1.F
                           : 0.F;
            });
    }

    TrainingPlan planFor(std::uint64_t seed) const
    {
        const int count = int(signalCount());
        const int window = int(m_window);
        const bool classify = task == DelayTask::Classify;
        const int outputs = classify ? 2 : task == DelayTask::Rebuild ? window * count : count;
        const QString structure = m_settings.text("structure");
        const bool paper = m_settings.text("optimiser") == "sgd";
        // tanh is a centred sigmoid, and the logistic loss keeps a gradient where a sigmoid output
        // saturates.
        const Activation hidden = paper ? Activation::Sigmoid : Activation::Tanh;
        // The paper's loss is half the sum of squares, where ours is their mean.
        const double lossScale = classify ? 0.5 : outputs / 2.0;
        return {.shape = {window,
                          count,
                          {{window, 1, count, hidden},
                           {1, 1, 50, hidden},
                           {1, 1, outputs,
                            paper && !classify ? Activation::Sigmoid : Activation::Linear}}},
                .loss = classify ? Loss::CrossEntropy
                        : paper  ? Loss::Squared
                                 : Loss::Logistic,
                .epochs = m_settings.integer("epochs"),
                .batch = 64,
                .epochLimit = 16'000,
                .learningRate = m_settings.real("rate") * (paper ? lossScale : 1),
                .anneal = true,
                .momentum = paper ? 0.9 : 0,
                .weightDecay = classify ? 1e-5 : 0,
                .mask = structure == "none" ? Matrix() : firstLayerMask(),
                .maskLasts = structure == "lasting",
                .seed = seed};
    }

    /// Repeats the bad windows until they are as many as the good ones.
    Examples balanced(const Matrix& table, const Rows& starts, const std::vector<Quality>& labels)
    {
        std::array<Rows, 2> classes;
        for (const std::size_t start : starts) {
            if (const Quality label = labels[start + m_window - 1]; label != Quality::Unsure)
                classes[label == Quality::Bad ? 1 : 0].push_back(start);
        }
        if (classes[0].empty() || classes[1].empty())
            throw Error(Tr::tr("The detector \"structured-tdnn\" needs both healthy time and "
                               "stretches labelled bad within the training period. Label some "
                               "faults, or use structured-ae, which needs no labels."));
        m_goodMean = table(shifted(classes[0], m_window - 1), Eigen::all).colwise().mean();
        m_badShift =
            table(shifted(classes[1], m_window - 1), Eigen::all).colwise().mean() - m_goodMean;
        const std::size_t each = std::max(classes[0].size(), classes[1].size());
        Examples examples{&table, {}, Matrix(2 * each, 1)};
        for (std::size_t i = 0; i < 2 * each; ++i) {
            examples.starts.push_back(classes[i % 2][i / 2 % classes[i % 2].size()]);
            examples.targets(i, 0) = float(i % 2);
        }
        return examples;
    }

    /// Each window's score, and each signal's part in it.
    std::pair<Eigen::VectorXf, Matrix> judge(const Matrix& table, const Rows& starts) const
    {
        const Matrix outputs = m_network.run(table, starts);
        const Matrix newest = table(shifted(starts, span() - 1), Eigen::all);
        if constexpr (task == DelayTask::Classify) {
            // A signal is to blame as far as it has moved the way that it does in labelled faults.
            return {(1 + (outputs.col(0) - outputs.col(1)).array().exp()).inverse(),
                    (newest.rowwise() - m_goodMean).array().rowwise() * m_badShift.array()};
        }
        Matrix errors = (outputs.rightCols(signalCount()) - newest).cwiseAbs2();
        for (std::size_t lag = 0; task == DelayTask::Rebuild && lag + 1 < m_window; ++lag)
            errors += (outputs.middleCols(lag * signalCount(), signalCount()) -
                       table(shifted(starts, lag), Eigen::all))
                          .cwiseAbs2();
        Eigen::VectorXf halves(errors.rows());
        for (Eigen::Index row = 0; row < errors.rows(); ++row)
            halves[row] = float(sumOf(errors.row(row)) / 2);
        return {halves, errors};
    }

    Settings m_settings;
    std::size_t m_window;
    double m_step = 1;
    Column m_lowest;
    Column m_range;
    std::vector<int> m_binary;
    Column m_connections;
    EventOrder m_switchOrder; ///< Of the binary signals alone.
    Network m_network;
    double m_worstError = missing;
    RowVector m_goodMean;
    RowVector m_badShift;
};

SettingList delaySettings(const QStringList& structures)
{
    return {
        Setting::choice("structure", Tr::tr("Structure"),
                        Tr::tr("Weak connections stay cut (lasting), only start at zero as in the "
                               "paper, or are left alone."),
                        structures),
        Setting::real(
            "c-th", "C_TH",
            Tr::tr(
                "How often one signal's events must follow another's for the two to be connected."),
            1, 0, 1e9),
        Setting::integer(
            "levels", Tr::tr("Levels"),
            Tr::tr("Into how many levels an analogue signal is divided to find its events."), 4, 2,
            100),
        Setting::choice(
            "optimiser", Tr::tr("Optimiser"),
            Tr::tr(
                "Adam also learns signals that seldom switch. The paper uses SGD with momentum."),
            {"adam", "sgd"}),
        windowSetting(5, 1),
        epochsSetting(60),
        learningRateSetting(0.02)};
}

} // namespace

std::vector<DetectorSpec> timeDelaySpecs()
{
    const SettingList structured = delaySettings({"lasting", "zero-start", "none"});
    const QStringList variants{"structure=zero-start", "structure=none"};
    return {
        {"structured-ae", DataKind::History,
         Tr::tr("For PLC sequences of on/off signals: learns their order from healthy running, and "
                "needs no labels."),
         structured, createDetector<TimeDelay<DelayTask::Rebuild>>, variants},
        {"structured-tdnn", DataKind::History,
         Tr::tr("For PLC sequences with labelled faults: learns to recognise those faults again."),
         structured, createDetector<TimeDelay<DelayTask::Classify>>, variants},
        {"tdnn", DataKind::History,
         Tr::tr("A baseline for PLC sequences: predicts each sample from the few before it."),
         delaySettings({"none", "lasting", "zero-start"}),
         createDetector<TimeDelay<DelayTask::Predict>>},
    };
}

} // namespace lg
