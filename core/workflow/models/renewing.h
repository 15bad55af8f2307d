#pragma once

#include "core/decision/drift.h"
#include "core/workflow/models/training.h"

/// Keeping a model in step with the line: drift, retraining on recent data, and comparing the
/// result.
namespace lg {

/// The board's latest scores against training's: 100 units, or up to 2,000 samples. Training has
/// seen none of them. Unless `onlyArrivedSince`, a history's rows after the training periods count
/// too.
Drift recentDrift(const Board& board, bool onlyArrivedSince = true);
/// What has moved, in a sentence or two; empty if nothing has.
QString driftText(const Drift& drift, DataKind kind);

struct Renewal
{
    /// How many of the latest units or samples to learn from; 0 for usualRecent().
    std::size_t recent = 0;
    /// With nobody to vouch for the data, alarms that are not labelled good are left out too.
    bool unattended = false;
    QString person;
    /// Of a history: keep what the model was trained on, and add newSeason().
    bool extend = false;
};
/// The person who is on record for a model that nobody has vouched for.
inline const QString schedulePerson = QStringLiteral("schedule");

/// The time outside training that a history's model could learn: from the first to the last of
/// the conditions that it has not seen, if they add up to 288 samples, less alarms and what people
/// have rejected; and every stretch labelled good in which it raised an alarm.
std::vector<Stretch> newSeason(const Board& board);
/// Why retraining on recent data might learn wear as normal; empty if nothing speaks for that. It
/// goes by the last version that a person has trained, so that small steps cannot add up.
QString wearWarning(Workspace& workspace, const Board& board, const Progress& progress = {});

/// 200 units, or as many samples as the model was trained on.
std::size_t usualRecent(const Board& board);

/// Trains the board's model again on recent data, without what people have rejected, and stores it
/// as a version that is not in service.
ModelInfo renewModel(Workspace& workspace, const Board& board, const Renewal& renewal,
                     const Progress& progress = {});

/// Two boards of one dataset, figure by figure.
Sheet sideBySide(const Board& before, const Board& after);
/// The scores that drift is judged on, oldest first.
Column recentScores(const Board& board);

/// In which ways the second board's model is clearly worse than the first's; empty if in none.
QString worseningOf(const Board& before, const Board& after);

} // namespace lg
