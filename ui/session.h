#pragma once

#include "core/workflow/board_kinds.h"
#include "ui/kit/job.h"

#include <QDeadlineTimer>
#include <QFileSystemWatcher>
#include <QTimer>

namespace lg {

enum class PageId { Operate, Overview, Review, Threshold, Label, Models, Log };
using SharedUnitBoard = std::shared_ptr<const UnitBoard>;
using SharedHistoryBoard = std::shared_ptr<const HistoryBoard>;

/// What the pages share: the open workspace, the Board on show, who is at work, and the jobs that
/// read and write. It follows the file, so changes by other programs appear by themselves.
class Session : public QObject
{
    Q_OBJECT

public:
    Session();

    /// The workspace that is open stays so if this one cannot be opened. With no dataset chosen, it
    /// shows the one that was shown last.
    void open(const QString& path, const BoardChoice& choice = {});
    const QString& path() const { return m_path; }
    bool isOpen() const { return !m_path.isEmpty(); }

    const SharedBoard& board() const { return m_board; }
    /// Null unless it is of this kind.
    template <typename Kind>
    std::shared_ptr<const Kind> boardAs() const
    {
        return std::dynamic_pointer_cast<const Kind>(m_board);
    }
    const BoardChoice& choice() const { return m_choice; }
    void choose(const BoardChoice& choice) { open(m_path, choice); }
    void reload();
    /// Tells everyone what is on show, as if it had just been opened.
    void announce();

    const QString& person() const { return m_person; }
    void setPerson(const QString& person);
    /// Whether there is a name to record; asks for one if not.
    bool requirePerson();

    /// Calls `then` once it is clear that an engineer is at work: the workspace has no PIN, or it
    /// has been given. Nothing happens if `context` is gone by then.
    void asEngineer(QObject* context, const std::function<void()>& then);
    /// The PIN has been given. It holds for five minutes, or until the person or workspace changes.
    void unlock() { m_unlocked.setRemainingTime(std::chrono::minutes(5)); }
    void lock() { m_unlocked.setRemainingTime(0); }

    /// The unit or stretch that the pages have in common.
    const std::optional<Subject>& current() const { return m_current; }
    std::optional<std::size_t> currentRow() const;
    void setCurrent(const std::optional<Subject>& subject);

    /// The tests behind a figure, to which the Review page is narrowed.
    struct Selection
    {
        QString title;
        /// Ascending; null for all.
        std::shared_ptr<const Rows> rows;
    };
    const Selection& selection() const { return m_selection; }
    void clearSelection();
    /// Opens these rows of the board on the Review page.
    void review(const QString& title, Rows rows);
    /// Opens this stretch of a history there, or with none its events.
    void review(const Dataset& machine, const std::optional<Stretch>& stretch);

    /// Runs `work(Workspace&, Progress)` on `job`, which belongs to the caller.
    template <typename Work, typename Done>
    void read(Job& job, Work work, Done done)
    {
        connect(&job, &Job::failed, this, &Session::failed, Qt::UniqueConnection);
        job.start(
            [path = m_path, work](const Progress& progress) {
                OpenWorkspace workspace(path);
                return work(workspace, progress);
            },
            done);
    }

    /// A short change of the workspace, with what undoes it, if anything can.
    struct Change
    {
        /// Shown once it is on disk.
        QString confirmation;
        std::function<void(Workspace&)> apply;
        std::function<void(Workspace&)> revert;
        /// What to show again after an undo.
        std::optional<Subject> subject;
    };
    /// Changes land in the order given. `done` is called once this one is on disk and on the board,
    /// unless `context` is gone by then.
    void write(const Change& change, QObject* context = nullptr,
               const std::function<void()>& done = {});
    bool isWriting() const { return m_writes.isRunning(); }

    bool canUndo() const { return !m_undoable.empty(); }
    void undo();

    /// For long work, whose progress and Cancel are in the status bar. One runs at a time.
    Job& task() { return m_task; }
    Job& loading() { return m_loading; }
    /// Whether a task can start; says so if not.
    bool requireIdle();

Q_SIGNALS:
    /// Another workspace or dataset is on show.
    void switched();
    void changed();
    void currentChanged();
    void selectionChanged();
    void personChanged();
    void personNeeded();
    void undone();
    void failed(const QString& message);
    void informed(const QString& message);

    // What pages ask of the window.
    void pageRequested(lg::PageId page);
    void importRequested();
    void trainRequested();
    /// Of the Label page, once it is on show.
    void randomLabelsRequested();
    /// Of the Threshold page, once it is on show.
    void limitsRequested();
    void pinNeeded(const std::function<void()>& then);

private:
    struct Undoable
    {
        Change change;
        std::shared_ptr<std::atomic_bool> landed;
    };

    void load(const QString& path, const BoardChoice& choice);
    void adopt(const QString& path, const BoardChoice& choice, const SharedBoard& board);
    void lookForChanges();

    QString m_path;
    BoardChoice m_choice;
    SharedBoard m_board = std::make_shared<UnitBoard>();
    QString m_person;
    std::optional<Subject> m_current;
    Selection m_selection;
    std::vector<Undoable> m_undoable;

    Job m_loading;
    Job m_looking;
    Job m_pinCheck;
    QDeadlineTimer m_unlocked{0};
    Job m_task;
    Job m_writes{Job::Mode::Queue};
    bool m_reloadAgain = false;
    /// Called after the next load that starts.
    std::vector<std::function<void()>> m_afterLoad;
    QFileSystemWatcher m_watcher;
    QTimer m_poll;
};

} // namespace lg
