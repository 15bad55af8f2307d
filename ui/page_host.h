#pragma once

#include "ui/page.h"

#include <QButtonGroup>
#include <QStackedWidget>

#include <map>

namespace lg {

/// The navigation rail and the page that it shows. Pages are made on first use; where one has
/// nothing to show yet, a hint says what to do next.
class PageHost : public QWidget
{
    Q_OBJECT

public:
    /// `notices` stand above the page.
    PageHost(Session& session, const QWidgetList& notices);

    PageId currentPage() const { return m_current; }
    void showPage(PageId id);
    void focusPage();
    static QString pageTitle(PageId id);

Q_SIGNALS:
    void pageChanged(lg::PageId id);

private:
    Page* createPage(PageId id);
    void dropPages();
    void present();
    void showHint(const QString& heading, const QString& text, const QString& action);

    Session& m_session;
    PageId m_current = PageId::Review;
    QString m_path;
    QButtonGroup m_buttons;
    QStackedWidget* m_stack = new QStackedWidget;
    std::map<PageId, Page*> m_pages;
    QWidget* m_hint;
    QLabel* m_hintHeading = makeLabel();
    QLabel* m_hintText = makeText({}, "muted");
    QPushButton* m_hintButton = makeButton({}, "nextStep", "primary");
};

} // namespace lg
