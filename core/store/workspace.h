#pragma once

#include "core/data/progress.h"
#include "core/data/revisions.h"
#include "core/data/settings.h"
#include "core/data/station.h"

#include <functional>
#include <vector>

namespace lg {

class Workspace;

/// Leads to one format version from the one before.
struct Migration
{
    QStringList statements;
    /// What SQL cannot do; runs after the statements, in their transaction.
    std::function<void(Workspace&)> finish;
};
/// [0] makes version 1.
using Migrations = std::vector<Migration>;
const Migrations& workspaceMigrations();

/// A name for a Qt SQL connection, which is closed when this ends.
struct SqlConnection
{
    SqlConnection();
    ~SqlConnection();
    Q_DISABLE_COPY_MOVE(SqlConnection)
    QString name;
};

/// A connection to a workspace file. It belongs to the thread that opened it; opening is cheap.
class Workspace
{
public:
    enum class Open {
        Existing,
        OrCreate,
        /// A working copy, which is migrated with no backup.
        Copy,
        /// Never migrated, so only for copying from.
        AsItIs,
        /// The same, and also if it is shorter than its header says.
        Damaged
    };

    /// Brings an older file up to date, after backing it up. Throws an Error if the file is no
    /// workspace or comes from a newer version, and then leaves it untouched.
    explicit Workspace(const QString& path, Open mode = Open::Existing,
                       const Migrations& migrations = workspaceMigrations());
    Q_DISABLE_COPY_MOVE(Workspace)

    const QString& path() const { return m_path; }
    int format();
    const QString& connectionName() const { return m_connection.name; }

    /// Runs `work` as one transaction: on disk when this returns, and undone if `work` throws.
    /// A call inside another joins it.
    void write(const std::function<void()>& work);
    /// Runs `work` on one unchanging state of the file.
    void read(const std::function<void()>& work);

    /// Values that belong to this file alone, and are not exchanged with others.
    SettingValues preferences(const QString& key);
    void setPreferences(const QString& key, const SettingValues& values);

    /// Writes a consistent copy without the caches, while others go on working. An existing file is
    /// never replaced.
    void backUp(const QString& target, const Progress& progress = {});

private:
    void transact(const char* begin, const std::function<void()>& work);
    void connectTo(const QString& file, Open mode);
    /// For an older file that cannot be written: reads a migrated copy instead.
    void readThroughCopy(const Migrations& migrations);
    void migrate(Open mode, const Migrations& migrations);

    QString m_path;
    SqlConnection m_connection;
    bool m_inTransaction = false;
};

Revisions revisionsOf(Workspace& workspace);

} // namespace lg
