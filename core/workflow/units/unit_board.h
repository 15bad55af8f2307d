#pragma once

#include "core/workflow/board.h"
#include "core/workflow/units/scored_units.h"

namespace lg {

/// The board of a dataset of test curves. Its functions go by row of `units`.
struct UnitBoard : Board
{
    /// For product types that have a model of their own, or none.
    QHash<QString, Judge> productJudges;
    std::shared_ptr<const ScoredUnits> units = std::make_shared<ScoredUnits>();
    std::shared_ptr<const LabelsByRow> labelsByRow = std::make_shared<LabelsByRow>();
    std::shared_ptr<const UnitActions> actions = std::make_shared<UnitActions>();

    UnitBoard() = default;
    explicit UnitBoard(const Board& common) : Board(common) {}

    bool isEmpty() const override { return units->size() == 0; }
    QStringList products() const override { return units->products(); }
    QList<Judge> judges() const override { return QList{judge} + productJudges.values(); }
    QStringList faultCodes() const override;

    const Judge& judgeOf(std::size_t row) const;
    UnitScore scoreOf(std::size_t row) const;
    Judgement judgementOf(std::size_t row) const;
    Verdict verdictOf(std::size_t row) const { return units->gradeAt(row).verdict; }
    bool isUsable(std::size_t row) const { return units->gradeAt(row).usable; }
    /// Null if it has no label.
    const Opinions* opinionsOf(std::size_t row) const { return (*labelsByRow)[row]; }
    Quality qualityOf(std::size_t row) const { return lg::qualityOf(opinionsOf(row)); }
    /// The decision that stands.
    Action actionOf(std::size_t row) const
    {
        return row < actions->byRow.size() ? actions->byRow[row] : Action::None;
    }
    bool isDecided(std::size_t row) const { return actionOf(row) != Action::None; }
    /// Whether `judge` scores it.
    bool isOwn(std::size_t row) const { return !units->isArchived(row) && &judgeOf(row) == &judge; }
    Rows ownRows() const;
};

class BoardLoader;
UnitBoard loadUnitBoard(BoardLoader& loader, const Progress& progress);

} // namespace lg
