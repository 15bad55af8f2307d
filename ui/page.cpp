#include "ui/page.h"

namespace lg {

Page::Page(Session& session) : m_session(session)
{
    connect(&session, &Session::changed, this, &Page::catchUp);
    connect(&session, &Session::currentChanged, this, [this] {
        if (isVisible() && m_shown.lock() == m_session.board())
            showCurrent();
    });
}

void Page::setContent(QLayout* content)
{
    content->setContentsMargins(10, 10, 10, 6);
    setLayout(content);
}

void Page::showEvent(QShowEvent* /*event*/)
{
    catchUp();
}

void Page::catchUp()
{
    if (!isVisible())
        return;
    if (std::exchange(m_shown, m_session.board()).lock() != m_session.board())
        refresh();
    showCurrent();
}

} // namespace lg
