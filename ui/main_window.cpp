#include "ui/main_window.h"

#include "core/workflow/plant/demo.h"
#include "core/workflow/plant/engineer_pin.h"
#include "ui/common/sensor_notice.h"
#include "ui/context_bar.h"
#include "ui/file_actions.h"
#include "ui/import/import_dialog.h"
#include "ui/kit/form_dialog.h"
#include "ui/kit/icons.h"
#include "ui/kit/language.h"
#include "ui/live/live_notice.h"
#include "ui/models/drift_notice.h"
#include "ui/models/service_notice.h"
#include "ui/models/train_dialog.h"
#include "ui/page_host.h"
#include "ui/start_page.h"
#include "ui/status_area.h"
#include "ui/steps_bar.h"
#include "ui/workspace/pin_dialogs.h"
#include "ui/workspace/room_notice.h"

#include <QApplication>
#include <QDropEvent>
#include <QFileDialog>
#include <QKeyEvent>
#include <QMenuBar>
#include <QMimeData>
#include <QSettings>
#include <QStackedWidget>

namespace lg {

MainWindow::MainWindow()
{
    setWindowTitle("Linegauge");
    setWindowIcon(iconOf(Symbol::Program));
    setAcceptDrops(true);
    qApp->installEventFilter(this);
    resize(1366, 730);
    restoreGeometry(QSettings().value("geometry").toByteArray());
    build(PageId(std::clamp(QSettings().value("shown-page", int(PageId::Review)).toInt(), 0,
                            int(PageId::Log))));
    connect(&m_session, &Session::switched, this, &MainWindow::showWorkspace);
    connect(&m_session, &Session::importRequested, this, &MainWindow::askForFiles);
    connect(&m_session, &Session::trainRequested, this, &MainWindow::train);
    connect(&m_session, &Session::pinNeeded, this, [this](const std::function<void()>& then) {
        askForPin(m_session,
                  QApplication::activeModalWidget() ? QApplication::activeModalWidget() : this,
                  then);
    });
}

MainWindow::~MainWindow()
{
    // The widgets refer to the session, which as a member would otherwise go first.
    tearDown();
}

void MainWindow::tearDown()
{
    qDeleteAll(findChildren<QDialog*>(Qt::FindDirectChildrenOnly));
    delete centralWidget();
    delete statusBar();
    delete menuBar();
}

void MainWindow::build(PageId page)
{
    auto* start = new StartPage;
    connect(start, &StartPage::demoRequested, this, [this] { openDemo(); });
    connect(start, &StartPage::importRequested, this, &MainWindow::askForFiles);
    connect(start, &StartPage::openRequested, this, &MainWindow::openWorkspace);

    auto* context = new ContextBar(m_session);
    auto* live = new LiveNotice(m_session);
    auto* drift = new DriftNotice(m_session);
    auto* room = new RoomNotice(m_session);
    auto* steps = new StepsBar(m_session);
    m_pages = new PageHost(m_session, {live, room, new SensorNotice(m_session),
                                       new ServiceNotice(m_session), drift, steps});
    connect(m_pages, &PageHost::pageChanged, context, [context, drift, steps](PageId id) {
        steps->setWanted(id == PageId::Overview || id == PageId::Review);
        context->setModelChoosable(id != PageId::Operate);
        drift->setWanted(id == PageId::Operate || id == PageId::Review || id == PageId::Models);
    });
    connect(context, &ContextBar::personEntered, m_pages, &PageHost::focusPage);
    QBoxLayout* workspace = makeColumn({context, {m_pages, 1}});
    workspace->setSpacing(0);
    m_stack = new QStackedWidget;
    m_stack->addWidget(start);
    m_stack->addWidget(makePane(workspace));
    QBoxLayout* all = makeColumn({new ErrorBanner(m_session), {m_stack, 1}});
    all->setSpacing(0);
    setCentralWidget(makePane(all));

    QLabel* synced = makeLabel({}, "muted");
    synced->setObjectName("syncState");
    connect(&m_sync, &SyncControl::stateChanged, synced,
            [synced](const QString& state, const QString& detail) {
                showText(synced, state);
                synced->setToolTip(plainToolTip(detail));
            });
    setStatusBar(new StatusArea(m_session, {synced, live->calmLabel(), room->sizeLabel()}));

    addFileMenu();
    addEditMenu();
    addViewMenu();
    addPlantMenu();
    addHelpMenu();
    showPage(page);
}

void MainWindow::setLanguage(const QString& code)
{
    const PageId page = m_pages->currentPage();
    tearDown();
    applyLanguage(code);
    saveLanguage(code);
    build(page);
    m_session.announce();
}

void MainWindow::setStationMode(bool on)
{
    if (std::exchange(m_station, on) == on)
        return;
    if (on)
        showPage(PageId::Operate);
    setWindowState(windowState().setFlag(Qt::WindowFullScreen, on));
    m_session.lock();
    m_session.announce();
    if (on && m_session.isOpen())
        offerPin();
    else if (on)
        connect(&m_session, &Session::switched, this, &MainWindow::offerPin,
                Qt::SingleShotConnection);
}

void MainWindow::offerPin()
{
    m_session.read(
        m_pinJob,
        [](Workspace& workspace, const Progress&) {
            return hasPin(workspace) || wantsNoPin(workspace);
        },
        [this](bool settled) {
            if (!settled)
                askForNewPin(m_session, this);
        });
}

void MainWindow::showPage(PageId id)
{
    m_pages->showPage(id);
}

void MainWindow::showWorkspace()
{
    setWindowTitle(QFileInfo(m_session.path()).fileName() + " – Linegauge");
    rememberWorkspace(m_session.path());
    if (m_stack->currentIndex() == 0) {
        m_stack->setCurrentIndex(1);
        QTimer::singleShot(0, m_pages, &PageHost::focusPage);
    }
}

void MainWindow::openWorkspace(const QString& path)
{
    const QString chosen =
        path.isEmpty()
            ? QFileDialog::getOpenFileName(this, tr("Open a workspace"), {}, workspaceFilter())
            : path;
    if (!chosen.isEmpty())
        m_session.open(chosen);
}

void MainWindow::openDemo(const QString& path)
{
    if (!m_session.requireIdle())
        return;
    m_session.task().start(
        [path](const Progress& progress) {
            if (!path.isEmpty() && !QFileInfo::exists(path))
                createDemo(path, progress);
            return path.isEmpty() ? ensureUserDemo(progress) : path;
        },
        [this](const QString& ready) {
            if (!m_station)
                showPage(PageId::Overview);
            m_session.open(ready);
        });
}

void MainWindow::askForFiles()
{
    importFiles(QFileDialog::getOpenFileNames(this, tr("Import files"), {}, dataFilter()));
}

void MainWindow::importFiles(const QStringList& files)
{
    if (!files.isEmpty() && m_session.requireIdle())
        openDialog(new ImportDialog(m_session, files, this));
}

void MainWindow::train()
{
    if (m_session.requireIdle())
        m_session.asEngineer(this, [this] { openDialog(new TrainDialog(m_session, this)); });
}

bool MainWindow::eventFilter(QObject* watched, QEvent* event)
{
    // A text field keeps Ctrl+Z for itself even when it has nothing to undo.
    if (event->type() != QEvent::ShortcutOverride ||
        !static_cast<QKeyEvent*>(event)->matches(QKeySequence::Undo))
        return false;
    const auto* box = qobject_cast<QComboBox*>(watched);
    const QLineEdit* field = box ? box->lineEdit() : qobject_cast<QLineEdit*>(watched);
    return field && (field->text().isEmpty() || !field->isUndoAvailable());
}

void MainWindow::closeEvent(QCloseEvent* /*event*/)
{
    if (m_station)
        return;
    QSettings settings;
    settings.setValue("geometry", saveGeometry());
    settings.setValue("shown-page", int(m_pages->currentPage()));
}

void MainWindow::dragEnterEvent(QDragEnterEvent* event)
{
    if (!isTied() && std::ranges::any_of(event->mimeData()->urls(), &QUrl::isLocalFile))
        event->acceptProposedAction();
}

void MainWindow::dropEvent(QDropEvent* event)
{
    QStringList files;
    for (const QUrl& url : event->mimeData()->urls())
        files << url.toLocalFile();
    if (files.size() == 1 && files.first().endsWith(".linegauge"))
        openWorkspace(files.first());
    else
        importFiles(files);
}

} // namespace lg
