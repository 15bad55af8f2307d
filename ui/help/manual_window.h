#pragma once

#include "ui/session.h"

#include <QDialog>
#include <QListWidget>
#include <QTextBrowser>

namespace lg {

/// The manual, which is built into the program.
class ManualWindow : public QDialog
{
    Q_OBJECT
public:
    /// Shows the one that `parent` has, or a new one. `place` is as in "engineers.md#limits".
    static void showAt(QWidget* parent, const QString& place);
    /// Where the manual describes this page.
    static QString placeOf(PageId page);

private:
    explicit ManualWindow(QWidget* parent);
    void go(const QString& place);
    void find();

    QListWidget* m_pages = new QListWidget;
    QTextBrowser* m_text = new QTextBrowser;
    QLineEdit* m_search;
    QString m_file;
};

} // namespace lg
