#pragma once

#include "core/workflow/board.h"

#include <future>

namespace lg {

/// Loads what both kinds of board have, and helps each to load the rest. Only for loadBoard().
class BoardLoader
{
public:
    BoardLoader(Workspace& workspace, BoardChoice choice, const Board& previous);

    Workspace& workspace() const { return m_workspace; }
    const BoardChoice& choice() const { return m_choice; }
    /// Without its labels.
    const Board& common() const { return m_board; }
    /// They are read beside the data, on a connection of their own, until this is called.
    std::shared_ptr<const LabelBook> labels() { return m_labels.get(); }
    /// An empty board unless the previous one is an earlier state of this dataset.
    template <typename Kind>
    const Kind& previous() const
    {
        static const Kind none;
        const auto* earlier = dynamic_cast<const Kind*>(&m_previous);
        return earlier && continues() ? *earlier : none;
    }
    /// `info` may be null.
    Judge judgeFor(const ModelInfo* info) const;

private:
    bool continues() const;

    Workspace& m_workspace;
    BoardChoice m_choice;
    const Board& m_previous;
    Board m_board;
    std::future<std::shared_ptr<const LabelBook>> m_labels;
};

} // namespace lg
