#include "core/data/sync_state.h"

#include "core/data/text.h"

namespace lg {

QString SyncOutcome::summary() const
{
    return Tr::tr("Records sent: %1. Records received: %2.")
        .arg(shownCount(double(sent)), shownCount(double(received)));
}

} // namespace lg
