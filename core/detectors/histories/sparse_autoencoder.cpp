#include "core/detectors/classic/scaling.h"
#include "core/detectors/histories/cycles.h"
#include "core/detectors/history_detector.h"
#include "core/neural/training.h"

namespace lg {
namespace {

/// One of the paper's two networks, with the z-scores of its features.
struct SparseNetwork
{
    Scaling scaling;
    Network network;
    double usualError = 1;

    bool isUsed() const { return !network.layers.empty(); }

    /// Each feature's squared error, over the median error in training.
    Matrix errors(const Matrix& features) const
    {
        const Matrix scaled = scaling.apply(features);
        return (scaled - network.run(scaled)).cwiseAbs2() / float(usualError);
    }

    void fit(const Matrix& features, std::vector<int> widths, TrainingPlan plan,
             const Progress& progress)
    {
        scaling = Scaling(features, Scaling::Kind::Standard);
        const Matrix scaled = scaling.apply(features);
        plan.codeLayer = int(widths.size()) - 1;
        const std::vector<int> decoder(widths.rbegin() + 1, widths.rend());
        widths.insert(widths.end(), decoder.begin(), decoder.end());
        widths.push_back(int(features.cols()));
        plan.shape = denseNetwork(int(features.cols()), widths, Activation::Relu);
        plan.shape.layers[plan.codeLayer].activation = Activation::Sigmoid;
        // The last quarter of the cycles tells when to stop.
        const Rows all = allRows(features.rows());
        const auto split = all.begin() + std::ptrdiff_t(all.size() * 3 / 4);
        network = trainNetworks(plan, {&scaled, {all.begin(), split}},
                                {&scaled, {split, all.end()}}, progress)
                      .front();
        const Eigen::VectorXf means = errors(features).rowwise().mean();
        usualError = std::max(1e-6, median(Column(means.begin(), means.end())));
    }

    void serialize(Archive& archive)
    {
        archive("scaling", scaling)("network", network)("usualError", usualError);
    }
};

/// Lira et al. The history is cut into cycles, and two sparse autoencoders rebuild each cycle's
/// analogue and digital features. The score is the larger of their errors, each over its median in
/// training; it stands at the row where the cycle has ended.
class SparseAutoencoder : public HistoryDetector
{
public:
    explicit SparseAutoencoder(Settings settings) : m_settings(std::move(settings)) {}

    QString keySignal() const override
    {
        if (m_settings.text("running").isEmpty())
            throw UsageError(Tr::tr("The detector \"sparse-ae\" needs the signal that marks "
                                    "running. Choose it with the setting \"running\"."));
        return m_settings.text("running");
    }
    std::size_t memory() const override { return m_longest + 2; }
    bool scoresCycles() const override { return true; }
    QStringList driverNames(const Signals& signals) const override
    {
        return featureNames(signals, m_analogue, m_digital);
    }

    void fit(const HistoryTraining& training, const Progress& progress) override
    {
        const Series& history = training.history;
        m_rule = RunningRule(history.values[0], m_settings.text("runs-when") == "high");
        m_longestStep = std::max(60.0, gapAfter(history.typicalStep()));
        std::vector<Cycle> cycles = cutCycles(history.values[0], m_rule);
        for (std::size_t s = 0; s < history.values.size(); ++s) {
            const bool binary = isBinary(history.values[s]);
            (binary ? m_digital : m_analogue).push_back(s);
            if (!binary && mean(columnOf(cycles, [&](const Cycle& c) {
                               return isConstant(history, s, c);
                           })) < 0.5)
                m_lively.push_back(s);
        }
        m_withGap = std::erase_if(cycles, [&](const Cycle& c) { return hasGap(history, c); });
        m_frozen = std::erase_if(cycles, [&](const Cycle& c) { return isFrozen(history, c); });
        m_used = cycles.size();
        if (constexpr std::size_t fewest = 12; m_used < fewest) {
            throw Error(Tr::tr("\"%1\" marks %2 usable cycles in the training period, and at least "
                               "%3 are needed. Choose a signal that switches between running and "
                               "idle, or a longer period.")
                            .arg(history.signals[0].name, QString::number(m_used),
                                 QString::number(fewest)));
        }
        m_longest = 3 * std::size_t(std::ranges::max(
                            columnOf(cycles, [](const Cycle& c) { return c.end - c.begin; })));

        const QString wanted = m_settings.text("networks");
        const std::array used{wanted != "digital" && (!m_analogue.empty() || wanted == "analogue"),
                              wanted != "analogue" && (!m_digital.empty() || wanted == "digital")};
        m_networks.resize(2);
        parallelParts(
            2,
            [&](std::size_t i, const Progress& part) {
                // Table 1 of the paper, whose L2 term has no factor of a half.
                const bool analogue = i == 0;
                const TrainingPlan plan{.epochs = m_settings.integer("epochs"),
                                        .batch = 32,
                                        .epochLimit = 2000,
                                        .learningRate = m_settings.real("rate"),
                                        .weightDecay = analogue ? 2e-5 : 4e-5,
                                        .sparsity = analogue ? 0.01 : 0.05,
                                        .sparsityWeight = analogue ? 5.0 : 6.0,
                                        .patience = 200,
                                        .seed = training.seed};
                if (used[i])
                    m_networks[i].fit(featuresOf(history, cycles, i),
                                      analogue ? std::vector{128, 64, 32, 12}
                                               : std::vector{36, 18, 6},
                                      plan, part);
            },
            progress);
    }

