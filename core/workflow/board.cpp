#include "core/workflow/board.h"

#include "core/store/workspace.h"
#include "core/workflow/board_kinds.h"
#include "core/workflow/board_loader.h"

namespace lg {

SharedBoard loadBoard(Workspace& workspace, const BoardChoice& choice, const Board& previous,
                      const Progress& progress)
{
    BoardLoader loader(workspace, choice, previous);
    SharedBoard board;
    if (!loader.common().hasData())
        board = std::make_shared<UnitBoard>(loader.common());
    else if (loader.common().dataset.kind == DataKind::History)
        board = std::make_shared<HistoryBoard>(loadHistoryBoard(loader, progress));
    else
        board = std::make_shared<UnitBoard>(loadUnitBoard(loader, progress));
    // Data that was hidden or archived meanwhile leaves the parts out of line with each other.
    return revisionsOf(workspace).hiding == board->revisions.hiding
               ? board
               : loadBoard(workspace, choice, {}, progress);
}

} // namespace lg
