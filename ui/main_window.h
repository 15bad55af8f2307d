#pragma once

#include "ui/kit/keypad.h"
#include "ui/live/live_input.h"
#include "ui/session.h"
#include "ui/workspace/sync_control.h"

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
    /// Asks for one if `path` is empty.
    void openWorkspace(const QString& path);
    /// At `path`, or in the user's data folder if that is empty. Creates it if need be.
    void openDemo(const QString& path = {});
    void importFiles(const QStringList& files);
    void showPage(PageId id);
    /// Full screen, on the Operate page, and tied to its workspace.
    void setStationMode(bool on);
    /// Rebuilds the window in this language, with the same data on show.
    void setLanguage(const QString& code);

protected:
    bool eventFilter(QObject* watched, QEvent* event) override;
    void closeEvent(QCloseEvent* event) override;
    void dragEnterEvent(QDragEnterEvent* event) override;
    void dropEvent(QDropEvent* event) override;

private:
    /// When a menu item can be used.
    enum class Needs { Nothing, Workspace, Data, Freedom };

    void build(PageId page);
    void tearDown();
    void addItem(QMenu* menu, const QString& text, const QKeySequence& keys, Needs needs,
                 const std::function<void()>& act);
    void addFileMenu();
    void addEditMenu();
    void addViewMenu();
    void addPlantMenu();
    void addHelpMenu();
    void showWorkspace();
    void askForFiles();
    void train();
    void offerPin();
    bool isTied() const { return m_station && m_session.isOpen(); }

    Session m_session;
    LiveInput m_live{m_session};
    SyncControl m_sync{m_session};
    TouchTyping m_touch;
    QStackedWidget* m_stack = nullptr;
    PageHost* m_pages = nullptr;
    bool m_station = false;
    Job m_pinJob;
};

} // namespace lg
