#include "core/workflow/suggesting.h"

namespace lg {

std::vector<Suggestion> suggestUnits(Workspace& /*workspace*/, const Board& board,
                                     const SuggestRequest& request, const Progress& /*progress*/)
{
    std::vector<Suggestion> found;
    for (const std::size_t row :
         descendingOrder(columnOf(board.units->scores, &UnitScore::value))) {
        if (found.size() < request.count && board.qualityOf(row) == Quality::None &&
            !request.passed.contains(row))
            found.push_back({row, Origin::Suggested, Tr::tr("Unusual")});
    }
    return found;
}

Rows typicalGoodUnits(const Board& board, std::size_t row, std::size_t count)
{
    const auto& units = board.units->units;
    Rows alike;
    for (std::size_t other = 0; other < units.size(); other += units.size() / 2000 + 1) {
        if (other != row && units[other].product == units[row].product &&
            board.qualityOf(other) != Quality::Bad)
            alike.push_back(other);
    }
    Rows good = alike;
    std::erase_if(good, [&](std::size_t other) { return board.qualityOf(other) != Quality::Good; });
    const Rows& pool = good.size() >= count ? good : alike;
    const Rows order = descendingOrder(
        columnOf(pool, [&](std::size_t other) { return -board.units->scores[other].value; }));
    Rows typical;
    for (std::size_t i = 0; i < std::min(count, pool.size()); ++i)
        typical.push_back(pool[order[i * pool.size() / (2 * count)]]);
    return typical;
}

} // namespace lg
