#include "core/detectors/classic/scaling.h"
#include "core/detectors/histories/segments.h"
#include "core/detectors/history_detector.h"
#include "core/detectors/hybrid/member.h"
#include "core/detectors/hybrid/states.h"

namespace lg {
namespace {

constexpr std::size_t mostHybridRows = 2500;
constexpr std::size_t fewestHybridRows = 60;

Matrix samplesAt(const Series& history, const Rows& rows)
{
    return Matrix::NullaryExpr(
        rows.size(), history.values.size(), [&](Eigen::Index i, Eigen::Index s) {
            return float(std::clamp(history.values[s][rows[i]], -1e30, 1e30));
        });
}

/// The complete rows, evenly thinned to a number that a grid search can take.
Rows usableRows(const Series& history)
{
    const Rows all = Segments(history.time, history.values, 1).rows;
    if (all.size() < fewestHybridRows)
        throw periodTooShort(all.size(), fewestHybridRows);
    const std::size_t stride = (all.size() - 1) / mostHybridRows + 1;
    return pick(all, rowsWhere(all.size(), [stride](std::size_t i) { return i % stride == 0; }));
}

/// The columns that vary, less those that an earlier one explains almost wholly.
Rows informativeColumns(const Matrix& samples)
{
    const Eigen::MatrixXd centred =
        samples.cast<double>().rowwise() - samples.cast<double>().colwise().mean();
    Rows kept;
    for (Eigen::Index column = 0; column < samples.cols(); ++column) {
        const auto repeats = [&](std::size_t other) {
            return std::abs(centred.col(column).normalized().dot(centred.col(other).normalized())) >
                   0.995;
        };
        if (samples.col(column).minCoeff() < samples.col(column).maxCoeff() &&
            std::ranges::none_of(kept, repeats))
            kept.push_back(column);
    }
    return kept;
}

void addWeighted(Column& sums, const Column& values, double weight)
{
    sums.resize(values.size());
    for (std::size_t i = 0; i < sums.size(); ++i)
        sums[i] += weight * values[i];
}

/// Velásquez et al. 2022. The factory stage labels an acceptance run by clustering, unless people
/// have labelled faults in it, and fits LOF, a one-class SVM and an autoencoder to its normal
/// samples. In operation they vote on each sample, weighted by their F1 on validation. The
/// paper's score is the weight of those that call it anomalous. The continuous one is the weighted
/// mean of their scores, scaled on held-out blocks of time so that its threshold is 1.
class Hybrid : public HistoryDetector
{
public:
    explicit Hybrid(const Settings& settings)
        : m_vote(settings.text("vote")), m_continuous(settings.text("score") == "continuous")
    {}

    bool usesLabels() const override { return true; }
    bool canRecalibrate() const override { return true; }
    double ownThreshold() const override { return m_continuous ? 1 : majority; }
    std::size_t memory() const override { return 0; }

    void fit(const HistoryTraining& training, const Progress& progress) override
    {
        const Rows rows = usableRows(training.history);
        const Matrix samples = samplesAt(training.history, rows);
        m_columns = informativeColumns(samples);
        if (m_columns.empty())
            throw Error(Tr::tr(
                "Every signal is constant in the training period: the machine is in a single "
                "state, and there is nothing to learn. Choose a run that includes the start-up."));
        m_scaling = Scaling(samples(Eigen::all, m_columns), Scaling::Kind::MinMax);
        const Matrix scaled = scaledOf(samples);
        PrincipalAxes principal(scaled);
        principal.keep(2);
        m_plane = Matrix::Zero(scaled.rows(), 2);
        m_plane.leftCols(principal.axes.cols()) = principal.project(scaled);
        m_found = findStates(m_plane, scaled);

        m_byPeople = std::ranges::count(pick(training.labels, rows), Quality::Bad) > 0;
        std::vector<bool> anomalous(rows.size());
        for (std::size_t i = 0; i < rows.size(); ++i)
            anomalous[i] = m_byPeople ? training.labels[rows[i]] == Quality::Bad
                                      : m_found.states[i] != MachineState::Steady;
        const Rows normal = rowsWhere(rows.size(), [&](std::size_t i) { return !anomalous[i]; });
        if (normal.size() < fewestHybridRows / 2)
            throw Error(Tr::tr("Only %1 samples of the training period are steady and healthy. "
                               "Choose a run that goes on for longer after the start-up.")
                            .arg(normal.size()));
        m_usual = Scaling(scaled(normal, Eigen::all), Scaling::Kind::Standard);
        fitMembers(scaled, anomalous, training.seed, progress);

        // Healthy running has its outliers too, and the threshold must let them pass.
        const Rows healthy = rowsWhere(rows.size(), [&](std::size_t i) {
            return !anomalous[i] || (!m_byPeople && m_found.states[i] == MachineState::Outlier);
        });
        std::vector<bool> taught = pick(anomalous, healthy);
        taught.flip();
        crossValidate(scaled(healthy, Eigen::all), taught, false, training.seed);
    }

