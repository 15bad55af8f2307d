#pragma once

#include "core/live/feed.h"
#include "core/workflow/board.h"
#include "core/workflow/histories/history_board.h"

namespace lg {

/// What the model made of one unit, or one sample of a history.
struct LiveVerdict
{
    DataKind kind = DataKind::Profiles;
    QString dataset;
    /// The unit, or the sample's time.
    QString subject;
    int test = 1;
    double score = missing;
    double threshold = missing;
    Verdict verdict = Verdict::Unscored;
    QString model; ///< ModelInfo::key()
    /// Why there is no pass or fail, or why a fail is in doubt.
    QString problem;
    QString reason;
    /// False for what was stored before, and has only been delivered again.
    bool isNew = true;
    /// The unit has a later test, which is the one that counts.
    bool superseded = false;

    /// As in `score`: a unit that could not be scored must not pass.
    bool flag() const
    {
        return verdict == Verdict::Fail ||
               (verdict == Verdict::Unscored && kind == DataKind::Profiles);
    }
};

/// Stores deliveries and scores them as a batch would. It holds only the models, and a history's
/// last rows.
class Intake
{
public:
    explicit Intake(const WatchPlan& plan) : m_dataset(plan.dataset), m_model(plan.model) {}

    /// A delivery that does not suit the dataset gets a problem, and the others go on. Throws a
    /// StorageError if the workspace fails; the same deliveries can then be given again.
    std::vector<LiveVerdict> take(Workspace& workspace, std::vector<Delivery>& deliveries);
    /// What can wait until the verdicts are out.
    void tidyUp(Workspace& workspace) const;
    /// What there is to tell of sensors, units and models since the last call.
    QStringList takeNotices() { return std::exchange(m_notices, {}); }

private:
    LiveVerdict judgeUnit(Workspace& workspace, const ModelCatalog& catalog, const Dataset& dataset,
                          const Unit& unit, bool isNew);
    void judgeSamples(Workspace& workspace, const QString& dataset, const Column& times,
                      std::vector<LiveVerdict>& verdicts);

    QString m_dataset;
    QString m_model;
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
