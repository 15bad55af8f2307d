#include "core/store/query.h"

#include <QDateTime>
#include <QJsonDocument>
#include <QSqlDriver>
#include <QSqlError>
#include <QUuid>

namespace lg {
namespace {

/// SQLite's primary result codes.
enum SqliteCode {
    FileLocked = 5,
    Locked = 6,
    ReadOnly = 8,
    InputOutput = 10,
    Corrupt = 11,
    Full = 13,
    CannotOpen = 14,
    TooBig = 18,
    Constraint = 19,
    Mismatch = 20,
    NotADatabase = 26
};

/// PostgreSQL's text cannot hold a NUL, so there this character of private use stands for it.
const char* const nulStandIn = "\U0010FFFD";

} // namespace

Query::Query(Workspace& workspace, const QString& sql)
    : Query(QSqlDatabase::database(workspace.connectionName()), workspace.path(), sql)
{}

Query::Query(const QSqlDatabase& database, QString owner, const QString& sql)
    : m_query(database), m_owner(std::move(owner))
{
    m_escapesNul = database.driver()->dbmsType() != QSqlDriver::SQLite;
    m_query.setForwardOnly(true);
    if (!m_query.prepare(sql))
        fail();
}

void Query::execute(const QSqlDatabase& database, const QString& owner, const QString& sql)
{
    if (QSqlQuery query(database); !query.exec(sql))
        fail(query, owner);
}

Query& Query::runWith(const QVariantList& values)
{
    for (int i = 0; i < values.size(); ++i) {
        const bool escape =
            m_escapesNul && values[i].typeId() == QMetaType::QString && !values[i].isNull();
        m_query.bindValue(i,
                          escape ? values[i].toString().replace(QChar(0), nulStandIn) : values[i]);
    }
    if (!m_query.exec())
        fail();
    return *this;
}

bool Query::next()
{
    m_column = 0;
    if (m_query.next())
        return true;
    if (m_query.lastError().isValid())
        fail();
    return false;
}

QVariant Query::value()
{
    QVariant found = m_query.value(m_column++);
    if (m_escapesNul && found.typeId() == QMetaType::QString && !found.isNull())
        return found.toString().replace(nulStandIn, QChar(0));
    return found;
}

std::vector<QVariantList> Query::allRows(qsizetype width)
{
    std::vector<QVariantList> rows;
    while (next()) {
        for (QVariant& cell : rows.emplace_back(width))
            cell = value();
    }
    return rows;
}

qint64 Query::firstInteger()
{
    const qint64 result = next() ? integer() : 0;
    m_query.finish();
    return result;
}

double Query::real()
{
    const QVariant found = value();
    return found.isNull() ? missing : found.toDouble();
}

void Query::fail(const QSqlQuery& query, const QString& owner)
{
    const QSqlError error = query.lastError();
    const bool sqlite = query.driver()->dbmsType() == QSqlDriver::SQLite;
    // PostgreSQL's classes 22, 23 and 54 are bad data, a constraint, and a limit of size.
    const bool badData = QStringList{"22", "23", "54"}.contains(error.nativeErrorCode().left(2));
    switch (sqlite ? error.nativeErrorCode().toInt() & 0xff : badData ? Constraint : 0) {
    case TooBig:
    case Constraint:
    case Mismatch:
        throw Rejected(Tr::tr("%1 refuses a record: %2. Nothing was changed.")
                           .arg(owner, error.databaseText().simplified().left(200)));
    case FileLocked:
    case Locked:
        throw Busy(Tr::tr("%1 is locked by another program. Nothing was changed. Close that "
                          "program or wait, then try again.")
                       .arg(owner));
    case ReadOnly:
    case CannotOpen:
        throw StorageError(
            Tr::tr("%1 or its folder is read-only. Nothing was changed. Ask for write "
                   "permission, or work on a copy.")
                .arg(owner));
    case Full:
    case InputOutput:
        throw StorageError(
            Tr::tr("The disk with %1 is full or failing. Nothing was changed. Free some "
                   "space and try again.")
                .arg(owner));
    case Corrupt:
        throw StorageError(
            Tr::tr("%1 is damaged. Restore the last backup, or salvage what is sound.").arg(owner));
    case NotADatabase:
        throw notAWorkspace(owner);
    default:
        throw StorageError(
            Tr::tr("The database %1 reports: %2. Nothing was changed. Check it, or its "
                   "connection, and try again.")
                .arg(owner, error.text().simplified()));
    }
}

Stamp newStamp(const QString& person)
{
    return {person, stationName(), QDateTime::currentDateTimeUtc().toString(Qt::ISODateWithMs),
            newUuid()};
}

QString newUuid()
{
    return QUuid::createUuid().toString(QUuid::WithoutBraces);
}

void forEachInBatches(Workspace& workspace, const char* table, const QString& select,
                      const QString& value, const std::function<void(Query&)>& visit,
                      std::pair<qint64, qint64> within)
{
    constexpr qint64 batch = 4000;
    const qint64 last =
        std::min(within.second,
                 Query(workspace, QString("SELECT max(id) FROM ") + table).run().firstInteger());
    Query row(workspace, select + " AND id > ? AND id <= ?");
    for (qint64 done = within.first; done < last; done += batch) {
        for (row.run(value, done, std::min(last, done + batch)); row.next();)
            visit(row);
    }
}

QString jsonText(const QJsonObject& object)
{
    return QJsonDocument(object).toJson(QJsonDocument::Compact);
}

QJsonObject jsonObject(const QString& text)
{
    return QJsonDocument::fromJson(text.toUtf8()).object();
}

Error notAWorkspace(const QString& path)
{
    return Error(Tr::tr("%1 is not a Linegauge workspace. Choose another file; data files are "
                        "imported, not opened.")
                     .arg(path));
}

} // namespace lg
