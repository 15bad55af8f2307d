#include "core/workflow/units/explaining.h"

#include "core/detectors/signature.h"
#include "core/store/units.h"

namespace lg {

void diagnoseUnits(Workspace& workspace, const UnitBoard& board, const Rows& rows,
                   const std::function<void(std::size_t, const Diagnosis&)>& visit,
                   const Progress& progress)
{
    constexpr std::size_t batch = 512;
    const bool anyFaults = std::ranges::any_of(board.judges(), [](const Judge& judge) {
        return judge.model && judge.model->profileDetector().knowsFaults();
    });
    for (std::size_t first = 0; first < rows.size(); first += batch) {
        progress.report(double(first) / double(rows.size()));
        const auto part = std::span(rows).subspan(first, std::min(batch, rows.size() - first));
        std::vector<Diagnosis> found(part.size());
        std::vector<Verdict> byScore(part.size());
        for (std::size_t i = 0; i < part.size(); ++i) {
            const Judgement judged = board.judgementOf(part[i]);
            found[i].reason = judged.reason();
            byScore[i] = std::isnan(judged.score) || board.units->isArchived(part[i])
                             ? Verdict::Unscored
                             : judged.byScore;
        }
        const Rows open = rowsWhere(part.size(), [&](std::size_t i) {
            return byScore[i] != Verdict::Unscored && (anyFaults || byScore[i] != Verdict::Pass);
        });
        const std::vector<Unit> units = board.units->at(pick(Rows(part.begin(), part.end()), open));
        const std::vector<Series> curves = loadCurves(workspace, units);
        parallelFor(open.size(), [&](std::size_t k) {
            const Judge& judge = board.judgeOf(part[open[k]]);
            Diagnosis& diagnosis = found[open[k]];
            if (byScore[open[k]] != Verdict::Pass)
                diagnosis.reason = viewTest(judge, units[k], curves[k]).reason.sentence;
            if (anyFaults)
                diagnosis.fault =
                    judge.model->profileDetector().likelyFault(judge.model->prepared(curves[k]));
        });
        for (std::size_t i = 0; i < part.size(); ++i)
            visit(part[i], found[i]);
    }
}

std::vector<FlaggedGroup> groupFlagged(Workspace& workspace, const UnitBoard& board,
                                       const Progress& progress)
{
    constexpr std::size_t mostUnits = 400;
    constexpr std::size_t mostGroups = 20;
    Rows flagged;
    for (std::size_t row = board.units->size(); row-- > 0 && flagged.size() < mostUnits;) {
        if (board.verdictOf(row) == Verdict::Fail && board.isUsable(row) && board.isOwn(row) &&
            board.qualityOf(row) == Quality::None &&
            board.judgementOf(row).byScore == Verdict::Fail)
            flagged.push_back(row);
    }
    const std::vector<Series> curves = loadCurves(workspace, board.units->at(flagged));
    std::vector<Column> signatures(curves.size());
    parallelFor(
        curves.size(),
        [&](std::size_t i) {
            const Series curve = board.judge.model->prepared(curves[i]);
            signatures[i] = signatureOf(curve, board.judge.model->profileDetector().explain(curve));
        },
        progress.part(0, 0.5));

    std::vector<FlaggedGroup> groups;
    for (const Rows& members : groupsOfAlike(signatures)) {
        if (members.size() < 2 || groups.size() == mostGroups)
            break;
        progress.report(0.5 + 0.5 * double(groups.size()) / mostGroups);
        groups.push_back(
            {pick(flagged, members),
             viewTest(board.judge, board.units->at(flagged[members[0]]), curves[members[0]])});
    }
    return groups;
}

std::vector<Series> curvesOf(Workspace& workspace, const UnitBoard& board,
                             const FlaggedGroup& group, std::size_t most)
{
    Rows rows(std::min(most, group.rows.size()));
    for (std::size_t i = 0; i < rows.size(); ++i)
        rows[i] = group.rows[i * group.rows.size() / rows.size()];
    return loadCurves(workspace, board.units->at(rows));
}

} // namespace lg
