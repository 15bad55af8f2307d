#pragma once

#include "core/data/listing.h"
#include "core/data/sheet.h"
#include "core/workflow/open_workspace.h"

namespace lg {

/// Column names and values are the same in every language.
Sheet listRecords(Workspace& workspace, Listing listing, const ListingFilter& filter);
/// As CSV or xlsx. Returns the number of rows.
std::size_t exportRecords(Workspace& workspace, Listing listing, const ListingFilter& filter,
                          const QString& path);

} // namespace lg
