#pragma once

#include "core/data/series.h"
#include "core/store/workspace.h"

namespace lg {

// A history is stored in blocks of rows, which may overlap. Where they do, the value that was
// stored first stands.

struct AppendedRows
{
    /// Of the rows that told something new.
    Column times;
    QStringList blocks;
    /// Whether any of those was there, but hidden.
    bool revived = false;
    /// Of the rows that give another value than is stored for their time; the stored one stands.
    Column conflicts;
};
/// `rows` ascend strictly in time. Only blocks up to the id `rivalsUpTo` can conflict with them.
AppendedRows appendHistory(Workspace& workspace, const QString& dataset, const Series& rows,
                           qint64 rivalsUpTo = std::numeric_limits<qint64>::max());

/// Lets packLooseBlocks() have these, by UUID. They must belong to no import, and conflict with
/// nothing.
void markLoose(Workspace& workspace, const QStringList& blocks);
/// Once the dataset has a thousand loose blocks, puts one block in their place. It names those that
/// it packs, so that a partner in sync drops them too.
void packLooseBlocks(Workspace& workspace, const QString& dataset, std::size_t count = 1000);

class Replica;
/// Removes the blocks that a block's column `packs` names, for good. Only for core/store.
void dropPacked(Replica& replica, const QByteArray& packs);

/// The earliest time in the blocks after the id `block`; infinity if there are none.
double firstTimeAfter(Workspace& workspace, const QString& dataset, qint64 block);
/// The id of the dataset's newest block of history, or 0.
qint64 lastBlock(Workspace& workspace, const QString& dataset);

} // namespace lg
