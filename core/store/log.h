#pragma once

#include "core/data/listing.h"
#include "core/data/sheet.h"
#include "core/store/workspace.h"

namespace lg {

/// Column names and values are the same in every language.
Sheet loadListing(Workspace& workspace, Listing listing, const ListingFilter& filter = {});

} // namespace lg
