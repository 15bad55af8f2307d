#include "core/workflow/units/unit_board.h"

#include "core/store/caches.h"
#include "core/store/records.h"
#include "core/store/units.h"
#include "core/workflow/board_loader.h"

namespace lg {
namespace {

QHash<QString, Judge> productJudgesOf(const BoardLoader& loader, const QStringList& products)
{
    const Board& board = loader.common();
    const QString only = board.judge.model ? board.judge.model->info().product() : QString();
    QHash<QString, Judge> judges;
    for (const QString& product : products) {
        const ModelInfo* own = loader.choice().model.isEmpty()
                                   ? board.catalog.inService(board.dataset.name, product)
                                   : nullptr;
        if (own ? own->stamp.uuid != board.judge.uuid() : !only.isEmpty() && product != only)
            judges[product] = loader.judgeFor(own);
    }
    return judges;
}

/// Whether every product type that `earlier` has gets the same `trait` from its judge on both
/// boards.
bool judgesAgree(const UnitBoard& earlier, const UnitBoard& later, QString (*trait)(const Judge&))
{
    return std::ranges::all_of(earlier.products(), [&](const QString& product) {
        return trait(earlier.productJudges.value(product, earlier.judge)) ==
               trait(later.productJudges.value(product, later.judge));
    });
}

} // namespace

QStringList UnitBoard::faultCodes() const
{
    QStringList codes = labels->faultCodes() + actions->faultCodes;
    codes.removeDuplicates();
    return codes;
}

const Judge& UnitBoard::judgeOf(std::size_t row) const
{
    const auto own = productJudges.isEmpty() ? productJudges.cend()
                                             : productJudges.constFind(units->product(row));
    return own == productJudges.cend() ? judge : *own;
}

UnitScore UnitBoard::scoreOf(std::size_t row) const
{
    UnitScore score = units->scoreAt(row);
    if (!judgeOf(row).model)
        score.problem = judgeOf(row).withoutModel().problem;
    return score;
}

Judgement UnitBoard::judgementOf(std::size_t row) const
{
    return judgeOf(row).judgementOf(
        {.product = units->product(row), .archived = units->archived(row)}, scoreOf(row));
}

Rows UnitBoard::ownRows() const
{
    return rowsWhere(units->size(), [this](std::size_t row) { return isOwn(row); });
}

UnitBoard loadUnitBoard(BoardLoader& loader, const Progress& progress)
{
    UnitBoard board(loader.common());
    const auto& previous = loader.previous<UnitBoard>();
    const std::size_t latest = loader.choice().latest;
    PageCache cache(loader.workspace(), board.dataset.name, board.revisions.hiding);
    const UnitTable table = loadUnitTable(cache, *previous.units, latest, progress);
    const bool sameStart = table.firstPage() == previous.units->firstPage();
    const bool sameUnits = table.pages() == previous.units->pages();
    board.productJudges = productJudgesOf(loader, table.products());

    ScoringPlan plan{.demands = board.judge.demands};
    plan.judgeOf = [&board, &table](std::size_t row) {
        const auto own = board.productJudges.constFind(table.product(row));
        return own == board.productJudges.cend() ? &board.judge : &*own;
    };
    if (sameStart && board.judge.demands == previous.judge.demands &&
        judgesAgree(previous, board, [](const Judge& judge) { return judge.uuid(); })) {
        plan.known = previous.units.get();
        plan.sameThresholds = judgesAgree(
            previous, board, [](const Judge& judge) { return judge.threshold.stamp.uuid; });
    }
    board.units =
        sameUnits && plan.sameThresholds
            ? previous.units
            : std::make_shared<const ScoredUnits>(scoreUnits(cache, table, plan, progress));

    if (latest == 0)
        board.actions =
            previous.actions->upTo == board.revisions.decisions
                ? previous.actions
                : std::make_shared<const UnitActions>(loadUnitActions(
                      cache, *board.units, *previous.actions, board.revisions.decisions));
    board.labels = loader.labels();
    board.labelsByRow =
        sameUnits && board.labels == previous.labels
            ? previous.labelsByRow
            : std::make_shared<const LabelsByRow>(labelsByRow(*board.units, *board.labels));
    return board;
}

} // namespace lg
