#include "core/workflow/records/listing.h"

#include "core/io/export/table_writer.h"
#include "core/store/log.h"

namespace lg {

Sheet listRecords(Workspace& workspace, Listing listing, const ListingFilter& filter)
{
    return loadListing(workspace, listing, filter);
}

std::size_t exportRecords(Workspace& workspace, Listing listing, const ListingFilter& filter,
                          const QString& path)
{
    const Sheet sheet = loadListing(workspace, listing, filter);
    saveSheet(sheet, path);
    return sheet.rows.size();
}

} // namespace lg
