#include "core/workflow/units/similar_units.h"

#include "core/store/datasets.h"
#include "core/store/units.h"

namespace lg {

SimilarUnits::SimilarUnits(Workspace& workspace, const UnitBoard& board)
{
    const auto& all = board.labels->all();
    for (auto opinions = all.rbegin(); opinions != all.rend() && m_labelled.size() < 2000;
         ++opinions) {
        if (const auto row = board.units->rowOf(opinions->current().subject.unit);
            row && !board.units->isArchived(*row))
            m_labelled.push_back(*row);
    }
    if (!m_labelled.empty())
        m_space.emplace(loadCurves(workspace, board.units->at(m_labelled)), board.dataset.signals);
}

Rows SimilarUnits::nearest(Workspace& workspace, const UnitBoard& board, std::size_t row,
                           std::size_t count) const
{
    if (!m_space || board.units->isArchived(row))
        return {};
    const Column distances =
        m_space->distancesFrom(loadCurves(workspace, board.units->at(Rows{row})).front());
    Rows found = pick(m_labelled, descendingOrder(columnOf(distances, std::negate())));
    std::erase(found, row);
    found.resize(std::min(count, found.size()));
    return found;
}

Rows typicalGoodUnits(const UnitBoard& board, std::size_t row, std::size_t count)
{
    const UnitTable& units = *board.units;
    Rows alike;
    for (std::size_t other = 0; other < units.size(); other += units.size() / 2000 + 1) {
        if (other != row && !units.isArchived(other) &&
            units.product(other) == units.product(row) && board.qualityOf(other) != Quality::Bad &&
            board.isUsable(other))
            alike.push_back(other);
    }
    Rows good = alike;
    std::erase_if(good, [&](std::size_t other) { return board.qualityOf(other) != Quality::Good; });
    const Rows& pool = good.size() >= count ? good : alike;
    const Rows order = descendingOrder(
        columnOf(pool, [&](std::size_t other) { return -board.units->valueAt(other); }));
    Rows typical;
    for (std::size_t i = 0; i < std::min(count, pool.size()); ++i)
        typical.push_back(pool[order[i * pool.size() / (2 * count)]]);
    return typical;
}

std::vector<Series> typicalGoodCurves(Workspace& workspace, const UnitBoard& board, std::size_t row,
                                      std::size_t count)
{
    return loadCurves(workspace, board.units->at(typicalGoodUnits(board, row, count)));
}

std::vector<Series> curvesAt(Workspace& workspace, const UnitBoard& board, const Rows& rows)
{
    return loadCurves(workspace, board.units->at(rows));
}

} // namespace lg
