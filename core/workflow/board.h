#pragma once

#include "core/data/catalog.h"
#include "core/data/plant_time.h"
#include "core/data/progress.h"
#include "core/data/revisions.h"
#include "core/decision/label_book.h"
#include "core/workflow/judge.h"

namespace lg {

/// One dataset as a model sees it, with its labels and decisions: what the pages show and the
/// commands print. It never changes; a newer state is a new board, which shares what is the same.
///
/// This is what all have in common. Each is a UnitBoard or a HistoryBoard; see board_kinds.h.
struct Board
{
    Revisions revisions;
    std::vector<Dataset> datasets;
    ModelCatalog catalog;
    PlantTime plantTime;
    Dataset dataset;
    /// Where only product types have models, the first of those.
    Judge judge;
    std::shared_ptr<const LabelBook> labels = std::make_shared<LabelBook>();

    Board() = default;
    Board(const Board&) = default;
    Board(Board&&) = default;
    Board& operator=(const Board&) = default;
    Board& operator=(Board&&) = default;
    virtual ~Board() = default;

    bool hasData() const { return !dataset.name.isEmpty(); }
    /// As after its only import has been undone.
    virtual bool isEmpty() const { return true; }
    virtual QStringList products() const { return {}; }
    /// `judge`, and those of product types.
    virtual QList<Judge> judges() const { return {judge}; }
    /// Those that labels and decisions have given.
    virtual QStringList faultCodes() const { return labels->faultCodes(); }
};

using SharedBoard = std::shared_ptr<const Board>;

struct BoardChoice
{
    /// Empty for the first dataset that is not retired.
    QString dataset;
    /// As for ModelCatalog::require(). Empty for the models in service.
    QString model;
    /// Enough if it has so many of the latest units or rows; 0 for all. Of units, it then has no
    /// decisions.
    std::size_t latest = 0;
    /// Enough if it has these rows of a history. Their scores, flags and blindness are as on the
    /// board of the whole; what lies around them, and events, are not.
    Stretch period;
    bool operator==(const BoardChoice&) const = default;
};

/// Scores what is new. Of `previous`, whatever is still current is reused.
SharedBoard loadBoard(Workspace& workspace, const BoardChoice& choice, const Board& previous = {},
                      const Progress& progress = {});

} // namespace lg
