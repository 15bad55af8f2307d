#include "core/detectors/profiles/label_learner.h"

#include <Eigen/Cholesky>

#include <array>

namespace lg {
namespace {

constexpr std::size_t learnerFolds = 8;
constexpr double undecidedVote = 0.45;

double logistic(double logOdds)
{
    return 1 / (1 + std::exp(-logOdds));
}

/// Ridge regression through the origin, solved in the smaller of its two forms.
RowVector ridgeWeights(const Eigen::MatrixXf& x, const Eigen::VectorXf& y, float ridge)
{
    const bool tall = x.rows() > x.cols();
    const Eigen::MatrixXf z = tall ? x : Eigen::MatrixXf(x.transpose());
    Eigen::MatrixXf gram = z.transpose() * z;
    gram.diagonal().array() += ridge;
    const Eigen::VectorXf solved = gram.llt().solve(tall ? Eigen::VectorXf(x.transpose() * y) : y);
    return tall ? solved : Eigen::VectorXf(z * solved);
}

} // namespace

double LabelLearner::Fold::vote(const RowVector& features, const RowVector& whitened) const
{
    if (weights.size() == 0)
        return undecidedVote;
    return (forest.meanLeaf(features.data()) +
            std::clamp(bias + weights.dot(whitened), -0.5, 1.5)) /
           2;
}

LabelLearner::Fold LabelLearner::fitFold(const Lessons& lessons, const Rows& rows, int trees,
                                         std::uint64_t seed)
{
    Fold fold;
    Column good;
    for (const std::size_t row : rows)
        good.push_back(lessons.bad[row] ? missing : lessons.oddness[row]);
    fold.familiar = std::fmax(quantile(good, 0.97), -1);
    if (rows.empty())
        return fold;
    Rng random(seed);
    fold.forest = growExtraTrees(lessons.features, rows, lessons.bad, trees, random);
    const Eigen::MatrixXf x = lessons.whitened(rows, Eigen::all);
    Eigen::VectorXf y(rows.size());
    std::ranges::transform(rows, y.begin(),
                           [&](std::size_t row) { return lessons.bad[row] ? 1.F : 0.F; });
    const RowVector centre = x.colwise().mean();
    fold.weights = ridgeWeights(x.rowwise() - centre, y.array() - y.mean(), 0.05F);
    fold.bias = y.mean() - fold.weights.dot(centre);
    return fold;
}

Column LabelLearner::fit(const Lessons& lessons, const Rows& taught, int trees, std::uint64_t seed,
                         const Progress& progress)
{
    // Units made one after another are alike, and would give each other away. So each class is
    // dealt out in runs, two to a fold.
    std::array<Rows, 2> classes;
    for (const std::size_t row : taught)
        classes[lessons.bad[row] ? 1 : 0].push_back(row);
    m_rarerCount = double(std::min(classes[0].size(), classes[1].size()));
    Rows foldOf(lessons.bad.size(), learnerFolds);
    for (Rows& rows : classes) {
        std::ranges::sort(rows);
        const std::size_t runs = std::min(rows.size(), 2 * learnerFolds);
        for (std::size_t i = 0; i < rows.size(); ++i)
            foldOf[rows[i]] = i * runs / rows.size() % learnerFolds;
    }

    m_folds.resize(taught.empty() ? 0 : learnerFolds);
    parallelFor(
        m_folds.size(),
        [&](std::size_t fold) {
            Rows others = taught;
            std::erase_if(others, [&](std::size_t row) { return foldOf[row] == fold; });
            m_folds[fold] = fitFold(lessons, others, trees / int(learnerFolds), seed * 100 + fold);
        },
        progress);

    const Column votes = columnOf(taught, [&](std::size_t row) {
        return m_folds[foldOf[row]].vote(lessons.features.row(row), lessons.whitened.row(row));
    });
    calibrate(votes, pick(lessons.bad, taught));
    Column chances(foldOf.size(), missing);
    for (std::size_t i = 0; i < taught.size(); ++i)
        chances[taught[i]] =
            combine(votes[i], lessons.oddness[taught[i]], m_folds[foldOf[taught[i]]].familiar);
    for (std::size_t row = 0; row < chances.size(); ++row) {
        if (foldOf[row] == learnerFolds)
            chances[row] =
                chance(lessons.features.row(row), lessons.whitened.row(row), lessons.oddness[row]);
    }
    return chances;
}

/// Platt scaling by Newton's method, with a normal prior that keeps few or separable labels from
/// giving a flat or an upright curve.
void LabelLearner::calibrate(const Column& votes, const std::vector<bool>& bad)
{
    const Eigen::Vector2d prior(12, 0);
    const Eigen::Vector2d precision(1 / square(3), 1);
    Eigen::Vector2d fitted = prior;
    for (int step = 0; step < 50; ++step) {
        Eigen::Vector2d gradient = precision.cwiseProduct(prior - fitted);
        Eigen::Matrix2d curvature = precision.asDiagonal();
        for (std::size_t i = 0; i < votes.size(); ++i) {
            const Eigen::Vector2d x(votes[i] - undecidedVote, 1);
            const double p = logistic(fitted.dot(x));
            gradient += ((bad[i] ? 1 : 0) - p) * x;
            curvature += std::max(p * (1 - p), 0.01) * x * x.transpose();
        }
        fitted += curvature.llt().solve(gradient);
    }
    m_slope = std::max(fitted[0], 1.0);
    m_intercept = fitted[1];
}

double LabelLearner::combine(double vote, double oddness, double familiar) const
{
    const double trust = 1 - std::exp(-m_rarerCount / 2.5);
    const double learnt =
        logistic(std::lerp(oddness, m_slope * (vote - undecidedVote) + m_intercept, trust));
    const double unknownFault = trust * 0.9 * logistic(1.5 * (oddness - familiar - 2));
    return learnt + (1 - learnt) * unknownFault;
}

double LabelLearner::chance(const RowVector& features, const RowVector& whitened,
                            double oddness) const
{
    if (m_folds.empty())
        return logistic(oddness);
    return combine(meanVote(features, whitened), oddness, mean(columnOf(m_folds, &Fold::familiar)));
}

double LabelLearner::meanVote(const RowVector& features, const RowVector& whitened) const
{
    return mean(columnOf(m_folds, [&](const Fold& fold) { return fold.vote(features, whitened); }));
}

bool LabelLearner::objects(const RowVector& features, const RowVector& whitened) const
{
    return m_rarerCount > 0 &&
           m_slope * (meanVote(features, whitened) - undecidedVote) + m_intercept > -1;
}

} // namespace lg
