#include "core/detectors/histories/input_windows.h"

#include "core/data/progress.h"
#include "core/detectors/histories/segments.h"

namespace lg {
namespace {

/// Each input's recent level and its level over the older part of the window.
Matrix conditionsOf(const Matrix& windows)
{
    const Eigen::Index inputs = windows.cols() / InputWindows::blocks;
    Matrix conditions = Matrix::Zero(windows.rows(), 2 * inputs);
    for (int block = 0; block < 3; ++block)
        conditions.leftCols(inputs) += windows.middleCols(block * inputs, inputs) / 3;
    for (int block = 3; block < InputWindows::blocks; ++block)
        conditions.rightCols(inputs) +=
            windows.middleCols(block * inputs, inputs) / (InputWindows::blocks - 3);
    return conditions;
}

double distanceTo(const Neighbours& seen, const Matrix& conditions, std::size_t row)
{
    return mean(
        columnOf(seen.nearest(conditions.row(row).data(), 5), &Neighbours::Neighbour::distance));
}

} // namespace

InputWindows::InputWindows(const Series& history, std::size_t length)
    : m_step(history.typicalStep())
{
    for (std::size_t block = 0; block <= blocks; ++block) {
        const double growth = (std::pow(1.6, block) - 1) / (std::pow(1.6, blocks) - 1);
        m_edges.push_back(block + std::size_t(growth * double(length - blocks)));
    }
    const Rows known = Segments(history.time, history.values, m_step).rows;
    for (const Column& input : std::span(history.values).subspan(1)) {
        m_centre.push_back(mean(pick(input, known)));
        m_spread.push_back(spreadOf(pick(input, known)));
    }
}

InputWindows::Batch InputWindows::cut(const Series& history) const
{
    const auto signals = std::span(history.values).subspan(1);
    const Segments segments(history.time, signals, m_step);
    const Rows ends = rowsWhere(
        segments.size(), [&](std::size_t i) { return segments.age[i] + 1 >= m_edges.back() / 4; });
    Batch batch{pick(segments.rows, ends), Matrix(ends.size(), blocks * inputs())};
    for (int input = 0; input < inputs(); ++input) {
        const Column values = pick(signals[input], segments.rows);
        for (std::size_t i = 0; i < ends.size(); ++i) {
            const std::size_t age = segments.age[ends[i]];
            const auto newest = values.begin() + std::ptrdiff_t(ends[i]) + 1;
            double level = 0;
            for (int block = 0; block < blocks; ++block) {
                const std::size_t to = std::min(m_edges[block + 1], age + 1);
                if (m_edges[block] < to)
                    level = std::reduce(newest - to, newest - m_edges[block]) /
                            double(to - m_edges[block]);
                batch.windows(i, (blocks - 1 - block) * inputs() + input) =
                    float(std::clamp((level - m_centre[input]) / m_spread[input], -1e3, 1e3));
            }
        }
    }
    return batch;
}

Column Novelty::fit(const Matrix& windows, const Rows& folds, Rng& random)
{
    const Rows sample = sampleRows(windows.rows(), 3000, random);
    const Matrix conditions = conditionsOf(windows);
    m_seen = Neighbours(conditions(sample, Eigen::all));
    Column heldOut(folds.size());
    parallelFor(std::ranges::max(folds) + 1, [&](std::size_t fold) {
        Rows elsewhere = sample;
        std::erase_if(elsewhere, [&](std::size_t row) { return folds[row] == fold; });
        const Neighbours others(conditions(elsewhere, Eigen::all));
        for (const std::size_t row :
             rowsWhere(folds.size(), [&](std::size_t r) { return folds[r] == fold; }))
            heldOut[row] = distanceTo(others, conditions, row);
    });
    m_usual = quantile(heldOut, 0.9);
    return columnOf(heldOut, [this](double distance) { return std::max(0.0, distance - m_usual); });
}

Column Novelty::of(const Matrix& windows) const
{
    const Matrix conditions = conditionsOf(windows);
    return columnOf(allRows(windows.rows()), [&](std::size_t row) {
        return std::fmax(0.0, distanceTo(m_seen, conditions, row) - m_usual);
    });
}

} // namespace lg
