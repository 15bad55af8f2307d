#include "core/store/workspace.h"

#include "core/data/files.h"
#include "core/store/query.h"
#include "core/store/schema.h"

#include <QDateTime>
#include <QFileInfo>
#include <QScopedValueRollback>
#include <QSysInfo>

#include <QTemporaryDir>
#include <atomic>
#include <mutex>

namespace lg {
namespace {

constexpr qint64 applicationId = 0x4C6E4767; // "LnGg"

qint64 pragma(Workspace& workspace, const char* name)
{
    return Query(workspace, QString("PRAGMA ") + name).run().firstInteger();
}

} // namespace

const Migrations& workspaceMigrations()
{
    static const Migrations migrations{{formatOne()}, formatTwo()};
    return migrations;
}

SqlConnection::SqlConnection()
{
    static std::atomic_int opened = 0;
    name = QString("workspace-%1").arg(++opened);
}

SqlConnection::~SqlConnection()
{
    QSqlDatabase::removeDatabase(name);
}

Workspace::Workspace(const QString& path, Open mode, const Migrations& migrations) : m_path(path)
{
    if (mode != Open::OrCreate && !QFileInfo::exists(path))
        throw StorageError(
            Tr::tr("The workspace %1 does not exist. Check the name; importing data creates one.")
                .arg(path));
    QSqlDatabase::addDatabase("QSQLITE", m_connection.name);
    connectTo(path, mode);
    migrate(mode, migrations);
}

void Workspace::connectTo(const QString& file, Open mode)
{
    QSqlDatabase database = QSqlDatabase::database(m_connection.name, false);
    database.close();
    database.setDatabaseName(QFileInfo(file).absoluteFilePath());
    database.setConnectOptions("QSQLITE_BUSY_TIMEOUT=15000");
    if (!database.open())
        throw StorageError(Tr::tr("The workspace %1 cannot be opened. Check that its folder exists "
                                  "and that you may write there.")
                               .arg(m_path));
    if (mode == Open::Damaged)
        pragma(*this, "writable_schema = ON");
    // The rollback journal, because WAL fails on network shares. EXTRA also syncs the folder,
    // without which a power cut could bring back the journal and undo a confirmed record.
    for (const char* setting : {"synchronous = EXTRA", "foreign_keys = ON", "trusted_schema = OFF",
                                "secure_delete = FAST"})
        pragma(*this, setting);
}

void Workspace::readThroughCopy(const Migrations& migrations)
{
    static const QTemporaryDir folder;
    static std::mutex oneAtATime;
    const std::scoped_lock lock(oneAtATime);
    const QFileInfo file(m_path);
    const QString copy = folder.filePath(QString("%1-%2")
                                             .arg(qHash(file.canonicalFilePath()))
                                             .arg(file.lastModified().toMSecsSinceEpoch()));
    if (!QFileInfo::exists(copy)) {
        backUp(copy);
        QFile::setPermissions(copy, QFile::ReadOwner | QFile::WriteOwner);
    }
    connectTo(copy, Open::Copy);
    migrate(Open::Copy, migrations);
    pragma(*this, "query_only = ON");
}

void Workspace::migrate(Open mode, const Migrations& migrations)
{
    const auto newest = qint64(migrations.size());
    qint64 version = 0;
    read([&] {
        const bool blank = mode == Open::OrCreate && QFileInfo(m_path).size() == 0;
        if (!blank && pragma(*this, "application_id") != applicationId)
            throw notAWorkspace(m_path);
        version = pragma(*this, "user_version");
    });
    if (version > newest)
        throw Error(Tr::tr("%1 comes from a newer version of Linegauge (format %2; this one reads "
                           "up to %3). Install the newer version.")
                        .arg(m_path, QString::number(version), QString::number(newest)));
    if (version == newest || mode == Open::AsItIs || mode == Open::Damaged)
        return;
    if (const QFileInfo file(m_path);
        version > 0 && mode != Open::Copy &&
        !(file.isWritable() && QFileInfo(file.absolutePath()).isWritable()))
        return readThroughCopy(migrations);
    if (version > 0 && mode != Open::Copy)
        backUp(QString("%1.format-%2-%3.bak")
                   .arg(m_path, QString::number(version),
                        QDateTime::currentDateTimeUtc().toString("yyyyMMdd-HHmmsszzz")));
    // So that archiving can give the disk its room back a little at a time.
    if (version == 0)
        pragma(*this, "auto_vacuum = INCREMENTAL");
    write([&] {
        // Asked again: another process may have got there first.
        for (qint64 step = pragma(*this, "user_version"); step < newest; ++step) {
            const Migration& migration = migrations.at(step);
            for (const QString& statement : migration.statements)
                Query(*this, statement).run();
            if (migration.finish)
                migration.finish(*this);
        }
        Query(*this, QString("PRAGMA application_id = %1").arg(applicationId)).run();
        Query(*this, QString("PRAGMA user_version = %1").arg(newest)).run();
    });
}

int Workspace::format()
{
    return int(pragma(*this, "user_version"));
}

void Workspace::transact(const char* begin, const std::function<void()>& work)
{
    if (m_inTransaction)
        return work();
    Query(*this, begin).run();
    const QScopedValueRollback inside(m_inTransaction, true);
    try {
        work();
        Query(*this, "COMMIT").run();
    } catch (...) {
        // This fails only where SQLite has rolled back by itself.
        QSqlDatabase::database(m_connection.name).rollback();
        throw;
    }
}

void Workspace::write(const std::function<void()>& work)
{
    transact("BEGIN IMMEDIATE", work);
}

void Workspace::read(const std::function<void()>& work)
{
    transact("BEGIN", work);
}

SettingValues Workspace::preferences(const QString& key)
{
    Query query(*this, "SELECT value FROM preferences WHERE key = ?");
    return query.run(key).next() ? valuesOf(jsonObject(query.text())) : SettingValues();
}

void Workspace::setPreferences(const QString& key, const SettingValues& values)
{
    Query(*this, "INSERT OR REPLACE INTO preferences VALUES (?, ?)")
        .run(key, jsonText(jsonOf(values)));
}

Revisions revisionsOf(Workspace& workspace)
{
    Query query(workspace, R"(SELECT (SELECT max(id) FROM units), (SELECT max(id) FROM blocks),
        (SELECT max(id) FROM labels), (SELECT max(id) FROM decisions),
        (SELECT max(id) FROM thresholds), (SELECT max(id) FROM choices), (SELECT max(id) FROM models),
        (SELECT count(*) FROM limits) + (SELECT count(*) FROM waivers), (SELECT max(id) FROM settings),
        (SELECT max(id) FROM imports), (SELECT value FROM preferences WHERE key = 'hiding'))");
    query.run().next();
    return {query.integer(), query.integer(), query.integer(), query.integer(),
            query.integer(), query.integer(), query.integer(), query.integer(),
            query.integer(), query.integer(), query.integer()};
}

} // namespace lg
