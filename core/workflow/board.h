#pragma once

#include "core/workflow/histories/history_scoring.h"

#include <QSet>

namespace lg {

struct ScoredUnits
{
    std::vector<Unit> units;
    std::vector<UnitScore> scores;
    QHash<QString, std::size_t> rowOf; ///< By Unit::uuid.
    /// The rows of tests after which their unit was tested again.
    QSet<std::size_t> superseded;
    QStringList products;
    QStringList lots;

    std::size_t size() const { return units.size(); }
};

/// The decision that stands on each Subject::key().
using DecisionBook = QHash<QString, Decision>;

/// One dataset as a model sees it, with its labels and decisions: what the pages show and the
/// commands print. It never changes; a newer state is a new Board, which shares what is the same.
struct Board
{
    Revisions revisions;
    std::vector<Dataset> datasets;
    ModelCatalog catalog;

    Dataset dataset;
    /// Where only product types have models, the first of those.
    Judge judge;
    /// For product types that have a model of their own, or none.
    QHash<QString, Judge> productJudges;
    std::shared_ptr<const ScoredUnits> units = std::make_shared<ScoredUnits>();
    std::shared_ptr<const ScoredHistory> history = std::make_shared<ScoredHistory>();
    std::shared_ptr<const Alarms> alarms = std::make_shared<Alarms>();
    /// The alarms and the blind events, by their start.
    std::shared_ptr<const std::vector<Event>> events = std::make_shared<std::vector<Event>>();
    std::shared_ptr<const LabelBook> labels = std::make_shared<LabelBook>();
    std::shared_ptr<const DecisionBook> decisions = std::make_shared<DecisionBook>();

    bool hasData() const { return !dataset.name.isEmpty(); }
    /// As after its only import has been undone.
    bool isEmpty() const { return units->size() == 0 && history->series->size() == 0; }
    bool isHistory() const { return dataset.kind == DataKind::History; }

    // By row of `units`.
    const Judge& judgeOf(std::size_t row) const;
    Judgement judgementOf(std::size_t row) const;
    Verdict verdictOf(std::size_t row) const { return judgementOf(row).verdict; }
    Quality qualityOf(std::size_t row) const { return labels->qualityOf(units->units[row].uuid); }
    const Decision* decisionOf(std::size_t row) const;
    /// The rows that `judge` scores.
    Rows ownRows() const;

    /// A history's score in this row, after any filter that the threshold acts on.
    double sampleScore(std::size_t row) const;
    Verdict sampleVerdict(std::size_t row) const;
    /// The stretch as an event, whether or not it is one.
    Event eventOver(const Stretch& stretch) const;

    // An event moves with the threshold, so it takes the newest record on a stretch that overlaps
    // it. Seeing to a sensor does not settle an alarm, nor the other way round.
    const Decision* decisionOn(const Event& event) const;
    const Opinions* opinionsOn(const Stretch& stretch) const;
};

struct BoardChoice
{
    /// Empty for the first dataset that is not retired.
    QString dataset;
    /// As for ModelCatalog::require(). Empty for the models in service.
    QString model;
    /// Only so many of the latest units; 0 for all.
    std::size_t latest = 0;

    bool operator==(const BoardChoice&) const = default;
};

/// Scores what is new. Of `previous`, whatever is still current is reused.
Board loadBoard(Workspace& workspace, const BoardChoice& choice, const Board& previous = {},
                const Progress& progress = {});

} // namespace lg
