#pragma once

#include "ui/session.h"

#include <QMainWindow>

class QStackedWidget;

namespace lg {

class PageHost;

/// Wires the session, the pages, the menus and the dialogs together.
class MainWindow : public QMainWindow
{
    Q_OBJECT

public:
    MainWindow();
    ~MainWindow() override;

    Session& session() { return m_session; }
    void openWorkspace(const QString& path);
    /// At `path`, or in the user's data folder if that is empty. Creates it if need be.
    void openDemo(const QString& path = {});
    void importFiles(const QStringList& files);
    void showPage(PageId id);

protected:
    void closeEvent(QCloseEvent* event) override;
    void dragEnterEvent(QDragEnterEvent* event) override;
    void dropEvent(QDropEvent* event) override;

private:
    void buildContent();
    void buildMenus();
    /// Greys the action out while no dataset is on show.
    QAction* needsData(QAction* action);
    void showWorkspace();
    void askForFiles();
    void train();

    Session m_session;
    QStackedWidget* m_stack = nullptr;
    PageHost* m_pages = nullptr;
};

} // namespace lg
