#pragma once

#include "core/workflow/records/listing.h"
#include "ui/session.h"

class QLayout;

/// Things that ask for a file and then work on it in the background.
namespace lg {

QString workspaceFilter();
QString dataFilter();

/// Empty if the user cancels. A name with no ending gets that of the chosen filter.
/// A file that is only `addedTo` may exist without a warning.
QString askWhereToSave(QWidget* parent, const QString& title, const QString& suggestion,
                       const QString& filters, bool addedTo = false);

/// A row of two buttons that import and export the labels of the dataset on show.
QLayout* labelFileButtons(Session& session, QWidget* parent);
void askAndImportLabels(Session& session, QWidget* parent);
void importLabelFile(Session& session, const QString& path);
void askAndExport(Session& session, QWidget* parent, Listing listing,
                  const ListingFilter& filter = {});

} // namespace lg