    void recalibrate(const Series& good, std::uint64_t seed) override
    {
        const Matrix scaled = scaledOf(samplesAt(good, usableRows(good)));
        m_usual = Scaling(scaled, Scaling::Kind::Standard);
        for (HybridMember& member : m_members)
            member.fit(scaled, seed);
        crossValidate(scaled, std::vector(scaled.rows(), true), true, seed);
    }

    Trace score(const Series& history) const override
    {
        Trace trace(history.size());
        const Rows rows = Segments(history.time, history.values, 1).rows;
        const Matrix scaled = scaledOf(samplesAt(history, rows));
        const Column votes = scoresOf(scaled);
        const Matrix blame = m_usual.apply(scaled).cwiseAbs2();
        Column parts(history.values.size());
        for (std::size_t i = 0; i < rows.size(); ++i) {
            trace.score[rows[i]] = votes[i];
            for (std::size_t c = 0; c < m_columns.size(); ++c)
                parts[m_columns[c]] = blame(i, c);
            trace.setDrivers(rows[i], parts);
        }
        return trace;
    }

    QStringList warnings() const override
    {
        if (m_found.hasTransient || m_byPeople)
            return {};
        return {
            Tr::tr("The training period has no start-up, so only its outliers "
                   "served as anomalies. A run that includes the start-up gives better weights.")};
    }

    Findings findings(const Signals& signals) const override
    {
        Finding states{.title = Tr::tr("1. States of the run"),
                       .xTitle = Tr::tr("First principal component"),
                       .yTitle = Tr::tr("Second principal component"),
                       .curves = {{.name = Tr::tr("Steady"), .dots = true},
                                  {.name = Tr::tr("Transient"), .dots = true},
                                  {.name = Tr::tr("Outlying"), .dots = true}}};
        states.text =
            Tr::tr("Check that start-up and steady running are told apart. Signals used: %1.")
                .arg(namesOf(pick(signals, m_columns)).mid(0, 8).join(", ")) +
            ' ' + warnings().join(' ');
        for (const std::size_t i : descendingOrder(columnOf(
                 allRows(m_plane.rows()), [this](std::size_t row) { return -m_plane(row, 0); }))) {
            states.curves[std::size_t(m_found.states[i])].x.push_back(m_plane(i, 0));
            states.curves[std::size_t(m_found.states[i])].y.push_back(m_plane(i, 1));
        }
        const QString source = m_byPeople ? Tr::tr("Against people's labels.")
                                          : Tr::tr("Against labels from clustering. This shows "
                                                   "agreement with those, not accuracy.");
        Finding weights{
            Tr::tr("2. Members and weights"),
            Tr::tr("On the validation fifth.") + ' ' + source,
            {{Tr::tr("Member"), Tr::tr("Balance (F1)"), Tr::tr("Weight"), Tr::tr("Settings")}}};
        Finding tested{Tr::tr("3. Confusion matrices"),
                       Tr::tr("On the test fifth.") + ' ' + source,
                       {{Tr::tr("Member"), Tr::tr("Caught"), Tr::tr("Missed"), Tr::tr("False"),
                         Tr::tr("Passed")}}};
        for (std::size_t i = 0; i < m_tested.size(); ++i) {
            const bool member = i < m_members.size();
            tested.table.rows.push_back({member ? m_members[i].name() : Tr::tr("Vote"),
                                         m_tested[i][0], m_tested[i][1], m_tested[i][2],
                                         m_tested[i][3]});
            if (member)
                weights.table.rows.push_back(
                    {m_members[i].name(), m_f1[i], m_weights[i], m_members[i].settingsText()});
        }
        return {states, weights, tested};
    }

    void serialize(Archive& archive) override
    {
        // A model of format 1 has only the vote.
        if (archive.loading())
            m_continuous = false;
        archive("continuous", m_continuous)("limit", m_limit);
        archive("columns", m_columns)("scaling", m_scaling)("usual", m_usual)("members", m_members)(
            "weights", m_weights);
        archive("plane", m_plane)("found", m_found)("byPeople", m_byPeople)("f1", m_f1)("tested",
                                                                                        m_tested);
    }

private:
    static constexpr double majority = 0.5;

