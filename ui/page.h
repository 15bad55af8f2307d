#pragma once

#include "ui/kit/widgets.h"
#include "ui/session.h"

namespace lg {

/// A page of the window. It lives while one dataset is on show, and works only while it is visible.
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
    SharedBoard m_shown;
};

} // namespace lg
