#pragma once

#include "core/live/feed.h"
#include "core/live/live_verdict.h"
#include "core/workflow/board.h"
#include "core/workflow/histories/history_board.h"

namespace lg {

/// Stores deliveries and scores them as a batch would. It holds only the models, and a history's
/// last rows.
class Intake
{
public:
    /// Each verdict is queued for the `outlets`, in the transaction that stores its test.
    explicit Intake(const WatchPlan& plan, std::vector<Outlet*> outlets = {});

    /// What does not suit the dataset joins its delivery's refusals, and the others go on. A
    /// refusal that was known is taken out. Throws a StorageError if the workspace fails; the same
    /// deliveries can then be given again.
    std::vector<LiveVerdict> take(Workspace& workspace, std::vector<Delivery>& deliveries);
    /// What can wait until the verdicts are out.
    void tidyUp(Workspace& workspace) const;
    /// What there is to tell of sensors, units and models since the last call.
    QStringList takeNotices() { return std::exchange(m_notices, {}); }

private:
    /// Returns the verdicts on its tests, and adds to `newSamples`, which is by dataset.
    std::vector<LiveVerdict> store(Workspace& workspace, const ModelCatalog& catalog,
                                   Delivery& delivery, QMap<QString, Column>& newSamples);
    QString datasetFor(Workspace& workspace, const ImportReport& report);
    void answerRefusals(Workspace& workspace, Delivery& delivery,
                        std::vector<LiveVerdict>& verdicts) const;
    void queue(Workspace& workspace, const LiveVerdict& verdict, const Delivery& origin) const;
    LiveVerdict judgeUnit(Workspace& workspace, const ModelCatalog& catalog, const Dataset& dataset,
                          const Unit& unit, bool isNew);
    std::vector<LiveVerdict> judgeSamples(Workspace& workspace, const QString& dataset,
                                          const Column& sorted);

    QString m_dataset;
    QString m_model;
    QString m_ownMachine;
    std::vector<Outlet*> m_outlets;
    /// By product type.
    QHash<QString, Judge> m_judges;
    /// By dataset, since each machine has its own.
    QHash<QString, HistoryBoard> m_histories;
    /// By dataset: the cause of the blind event that its last sample belongs to.
    QHash<QString, QString> m_blind;
    std::optional<ModelCatalog> m_catalog;
    DoubtStreak m_streak;
    QStringList m_notices;
};

} // namespace lg
