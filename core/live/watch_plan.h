#pragma once

#include "core/data/live_status.h"
#include "core/data/series.h"
#include "core/data/settings.h"
#include "core/workflow/open_workspace.h"

#include <QUrl>

#include <optional>

namespace lg {

/// The options of `watch`, and the fields of its dialog.
SettingList watchOptions();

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
};

/// Throws a UsageError as parseAddress() does.
QUrl brokerAddress(const QString& text);

/// The plans that this station's window runs whenever it has the workspace open.
std::vector<WatchPlan> loadWatchPlans(Workspace& workspace);
/// A plan with no options ends the dataset's live input.
void saveWatchPlan(Workspace& workspace, const WatchPlan& plan);

/// Empty forgets it.
void rememberBrokerPassword(const WatchPlan& plan, const QString& password);
/// Of the input through which this dataset's data comes.
LiveStatus liveStatusOf(Workspace& workspace, const Dataset& dataset);

} // namespace lg
