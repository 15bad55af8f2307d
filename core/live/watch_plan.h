#pragma once

#include "core/data/live_status.h"
#include "core/data/series.h"
#include "core/live/watch_options.h"
#include "core/workflow/open_workspace.h"

#include <QUrl>

#include <optional>

namespace lg {

/// Where one dataset's live data comes from.
struct WatchPlan
{
    QString dataset;
    SettingValues options;
    SettingValues reading;
    /// Score with this model instead of those in service.
    QString model;

    /// Throws a UsageError if an option is wrong, or there is no source.
    Settings checked() const;
    /// `reading` on top of the dataset's recipe.
    SettingValues readingIn(Workspace& workspace) const;
    bool writesToPlc() const { return options.value("write-verdicts") == "yes"; }
    bool operator==(const WatchPlan&) const = default;
};

/// Throws a UsageError if the plan would write to a PLC from a workspace that has no PIN.
void requireSafeguards(Workspace& workspace, const WatchPlan& plan);

/// Throws a UsageError as parseAddress() does.
QUrl brokerAddress(const QString& text);

/// The plans that this station's window or service runs whenever it has the workspace open.
std::vector<WatchPlan> loadWatchPlans(Workspace& workspace);
/// A plan with no options ends the dataset's live input.
void saveWatchPlan(Workspace& workspace, const WatchPlan& plan);

/// Empty forgets it.
void rememberBrokerPassword(const WatchPlan& plan, const QString& password);
/// Of the input through which this dataset's data comes.
LiveStatus liveStatusOf(Workspace& workspace, const Dataset& dataset);

} // namespace lg
