#include "core/detectors/hybrid/member.h"

#include <numeric>

namespace lg {

std::vector<HybridMember> HybridMember::gridOf(Kind kind)
{
    std::vector<HybridMember> grid;
    const auto add = [&](int count, int batch, double outside, double gamma = 0,
                         Kernel kernel = Kernel::Rbf) {
        HybridMember& point = grid.emplace_back();
        std::tie(point.m_kind, point.m_count, point.m_batch, point.m_outside, point.m_gamma,
                 point.m_kernel) = std::tuple(kind, count, batch, outside, gamma, kernel);
    };
    switch (kind) {
    case Kind::Lof:
        for (const int neighbours : {20, 10, 30, 5, 40}) {
            for (const double contamination : {0.01, 0.015, 0.02, 0.025, 0.03})
                add(neighbours, 0, contamination);
        }
        break;
    case Kind::Svm:
        for (const double nu : {0.015, 0.025, 0.035, 0.045}) {
            for (const double gamma : {1.0, 0.9, 0.8, 0.7, 0.6, 0.5, 0.1, 0.09, 0.08, 0.07, 0.06,
                                       0.05, 0.04, 0.03, 0.02, 0.01, 0.005, 0.001}) {
                add(0, 0, nu, gamma, Kernel::Rbf);
                add(0, 0, nu, gamma, Kernel::Polynomial);
            }
            add(0, 0, nu, 1, Kernel::Linear);
        }
        break;
    case Kind::Autoencoder:
        for (const int epochs : {15, 10, 5}) {
            for (const int batch : {10, 20, 30, 40})
                add(epochs, batch, 0.02);
        }
    }
    return grid;
}

HybridMember HybridMember::search(Kind kind, const Matrix& rows, const std::vector<bool>& anomalous,
                                  std::uint64_t seed, const Progress& progress)
{
    constexpr std::size_t folds = 5;
    const auto normalOutside = [&](std::size_t fold) {
        return Matrix(
            rows(rowsWhere(anomalous.size(),
                           [&](std::size_t i) { return !anomalous[i] && i % folds != fold; }),
                 Eigen::all));
    };
    const std::vector<HybridMember> grid = gridOf(kind);
    Column f1(grid.size());
    parallelFor(
        grid.size(),
        [&](std::size_t point) {
            for (std::size_t fold = 0; fold < folds; ++fold) {
                HybridMember tried = grid[point];
                tried.fit(normalOutside(fold), seed);
                const Rows heldOut =
                    rowsWhere(anomalous.size(), [&](std::size_t i) { return i % folds == fold; });
                f1[point] += std::fmax(
                    0, confusionOf(tried.flags(rows(heldOut, Eigen::all)), pick(anomalous, heldOut))
                           .f1());
            }
        },
        progress);
    HybridMember best = grid[std::ranges::max_element(f1) - f1.begin()];
    best.fit(normalOutside(folds), seed);
    return best;
}

void HybridMember::createMethod(int columns)
{
    // Table 10 has 7 - 4 - 2 - 4 - 7.
    const int hidden = columns / 2 + 1;
    if (m_kind == Kind::Lof)
        m_method = makeLocalOutlierFactor(m_count);
    else if (m_kind == Kind::Svm)
        m_method = makeOneClassSvm(m_outside, m_gamma, m_kernel);
    else
        m_method = makeAutoencoder(
            {{hidden, std::max(1, hidden / 2), hidden}, m_count, m_batch, 0.1, 1e-2});
}

void HybridMember::fit(const Matrix& normalRows, std::uint64_t seed)
{
    createMethod(int(normalRows.cols()));
    m_method->fit(normalRows, seed, {});
    m_cut = m_kind == Kind::Svm ? 0 : quantile(m_method->score(normalRows), 1 - m_outside);
}

std::vector<Column> HybridMember::crossValidate(const Matrix& healthy,
                                                const std::vector<bool>& taught, bool setsCut,
                                                std::uint64_t seed)
{
    std::vector<Column> blocks(3);
    parallelFor(blocks.size(), [&](std::size_t block) {
        const auto isInside = [&](std::size_t i) {
            return i * blocks.size() / taught.size() == block;
        };
        const Rows others =
            rowsWhere(taught.size(), [&](std::size_t i) { return taught[i] && !isInside(i); });
        HybridMember tried = *this;
        if (others.size() >= 10)
            tried.fit(healthy(others, Eigen::all), seed);
        blocks[block] =
            tried.m_method->score(healthy(rowsWhere(taught.size(), isInside), Eigen::all));
    });
    const auto middleOf = [&](double p) {
        return median(columnOf(blocks, [p](const Column& scores) { return quantile(scores, p); }));
    };
    m_typical = middleOf(0.5);
    m_reach = positiveOr(middleOf(0.99) - m_typical, 1e-6);
    if (setsCut)
        m_cut = middleOf(1 - m_outside);
    for (Column& scores : blocks)
        scores = columnOf(scores, [this](double score) { return (score - m_typical) / m_reach; });
    return blocks;
}

Column HybridMember::loads(const Matrix& rows) const
{
    return columnOf(m_method->score(rows),
                    [this](double score) { return (score - m_typical) / m_reach; });
}

std::vector<bool> HybridMember::flags(const Matrix& rows) const
{
    const Column scores = m_method->score(rows);
    std::vector<bool> flagged(scores.size());
    std::transform(scores.begin(), scores.end(), flagged.begin(),
                   [this](double score) { return score > m_cut; });
    return flagged;
}

QString HybridMember::name() const
{
    return QStringList{"lof", "ocsvm", "autoencoder"}[int(m_kind)];
}

QString HybridMember::settingsText() const
{
    if (m_kind == Kind::Lof)
        return Tr::tr("%1 neighbours, %2 outside")
            .arg(shownCount(m_count), shownPercent(m_outside));
    if (m_kind == Kind::Svm)
        return QString("%1, γ %2, ν %3")
            .arg(QStringList{"rbf", "linear", "poly"}[int(m_kernel)], shownNumber(m_gamma),
                 shownNumber(m_outside));
    return Tr::tr("%1 epochs, batches of %2").arg(m_count).arg(m_batch);
}

void HybridMember::serialize(Archive& archive)
{
    archive("kind", m_kind)("count", m_count)("batch", m_batch)("outside", m_outside)(
        "gamma", m_gamma)("kernel", m_kernel)("cut", m_cut)("typical", m_typical)("reach", m_reach);
    if (archive.loading())
        createMethod(0);
    archive("method", *m_method);
}

Confusion confusionOf(const std::vector<bool>& flags, const std::vector<bool>& anomalous)
{
    Confusion counts;
    for (std::size_t i = 0; i < flags.size(); ++i)
        counts.add(flags[i], anomalous[i]);
    return counts;
}

Column voteWeights(const Column& f1)
{
    const Column known = columnOf(f1, [](double value) { return std::fmax(0, value); });
    const double sum = std::reduce(known.begin(), known.end());
    return columnOf(known,
                    [&](double value) { return sum > 0 ? value / sum : 1 / double(f1.size()); });
}

} // namespace lg
