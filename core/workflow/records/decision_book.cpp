#include "core/workflow/records/decision_book.h"

#include "core/store/records.h"

namespace lg {

DecisionBook loadDecisionBook(Workspace& workspace, const QString& dataset)
{
    DecisionBook standing;
    for (Decision& decision : loadDecisions(workspace, dataset)) {
        const QString key = decision.subject.key();
        if (decision.action == Action::None)
            standing.remove(key);
        else
            standing[key] = std::move(decision);
    }
    return standing;
}

QHash<QString, QString> decidedFaultsOf(Workspace& workspace, const QString& dataset)
{
    return loadDecidedFaults(workspace, dataset);
}

} // namespace lg
