#include "ui/session.h"

#include "core/workflow/plant/engineer_pin.h"

#include <QFileInfo>
#include <QPointer>
#include <QSettings>

namespace lg {

Session::Session() : m_person(QSettings().value("person").toString())
{
    for (Job* job : {&m_loading, &m_task, &m_writes})
        connect(job, &Job::failed, this, &Session::failed);
    connect(&m_watcher, &QFileSystemWatcher::fileChanged, this, &Session::reload);
    // A network share does not report changes.
    connect(&m_poll, &QTimer::timeout, this, &Session::lookForChanges);
    m_poll.start(2000);
}

void Session::open(const QString& path, const BoardChoice& choice)
{
    m_reloadAgain = false;
    load(QFileInfo(path).absoluteFilePath(), choice);
}

void Session::reload()
{
    // A load is never cut short for a newer one, or a steady stream of units would starve them all.
    if (m_loading.isRunning())
        m_reloadAgain = true;
    else if (isOpen())
        load(m_path, m_choice);
}

void Session::load(const QString& path, const BoardChoice& choice)
{
    const SharedBoard previous = path == m_path ? m_board : std::make_shared<Board>();
    const QString lastShown = choice.dataset.isEmpty()
                                  ? QSettings().value("datasets").toMap().value(path).toString()
                                  : QString();
    m_loading.start(
        [path, choice, lastShown, previous](const Progress& progress) -> SharedBoard {
            OpenWorkspace workspace(path);
            const BoardChoice wanted = !lastShown.isEmpty() && workspace.hasDataset(lastShown)
                                           ? BoardChoice{lastShown}
                                           : choice;
            return loadBoard(workspace, wanted, *previous, progress);
        },
        [this, path, choice, waiting = std::exchange(m_afterLoad, {})](const SharedBoard& board) {
            adopt(path, choice, board);
            for (const auto& call : waiting)
                call();
            if (std::exchange(m_reloadAgain, false))
                reload();
        });
}

void Session::adopt(const QString& path, const BoardChoice& choice, const SharedBoard& board)
{
    const bool other = path != m_path || board->dataset.name != m_board->dataset.name ||
                       !board->revisions.follows(m_board->revisions);
    if (!other && choice.model == m_choice.model && board->revisions == m_board->revisions)
        return;
    if (path != m_path)
        lock();
    // Also after a restore, which puts another file under the same name.
    if (const QStringList watched = m_watcher.files(); watched != QStringList{path}) {
        for (const QString& file : watched)
            m_watcher.removePath(file);
        m_watcher.addPath(path);
    }
    m_path = path;
    m_choice = {board->dataset.name, choice.model};
    m_board = board;
    setShownZone(board->plantTime.zone);
    if (other) {
        QVariantMap lastShown = QSettings().value("datasets").toMap();
        lastShown[path] = board->dataset.name;
        QSettings().setValue("datasets", lastShown);
        m_current.reset();
        m_selection = {};
        m_undoable.clear();
        Q_EMIT switched();
    }
    Q_EMIT changed();
}

void Session::announce()
{
    if (!isOpen())
        return;
    Q_EMIT switched();
    Q_EMIT changed();
}

void Session::asEngineer(QObject* context, const std::function<void()>& then)
{
    const auto proceed = [context = QPointer(context), then] {
        if (context)
            then();
    };
    if (!m_unlocked.hasExpired())
        return proceed();
    read(
        m_pinCheck, [](Workspace& workspace, const Progress&) { return hasPin(workspace); },
        [this, proceed](bool locked) {
            if (locked)
                Q_EMIT pinNeeded(proceed);
            else
                proceed();
        });
}

void Session::lookForChanges()
{
    if (!isOpen() || m_loading.isRunning() || m_looking.isRunning())
        return;
    m_looking.start(
        [path = m_path](const Progress&) {
            OpenWorkspace workspace(path);
            return workspace.revisions();
        },
        [this](const Revisions& revisions) {
            if (revisions != m_board->revisions)
                reload();
        });
}

void Session::setPerson(const QString& person)
{
    if (std::exchange(m_person, person.trimmed()) == m_person)
        return;
    lock();
    // Nobody takes back what someone else recorded.
    m_undoable.clear();
    QSettings().setValue("person", m_person);
    Q_EMIT personChanged();
}

bool Session::requirePerson()
{
    if (m_person.isEmpty()) {
        Q_EMIT failed(
            tr("Enter your name at the top first. It is stored with everything that you record."));
        Q_EMIT personNeeded();
    }
    return !m_person.isEmpty();
}

bool Session::requireIdle()
{
    if (m_task.isRunning())
        Q_EMIT failed(tr(
            "Other work is still running. Wait for it, or cancel it at the bottom of the window."));
    return !m_task.isRunning();
}

std::optional<std::size_t> Session::currentRow() const
{
    const auto tests = boardAs<UnitBoard>();
    return tests && m_current ? tests->units->rowOf(m_current->unit) : std::nullopt;
}

void Session::setCurrent(const std::optional<Subject>& subject)
{
    const bool same = subject ? m_current && subject->key() == m_current->key() : !m_current;
    m_current = subject;
    if (!same)
        Q_EMIT currentChanged();
}

void Session::clearSelection()
{
    m_selection = {};
    Q_EMIT selectionChanged();
}

void Session::review(const QString& title, Rows rows)
{
    if (!std::ranges::is_sorted(rows))
        std::ranges::sort(rows);
    m_selection = {title, std::make_shared<const Rows>(std::move(rows))};
    setCurrent({});
    Q_EMIT selectionChanged();
    Q_EMIT pageRequested(PageId::Review);
}

void Session::review(const Dataset& machine, const std::optional<Stretch>& stretch)
{
    m_afterLoad.emplace_back([this, stretch] {
        setCurrent(stretch ? std::optional(Subject{{}, *stretch}) : std::nullopt);
        Q_EMIT pageRequested(PageId::Review);
    });
    choose(machine.name == m_choice.dataset ? m_choice : BoardChoice{machine.name});
}

void Session::write(const Change& change, QObject* context, const std::function<void()>& done)
{
    // It can be undone at once, since the undo queues behind it; if it fails, there is nothing to
    // undo.
    const auto landed = std::make_shared<std::atomic_bool>(false);
    if (change.revert)
        m_undoable.push_back({change, landed});
    m_writes.start(
        [path = m_path, apply = change.apply, landed](const Progress&) {
            OpenWorkspace workspace(path);
            apply(workspace);
            return *landed = true;
        },
        [this, change, context = QPointer(context), done](bool) {
            Q_EMIT informed(change.confirmation);
            m_afterLoad.emplace_back([context, done] {
                if (context)
                    done();
            });
            reload();
        });
}

void Session::undo()
{
    if (!isWriting())
        std::erase_if(m_undoable, [](const Undoable& entry) { return !*entry.landed; });
    if (m_undoable.empty())
        return Q_EMIT informed(tr("There is nothing to undo."));
    const Change last = m_undoable.back().change;
    const auto revert = [entry = m_undoable.back()](Workspace& workspace) {
        if (*entry.landed)
            entry.change.revert(workspace);
    };
    m_undoable.pop_back();
    write({tr("Taken back: %1").arg(last.confirmation), revert}, this, [this, last] {
        setCurrent(last.subject);
        Q_EMIT undone();
    });
}

} // namespace lg
