#pragma once

#include "core/data/series.h"
#include "core/data/settings.h"
#include "core/data/text.h"

#include <QJsonObject>

namespace lg {

enum class Quality { None, Good, Bad, Unsure };
/// How a unit came to be labelled. Only Random ones speak for the units that have no label.
enum class Origin { Chosen, Imported, Suggested, Random };
/// What the evidence comes to. Unscored is never a pass.
enum class Verdict : std::uint8_t { Unscored, Pass, Check, Fail };
/// What a person decides: the first four after None on units, the others on events.
enum class Action : std::uint8_t {
    None,
    Release,
    Retest,
    Rework,
    Scrap,
    Acknowledge,
    Inspect,
    Stop,
    KeepRunning
};
/// Where a history's low-pass filter acts: on the scores, or on the flags.
enum class Filter { None, Pre, Post };

std::span<const Word<DataKind>> wordsFor(DataKind);
std::span<const Word<Quality>> wordsFor(Quality);
std::span<const Word<Origin>> wordsFor(Origin);
std::span<const Word<Verdict>> wordsFor(Verdict);
std::span<const Word<Action>> wordsFor(Action);
std::span<const Word<Filter>> wordsFor(Filter);

/// The decisions that can be taken on this kind of data.
std::vector<Action> actionsFor(DataKind kind);
/// Good or bad: a label that can be learnt from and counted.
constexpr bool isDefinite(Quality quality)
{
    return quality == Quality::Good || quality == Quality::Bad;
}

/// Who made a record, where and when. The store fills in all but the person.
struct Stamp
{
    QString person;
    QString station;
    QString time; ///< ISO 8601, UTC.
    QString uuid;

    /// The time as seconds since 1970.
    double seconds() const;
};

/// What a label or a decision is about: a unit's test, or else a stretch of a history.
struct Subject
{
    QString unit; ///< Unit::uuid
    Stretch stretch;

    QString key() const;
};

/// One person's opinion. Quality::None withdraws that person's earlier one.
struct Label
{
    Subject subject;
    Quality quality = Quality::None;
    QString faultCode;
    QString note;
    Origin origin = Origin::Chosen;
    bool settles = false; ///< An engineer's ruling, which closes earlier disagreement.
    Stamp stamp;
};

struct Costs
{
    double falseAlarm = 1;
    double miss = 10;
    double check = 0.5; ///< Of checking one unit by hand.
    QString currency;

    bool operator==(const Costs&) const = default;
};

/// How one fitted model's scores become verdicts. A score above `value` is flagged.
struct Threshold
{
    double value = missing;
    /// Scores above this, up to `value`, are checked by hand. Missing: there is no such zone.
    double checkFrom = missing;
    Costs costs;
    /// The plant's true share of bad units, where an engineer has stated it.
    double defectRate = missing;

    Filter filter = Filter::None;
    double smoothing = 0.1; ///< The filter's a in z += a (y - z).
    double postLevel = 0.5; ///< The second threshold, on filtered flags.
    int joinRows = 12;      ///< Flagged samples at most this many steps apart are one event.

    QString rule;
    QString reason;
    Stamp stamp;

    /// If not, the costs are placeholders, and must not move the threshold.
    bool hasEnteredCosts() const
    {
        return costs.falseAlarm != Costs().falseAlarm || costs.miss != Costs().miss ||
               rule.contains("cost");
    }
    /// So that two can be compared.
    Threshold withCostsOf(const Threshold& other) const
    {
        Threshold priced = *this;
        priced.costs = other.costs;
        priced.defectRate = other.defectRate;
        return priced;
    }
    /// The last of the four things that a pass needs; judgeTest() looks at them all.
    Verdict verdictFor(double score) const;
};

/// A decision with the evidence that the person saw. Action::None withdraws the earlier one.
struct Decision
{
    Subject subject;
    Action action = Action::None;
    QString note;
    QString model; ///< ModelInfo::uuid; empty where there was none.
    double score = missing;
    double threshold = missing;
    Verdict verdict = Verdict::Unscored;
    Costs costs;
    Stamp stamp;
    /// The sentence beside the verdict.
    QString reason;
    /// The limits that held, with what was measured, as JSON; see docs/workspace.md.
    QString limits;
    /// Of a unit that is reworked or scrapped.
    QString faultCode;
};

/// A stored model without its parameters.
struct ModelInfo
{
    qint64 id = 0;
    QString name;
    int version = 0;
    QString detector;
    QString dataset; ///< What it was trained on.
    DataKind kind = DataKind::Profiles;
    SettingValues settings;
    /// What training was given and what it found; see docs/workspace.md.
    QJsonObject summary;
    Stamp stamp;

    /// Put away, or lost to damage: it serves nowhere.
    bool retired = false;
    /// From 1, among versions that stations gave the same name and number; 0 if there is no other.
    int twin = 0;
    /// What people have set for it since it was stored, such as the names of its modes.
    SettingValues notes;

    /// "vacuum@2", which names this version in requests; a later twin has its UUID's start added.
    QString key() const;
    /// "vacuum v2"; a twin has its station added.
    QString title() const;
    /// The one product type that it was trained for; empty if it was trained on all.
    QString product() const { return summary["product"].toString(); }
};

/// What one import put into one dataset. Undoing it hides that, and removes nothing.
struct ImportRecord
{
    /// In this workspace alone.
    qint64 id = 0;
    QString dataset;
    QString source;
    /// Of tests, or rows of a history.
    qint64 count = 0;
    bool undone = false;
    /// Of a history: the times that it gave and found there already; missing if there were none.
    Stretch overlap{missing, missing};
    /// Its UUID is the import's at every station.
    Stamp stamp;
};

} // namespace lg
