#include "ui/main_window.h"

#include "core/workflow/demo.h"
#include "ui/context_bar.h"
#include "ui/file_actions.h"
#include "ui/import/import_dialog.h"
#include "ui/kit/icons.h"
#include "ui/kit/theme.h"
#include "ui/models/train_dialog.h"
#include "ui/page_host.h"
#include "ui/start_page.h"
#include "ui/status_area.h"

#include <QDragEnterEvent>
#include <QFileDialog>
#include <QMenuBar>
#include <QMimeData>
#include <QSettings>

namespace lg {

MainWindow::MainWindow()
{
    setWindowTitle("Linegauge");
    setWindowIcon(iconOf(Symbol::Program));
    setAcceptDrops(true);
    resize(1366, 730);
    restoreGeometry(QSettings().value("geometry").toByteArray());
    buildContent();
    buildMenus();
    connect(&m_session, &Session::switched, this, &MainWindow::showWorkspace);
    connect(&m_session, &Session::importRequested, this, &MainWindow::askForFiles);
    connect(&m_session, &Session::trainRequested, this, &MainWindow::train);
}

MainWindow::~MainWindow()
{
    // The widgets refer to the session, which as a member would otherwise go first.
    qDeleteAll(findChildren<QDialog*>(Qt::FindDirectChildrenOnly));
    delete centralWidget();
    delete statusBar();
}

void MainWindow::buildContent()
{
    auto* start = new StartPage;
    connect(start, &StartPage::demoRequested, this, [this] { openDemo(); });
    connect(start, &StartPage::importRequested, this, &MainWindow::askForFiles);
    connect(start, &StartPage::openRequested, this, &MainWindow::openWorkspace);

    auto* context = new ContextBar(m_session);
    m_pages = new PageHost(m_session);
    connect(m_pages, &PageHost::pageChanged, context,
            [context](PageId id) { context->setModelChoosable(id != PageId::Operate); });
    QBoxLayout* workspace = makeColumn({context, {m_pages, 1}});
    workspace->setSpacing(0);

    m_stack = new QStackedWidget;
    m_stack->addWidget(start);
    m_stack->addWidget(makePane(workspace));
    QBoxLayout* all = makeColumn({new ErrorBanner(m_session), {m_stack, 1}});
    all->setSpacing(0);
    setCentralWidget(makePane(all));
    setStatusBar(new StatusArea(m_session));
    showPage(PageId(
        std::clamp(QSettings().value("page", int(PageId::Review)).toInt(), 0, int(PageId::Log))));
}

void MainWindow::buildMenus()
{
    QMenu* file = menuBar()->addMenu(tr("&File"));
    file->addAction(tr("&Open workspace…"), QKeySequence::Open, this,
                    [this] { openWorkspace({}); });
    file->addAction(tr("Open the &demo"), this, [this] { openDemo(); });
    file->addSeparator();
    file->addAction(tr("&Import files…"), QKeySequence("Ctrl+I"), this, &MainWindow::askForFiles);
    needsData(file->addAction(tr("Import &labels…"), this,
                              [this] { askAndImportLabels(m_session, this); }));
    needsData(file->addAction(tr("Export la&bels…"), this,
                              [this] { askAndExport(m_session, this, Listing::Labels); }));
    needsData(file->addAction(tr("&Export decisions…"), this,
                              [this] { askAndExport(m_session, this, Listing::Decisions); }));
    file->addSeparator();
    file->addAction(tr("&Quit"), QKeySequence("Ctrl+Q"), this, &QWidget::close);

    QMenu* edit = menuBar()->addMenu(tr("&Edit"));
    needsData(edit->addAction(tr("&Undo"), QKeySequence::Undo, &m_session, &Session::undo));
    needsData(
        edit->addAction(tr("&Train a model…"), QKeySequence("Ctrl+T"), this, &MainWindow::train));
    needsData(edit->addAction(tr("Change &name"), QKeySequence("F2"), &m_session,
                              &Session::personNeeded));

    QMenu* view = menuBar()->addMenu(tr("&View"));
    for (int id = 0; id <= int(PageId::Log); ++id)
        needsData(view->addAction(PageHost::pageTitle(PageId(id)),
                                  QKeySequence(QString("Ctrl+%1").arg(id + 1)), this,
                                  [this, id] { showPage(PageId(id)); }));
    view->addSeparator();
    QAction* dark = view->addAction(tr("&Dark"), this, [](bool on) {
        applyTheme(on ? Theme::Dark : Theme::Light);
        saveTheme(currentTheme());
    });
    dark->setCheckable(true);
    dark->setChecked(currentTheme() == Theme::Dark);
}

QAction* MainWindow::needsData(QAction* action)
{
    action->setEnabled(false);
    connect(&m_session, &Session::switched, action,
            [this, action] { action->setEnabled(m_session.board()->hasData()); });
    return action;
}

void MainWindow::showPage(PageId id)
{
    m_pages->showPage(id);
}

void MainWindow::showWorkspace()
{
    setWindowTitle(QFileInfo(m_session.path()).fileName() + " – Linegauge");
    rememberWorkspace(m_session.path());
    m_stack->setCurrentIndex(1);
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
        [this](const QString& ready) { m_session.open(ready); });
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
        openDialog(new TrainDialog(m_session, this));
}

void MainWindow::closeEvent(QCloseEvent* /*event*/)
{
    QSettings settings;
    settings.setValue("geometry", saveGeometry());
    settings.setValue("page", int(m_pages->currentPage()));
}

void MainWindow::dragEnterEvent(QDragEnterEvent* event)
{
    if (std::ranges::any_of(event->mimeData()->urls(), &QUrl::isLocalFile))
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