    void crossValidate(const Matrix& healthy, const std::vector<bool>& taught, bool setsCuts,
                       std::uint64_t seed)
    {
        std::vector<Column> sums;
        for (std::size_t m = 0; m < m_members.size(); ++m) {
            const std::vector<Column> loads =
                m_members[m].crossValidate(healthy, taught, setsCuts, seed);
            sums.resize(loads.size());
            for (std::size_t block = 0; block < loads.size(); ++block)
                addWeighted(sums[block], loads[block], m_weights[m]);
        }
        m_limit = positiveOr(thresholdFrom(sums), 1);
    }

    Column scoresOf(const Matrix& scaled) const
    {
        if (!m_continuous)
            return votesOn(scaled);
        Column sums;
        for (std::size_t m = 0; m < m_members.size(); ++m)
            addWeighted(sums, m_members[m].loads(scaled), m_weights[m] / m_limit);
        return sums;
    }

    Matrix scaledOf(const Matrix& samples) const
    {
        return m_scaling.apply(samples(Eigen::all, m_columns));
    }

    Column votesOn(const Matrix& scaled) const
    {
        Column votes(scaled.rows());
        for (std::size_t m = 0; m < m_members.size(); ++m) {
            const std::vector<bool> flags = m_members[m].flags(scaled);
            for (std::size_t i = 0; i < votes.size(); ++i)
                votes[i] += flags[i] ? m_weights[m] : 0;
        }
        return votes;
    }

    void fitMembers(const Matrix& scaled, const std::vector<bool>& anomalous, std::uint64_t seed,
                    const Progress& progress)
    {
        // Stratified 60/20/20, each part ordered by class so that the folds are stratified too.
        Rng random(seed);
        Rows shuffled = sampleRows(anomalous.size(), anomalous.size(), random);
        std::stable_partition(shuffled.begin(), shuffled.end(),
                              [&](std::size_t i) { return anomalous[i]; });
        std::array<Rows, 3> parts;
        for (std::size_t i = 0; i < shuffled.size(); ++i)
            parts[std::array{0, 1, 0, 2, 0}[i % 5]].push_back(shuffled[i]);
        const auto rowsOf = [&](std::size_t part) {
            return Matrix(scaled(parts[part], Eigen::all));
        };
        const auto record = [&](const std::vector<bool>& flags) {
            const Confusion counts = confusionOf(flags, pick(anomalous, parts[2]));
            m_tested.push_back({counts.caught, counts.missed, counts.falseAlarms, counts.passed});
        };

        const QStringList names{"lof", "ocsvm", "autoencoder"};
        for (int kind = 0; kind < names.size(); ++kind) {
            if (m_vote != "all" && m_vote != names[kind])
                continue;
            const HybridMember& member = m_members.emplace_back(
                HybridMember::search(HybridMember::Kind(kind), rowsOf(0), pick(anomalous, parts[0]),
                                     seed, progress.part(kind / 3.0, (kind + 1) / 3.0)));
            m_f1.push_back(confusionOf(member.flags(rowsOf(1)), pick(anomalous, parts[1])).f1());
            record(member.flags(rowsOf(2)));
        }
        m_weights = voteWeights(m_f1);
        std::vector<bool> voted;
        for (const double vote : votesOn(rowsOf(2)))
            voted.push_back(vote > majority);
        record(voted);
    }

    QString m_vote;
    bool m_continuous;
    double m_limit = 1;
    Rows m_columns;
    Scaling m_scaling;
    Scaling m_usual;
    std::vector<HybridMember> m_members;
    Column m_weights;

    // What the factory stage found.
    Matrix m_plane;
    FoundStates m_found;
    bool m_byPeople = false;
    Column m_f1;
    std::vector<Column> m_tested; ///< For each member, and for the vote.
};

} // namespace

DetectorSpec hybridSpec()
{
    return {"hybrid",
            DataKind::History,
            Tr::tr("For a machine with an acceptance run from start-up to steady state: three "
                   "methods vote on every sample, and can be recalibrated on site."),
            {Setting::choice("vote", Tr::tr("Who votes"),
                             Tr::tr("All three members, or one alone for comparison."),
                             {"all", "lof", "ocsvm", "autoencoder"}),
             Setting::choice("score", Tr::tr("Score"),
                             Tr::tr("The members' scores together, or the published vote, which "
                                    "has only a few values."),
                             {"continuous", "vote"})},
            createDetector<Hybrid>,
            {"score=vote", "vote=lof", "vote=ocsvm", "vote=autoencoder"}};
}

} // namespace lg
