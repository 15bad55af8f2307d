#include "ui/file_actions.h"
#include "ui/help/help_dialogs.h"
#include "ui/help/manual_window.h"
#include "ui/kit/form_dialog.h"
#include "ui/kit/language.h"
#include "ui/kit/theme.h"
#include "ui/main_window.h"
#include "ui/models/renew_dialogs.h"
#include "ui/operate/fail_sound.h"
#include "ui/operate/operate_dialogs.h"
#include "ui/page_host.h"
#include "ui/report/report_dialog.h"
#include "ui/workspace/archive_dialog.h"
#include "ui/workspace/holdings_dialog.h"
#include "ui/workspace/pin_dialogs.h"
#include "ui/workspace/plant_time_dialog.h"
#include "ui/workspace/upkeep_actions.h"

#include <QMenuBar>

namespace lg {

void MainWindow::addItem(QMenu* menu, const QString& text, const QKeySequence& keys, Needs needs,
                         const std::function<void()>& act)
{
    QAction* action = menu->addAction(text, keys, this, act);
    const auto update = [this, action, needs] {
        action->setEnabled(needs == Needs::Workspace ? m_session.isOpen()
                           : needs == Needs::Data    ? m_session.board()->hasData()
                                                     : needs == Needs::Nothing || !isTied());
    };
    update();
    connect(&m_session, &Session::switched, action, update);
}

void MainWindow::addFileMenu()
{
    QMenu* menu = menuBar()->addMenu(tr("&File"));
    addItem(menu, tr("&Open workspace…"), QKeySequence::Open, Needs::Freedom,
            [this] { openWorkspace({}); });
    addItem(menu, tr("Open the &demo"), {}, Needs::Freedom, [this] { openDemo(); });
    menu->addSeparator();
    addItem(menu, tr("&Import files…"), {"Ctrl+I"}, Needs::Freedom, [this] { askForFiles(); });
    addItem(menu, tr("Datasets and i&mports…"), {}, Needs::Data,
            [this] { openDialog(new HoldingsDialog(m_session, this)); });
    addItem(menu, tr("Import &labels…"), {}, Needs::Data,
            [this] { askAndImportLabels(m_session, this); });
    addItem(menu, tr("Export la&bels…"), {}, Needs::Data,
            [this] { askAndExport(m_session, this, Listing::Labels); });
    addItem(menu, tr("&Export decisions…"), {}, Needs::Data,
            [this] { askAndExport(m_session, this, Listing::Decisions); });
    addItem(menu, tr("&Report as PDF…"), {"Ctrl+P"}, Needs::Data,
            [this] { askForReport(m_session, this); });
    menu->addSeparator();
    addItem(menu, tr("&Quit"), {"Ctrl+Q"}, Needs::Freedom, [this] { close(); });
}

void MainWindow::addEditMenu()
{
    QMenu* menu = menuBar()->addMenu(tr("&Edit"));
    addItem(menu, tr("&Undo"), QKeySequence::Undo, Needs::Data, [this] { m_session.undo(); });
    addItem(menu, tr("Change &name"), {"F2"}, Needs::Data,
            [this] { Q_EMIT m_session.personNeeded(); });
    menu->addSeparator();
    addItem(menu, tr("&Train a model…"), {"Ctrl+T"}, Needs::Data, [this] { train(); });
    addItem(menu, tr("&Retrain on recent good data…"), {"Ctrl+R"}, Needs::Data,
            [this] { askToRetrain(m_session, this); });
}

void MainWindow::addViewMenu()
{
    QMenu* menu = menuBar()->addMenu(tr("&View"));
    for (int id = 0; id <= int(PageId::Log); ++id)
        addItem(menu, PageHost::pageTitle(PageId(id)), {QString("Ctrl+%1").arg(id + 1)},
                Needs::Data, [this, id] { showPage(PageId(id)); });
    menu->addSeparator();
    QAction* dark = menu->addAction(tr("&Dark"), this, [](bool on) {
        applyTheme(on ? Theme::Dark : Theme::Light);
        saveTheme(currentTheme());
    });
    QAction* keypad = menu->addAction(tr("&Keyboard on the screen"), &m_touch, &TouchTyping::setOn);
    QAction* sound = menu->addAction(tr("&Sound on a fail"), this, [](bool on) {
        setFailSoundOn(on);
        playFailSound();
    });
    for (const auto& [action, on] :
         {std::pair(dark, currentTheme() == Theme::Dark), std::pair(keypad, m_touch.isOn()),
          std::pair(sound, isFailSoundOn())}) {
        action->setCheckable(true);
        action->setChecked(on);
    }

    QMenu* choices = menu->addMenu(tr("&Language"));
    for (const QString& code : languages().keys()) {
        QAction* action = choices->addAction(languages()[code]);
        action->setCheckable(true);
        action->setChecked(code == currentLanguage());
        // Queued, since the change deletes this menu.
        connect(
            action, &QAction::triggered, this, [this, code] { setLanguage(code); },
            Qt::QueuedConnection);
    }
}

void MainWindow::addPlantMenu()
{
    QMenu* menu = menuBar()->addMenu(tr("&Plant"));
    addItem(menu, tr("&Live input…"), {"Ctrl+L"}, Needs::Workspace,
            [this] { m_session.asEngineer(this, [this] { m_live.askForPlan(this); }); });
    addItem(menu, tr("&Sync now"), {"F9"}, Needs::Workspace, [this] { m_sync.syncNow(this); });
    addItem(menu, tr("Sync s&ettings…"), {}, Needs::Workspace, [this] { m_sync.askForPlan(this); });
    menu->addSeparator();
    addItem(menu, tr("Station &mode on or off"), {"F11"}, Needs::Workspace, [this] {
        if (m_station)
            m_session.asEngineer(this, [this] { setStationMode(false); });
        else
            setStationMode(true);
    });
    addItem(menu, tr("Scanning and rele&asing…"), {}, Needs::Data,
            [this] { askForOperateSettings(m_session, this); });
    addItem(menu, tr("Time &zone and shifts…"), {}, Needs::Data,
            [this] { askForPlantTime(m_session, this); });
    addItem(menu, tr("Engineer's &PIN…"), {}, Needs::Workspace,
            [this] { m_session.asEngineer(this, [this] { askForNewPin(m_session, this); }); });
    addItem(menu, tr("L&ock now"), {"Ctrl+K"}, Needs::Workspace, [this] { m_session.lock(); });
    menu->addSeparator();
    addItem(menu, tr("&Back up…"), {}, Needs::Workspace, [this] { askAndBackUp(m_session, this); });
    addItem(menu, tr("&Restore a backup…"), {}, Needs::Freedom,
            [this] { askAndRestore(m_session, this); });
    addItem(menu, tr("Arch&ive old samples…"), {}, Needs::Data,
            [this] { askAndArchive(m_session, this); });
    addItem(menu, tr("&Check the workspace"), {}, Needs::Workspace,
            [this] { checkOpenWorkspace(m_session); });
    addItem(menu, tr("Sal&vage a damaged workspace…"), {}, Needs::Freedom,
            [this] { askAndSalvage(m_session, this); });
}

void MainWindow::addHelpMenu()
{
    QMenu* menu = menuBar()->addMenu(tr("&Help"));
    addItem(menu, tr("&Manual"), {"F1"}, Needs::Nothing, [this] {
        ManualWindow::showAt(this, m_session.isOpen()
                                       ? ManualWindow::placeOf(m_pages->currentPage())
                                       : "engineers.md");
    });
    addItem(menu, tr("&Glossary"), {}, Needs::Nothing,
            [this] { ManualWindow::showAt(this, "glossary.md"); });
    addItem(menu, tr("&Shortcuts"), {"Shift+F1"}, Needs::Nothing, [this] { showShortcuts(this); });
    addItem(menu, tr("&About Linegauge"), {}, Needs::Nothing, [this] { showAbout(this); });
}

} // namespace lg