    Trace score(const Series& history) const override
    {
        Trace trace(history.size());
        std::vector<Cycle> cycles = cutCycles(history.values[0], m_rule, m_longest);
        std::erase_if(cycles,
                      [&](const Cycle& c) { return hasGap(history, c) || isFrozen(history, c); });
        std::size_t offset = 0;
        for (std::size_t i = 0; i < m_networks.size() && !cycles.empty(); ++i) {
            const Matrix features = featuresOf(history, cycles, i);
            const Matrix errors =
                m_networks[i].isUsed() ? m_networks[i].errors(features) : Matrix();
            for (Eigen::Index c = 0; c < errors.rows(); ++c) {
                const std::size_t row = cycles[c].end;
                if (meanOf(errors.row(c)) <= trace.score[row])
                    continue;
                trace.score[row] = meanOf(errors.row(c));
                Column parts(offset);
                parts.insert(parts.end(), errors.row(c).begin(), errors.row(c).end());
                trace.setDrivers(row, parts);
            }
            offset += features.cols();
        }
        return trace;
    }

    bool makesRemarks() const override { return true; }
    QStringList remarks(const Series& history, RowRange rows) const override
    {
        const std::vector<Cycle> cycles = cutCycles(history.values[0], m_rule, m_longest);
        if (cycles.empty() || cycles.back().end < rows.begin)
            return {};
        const Column durations = digitalFeatures(history, {}, cycles.back());
        return {Tr::tr("The last cycle ran for %1 and was idle for %2.")
                    .arg(shownDuration(durations[0]), shownDuration(durations[1]))};
    }

    Findings findings(const Signals& signals) const override
    {
        return {{.title = Tr::tr("Cycles"),
                 .text = (m_rule.high ? Tr::tr("The machine runs while %1 is above %2.")
                                      : Tr::tr("The machine runs while %1 is below %2."))
                             .arg(signals[0].name, shownNumber(m_rule.level)),
                 .table = {{Tr::tr("Cycles"), Tr::tr("Count")},
                           {{Tr::tr("Learnt from"), double(m_used)},
                            {Tr::tr("Left out for a gap"), double(m_withGap)},
                            {Tr::tr("Left out for a frozen sensor"), double(m_frozen)}}}}};
    }

    void serialize(Archive& archive) override
    {
        archive("rule", m_rule)("longestStep", m_longestStep)("longest", m_longest)(
            "analogue", m_analogue)("digital", m_digital)("lively", m_lively);
        archive("networks", m_networks)("used", m_used)("withGap", m_withGap)("frozen", m_frozen);
    }

private:
    static bool isConstant(const Series& history, std::size_t signal, const Cycle& cycle)
    {
        const Column& values = history.values[signal];
        return std::all_of(values.begin() + cycle.begin, values.begin() + cycle.end,
                           [&](double v) { return v == values[cycle.begin]; });
    }

    bool isFrozen(const Series& history, const Cycle& cycle) const
    {
        // The signal that marks running stands still in a machine that never stops.
        return std::ranges::any_of(
            m_lively, [&](std::size_t s) { return s != 0 && isConstant(history, s, cycle); });
    }

    bool hasGap(const Series& history, const Cycle& cycle) const
    {
        for (std::size_t row = cycle.begin; row <= cycle.end; ++row) {
            if (history.time[row] - history.time[row - 1] > m_longestStep ||
                std::ranges::any_of(history.values,
                                    [row](const Column& c) { return std::isnan(c[row]); }))
                return true;
        }
        return false;
    }

    Matrix featuresOf(const Series& history, const std::vector<Cycle>& cycles,
                      std::size_t network) const
    {
        std::vector<Column> rows(cycles.size());
        std::ranges::transform(cycles, rows.begin(), [&](const Cycle& c) {
            return network == 0 ? analogueFeatures(history, m_analogue, c)
                                : digitalFeatures(history, m_digital, c);
        });
        return matrixOf(rows);
    }

    Settings m_settings;
    RunningRule m_rule;
    double m_longestStep = 60;
    std::size_t m_longest = 0;
    Rows m_analogue;
    Rows m_digital;
    Rows m_lively; ///< The analogue signals that usually change within a cycle.
    std::vector<SparseNetwork> m_networks; ///< Analogue, digital.
    std::size_t m_used = 0;
    std::size_t m_withGap = 0;
    std::size_t m_frozen = 0;
};

std::vector<Stretch> runningPhases(const Series& history, const SettingValues& settings)
{
    std::vector<Stretch> phases;
    if (const int signal = indexOf(history.signals, settings.value("running")); signal >= 0) {
        const Column& values = history.values[signal];
        for (const Cycle& cycle : cutCycles(values, {values, settings.value("runs-when") != "low"}))
            phases.push_back({history.time[cycle.begin], history.time[cycle.idle]});
    }
    return phases;
}

} // namespace

DetectorSpec sparseAutoencoderSpec()
{
    return {"sparse-ae",
            DataKind::History,
            Tr::tr("For machines that run and rest in turn, such as compressors and presses: "
                   "judges each cycle as a whole."),
            {{"running", Tr::tr("Marks running"),
              Tr::tr("The signal that shows when the machine runs."), Setting::Type::Signal},
             Setting::choice("runs-when", Tr::tr("Runs when it is"),
                             Tr::tr("Whether that signal is high or low while the machine runs."),
                             {"high", "low"}),
             Setting::choice("networks", Tr::tr("Networks"),
                             Tr::tr("One network reads the analogue signals, and one the digital."),
                             {"auto", "analogue", "digital"}),
             epochsSetting(1500),
             learningRateSetting(1e-4)},
            createDetector<SparseAutoencoder>,
            {"networks=analogue", "networks=digital"},
            runningPhases};
}

} // namespace lg
