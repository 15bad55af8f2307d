#include "core/workflow/records/deciding.h"

#include "core/store/catalog.h"
#include "core/store/records.h"
#include "core/workflow/histories/event_reasons.h"

#include <cmath>

namespace lg {

namespace {

Decision evidenceOn(const Subject& subject, double score, Verdict verdict, const Judge& judge,
                    const QString& reason)
{
    return {.subject = subject,
            .model = judge.uuid(),
            .score = score,
            .threshold = judge.threshold.value,
            .verdict = verdict,
            .costs = judge.threshold.costs,
            .reason = reason};
}

/// A pass needs a score in the stretch, and no blind time.
Verdict verdictOn(const Event& event, const HistoryBoard& board)
{
    if (event.isBlind())
        return Verdict::Unscored;
    bool flagged = false;
    Sight sight = Sight::Watched;
    for (std::size_t row = event.rows.begin; row < event.rows.end; ++row) {
        flagged = flagged || board.alarms->flags[row];
        if (board.history->coverage.rows[row] == Sight::Blind)
            sight = Sight::Blind;
    }
    return judgeSample(flagged, event.peak, sight);
}

} // namespace

Decision decisionOn(const UnitView& view)
{
    const Judgement& judged = view.judgement;
    Decision decision = evidenceOn({view.unit.uuid}, judged.score, judged.verdict, view.judge,
                                   view.reason.sentence);
    decision.limits = judged.readingsAsJson();
    return decision;
}

Decision decisionOnUnit(Workspace& workspace, const Dataset& dataset, const Unit& unit,
                        const QString& model)
{
    const ModelCatalog catalog = loadModelCatalog(workspace);
    const ModelInfo* info =
        model.isEmpty() ? catalog.inService(dataset.name, unit.product) : &catalog.require(model);
    const Judge judge = loadJudge(workspace, info, dataset.name);
    if (judge.model)
        judge.model->requireFit(dataset);
    return decisionOn(viewUnit(workspace, judge, unit));
}

Decision decisionOnStretch(Workspace& workspace, const HistoryBoard& board, const Stretch& stretch)
{
    const Event event = board.eventOver(stretch);
    return evidenceOn({{}, stretch}, event.peak, verdictOn(event, board), board.judge,
                      reasonFor(workspace, board, event));
}

Decision decisionStandingOn(Workspace& workspace, const Unit& test)
{
    return standingDecision(workspace, test).value_or(Decision());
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

Label labelFrom(const Decision& decision)
{
    if (decision.action != Action::Scrap && decision.action != Action::Rework)
        throw UsageError(Tr::tr("Only scrapping or reworking a unit can count as a label."));
    return {.subject = decision.subject,
            .quality = Quality::Bad,
            .faultCode = decision.faultCode,
            .note = decision.note,
            .stamp = {decision.stamp.person}};
}

bool overridesModel(const Decision& decision)
{
    if (decision.verdict == Verdict::Fail)
        return decision.action == Action::Release || decision.action == Action::KeepRunning;
    return decision.verdict == Verdict::Pass &&
           (decision.action == Action::Rework || decision.action == Action::Scrap);
}

Label recordWithLabel(Workspace& workspace, const Dataset& dataset, const Decision& decision,
                      const Label& label)
{
    Label before;
    workspace.write([&] {
        recordDecision(workspace, dataset, decision);
        before = replaceLabel(workspace, dataset.name, label);
    });
    return before;
}

} // namespace lg
