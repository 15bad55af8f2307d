#include "core/workflow/deciding.h"

#include "core/store/records.h"

#include <cmath>

namespace lg {

Decision decisionOn(const Subject& subject, double score, Verdict verdict, const Judge& judge)
{
    return {.subject = subject,
            .model = judge.uuid(),
            .score = score,
            .threshold = judge.threshold.value,
            .verdict = verdict,
            .costs = judge.threshold.costs};
}

Decision decisionOnUnit(Workspace& workspace, const Dataset& dataset, const Unit& unit,
                        const QString& model)
{
    const ModelCatalog catalog = loadModelCatalog(workspace);
    const ModelInfo* info =
        model.isEmpty() ? modelFor(catalog, dataset, unit.product) : &catalog.require(model);
    const Judge judge = info ? loadJudge(workspace, *info) : Judge();
    if (judge.model)
        judge.model->requireFit(dataset);
    const double score = scoreUnits(workspace, judge, {&unit, 1}).front().value;
    return decisionOn({unit.uuid}, score, judge.threshold.verdictFor(score), judge);
}

Decision decisionOnStretch(const Board& board, const Stretch& stretch)
{
    const Event event = eventOver(stretch, *board.history, *board.alarms);
    const auto flags = board.alarms->flags.begin();
    const bool flagged =
        std::find(flags + event.rows.begin, flags + event.rows.end, true) != flags + event.rows.end;
    return decisionOn({{}, stretch}, event.peak,
                      flagged                  ? Verdict::Fail
                      : std::isnan(event.peak) ? Verdict::Unscored
                                               : Verdict::Pass,
                      board.judge);
}

void recordDecision(Workspace& workspace, const Dataset& dataset, const Decision& decision)
{
    QStringList allowed;
    for (const Action action : actionsFor(dataset.kind))
        allowed << keyOf(action);
    if (decision.action != Action::None && !allowed.contains(keyOf(decision.action)))
        throw UsageError(Tr::tr("\"%1\" is not known here. Use one of: %2.")
                             .arg(keyOf(decision.action), allowed.join(", ")));
    if (decision.stamp.person.trimmed().isEmpty())
        throw UsageError(Tr::tr("A decision needs the name of the person who takes it."));
    appendDecision(workspace, dataset.name, decision);
}

bool overridesModel(const Decision& decision)
{
    if (decision.verdict == Verdict::Fail)
        return decision.action == Action::Release || decision.action == Action::KeepRunning;
    return decision.verdict == Verdict::Pass &&
           (decision.action == Action::Rework || decision.action == Action::Scrap);
}

} // namespace lg
