#pragma once

#include "ui/kit/widgets.h"
#include "ui/session.h"

namespace lg {

/// A page of the window. Most live while one dataset is on show. It works only while it is visible.
class Page : public QWidget
{
    Q_OBJECT

public:
    explicit Page(Session& session);

protected:
    /// The board has changed, or the page has come into view.
    virtual void refresh() = 0;
    /// The session's current unit or stretch has changed. Also called after every refresh().
    virtual void showCurrent() {}

    Session& session() const { return m_session; }
    const Board& board() const { return *m_session.board(); }
    void setContent(QLayout* content);
    void showEvent(QShowEvent* event) override;

private:
    void catchUp();

    Session& m_session;
    /// Weak, so that a page out of view keeps no years of data alive.
    std::weak_ptr<const Board> m_shown;
};

/// A page for one kind of board. The window has it only while a board of that kind is on show.
template <typename Kind>
class PageOf : public Page
{
public:
    using Page::Page;

protected:
    const Kind& board() const { return *sharedBoard(); }
    std::shared_ptr<const Kind> sharedBoard() const { return session().template boardAs<Kind>(); }
};

} // namespace lg
