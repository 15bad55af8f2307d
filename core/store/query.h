#pragma once

#include "core/data/records.h"
#include "core/store/workspace.h"

#include <QSqlDatabase>
#include <QSqlQuery>
#include <QVariant>

#include <cmath>

namespace lg {

/// A prepared statement that throws an Error where Qt's would return false. Only for core/store.
/// Values are always bound, never pasted into the SQL.
class Query
{
public:
    Query(Workspace& workspace, const QString& sql);
    /// `owner` names the database in messages.
    Query(const QSqlDatabase& database, QString owner, const QString& sql);

    /// For statements that PostgreSQL cannot prepare.
    static void execute(const QSqlDatabase& database, const QString& owner, const QString& sql);

    template <typename... Values>
    Query& run(const Values&... values)
    {
        return runWith({bound(values)...});
    }
    Query& runWith(const QVariantList& values);
    bool next();
    /// The first column of the first row, or 0.
    qint64 firstInteger();
    std::vector<QVariantList> allRows(qsizetype width);
    /// Lets go of the file before the last row has been read.
    void finish() { m_query.finish(); }
    bool changedRows() const { return m_query.numRowsAffected() > 0; }
    qint64 newId() const { return m_query.lastInsertId().toLongLong(); }

    // Each of these takes the row's next column, so a braced initialiser reads a row in order.
    QVariant value();
    QString text() { return value().toString(); }
    qint64 integer() { return value().toLongLong(); }
    QByteArray bytes() { return value().toByteArray(); }
    /// Missing for NULL.
    double real();
    /// From the columns person, station, recorded_at, uuid.
    Stamp stamp() { return {text(), text(), text(), text()}; }

private:
    static QVariant bound(const QString& text) { return text.isNull() ? QString("") : text; }
    static QVariant bound(double value) { return std::isnan(value) ? QVariant() : value; }
    template <typename T>
    static QVariant bound(const T& value)
    {
        return QVariant(value);
    }
    [[noreturn]] static void fail(const QSqlQuery& query, const QString& owner);
    [[noreturn]] void fail() const { fail(m_query, m_owner); }

    QSqlQuery m_query;
    QString m_owner;
    int m_column = 0;
    bool m_escapesNul = false;
};

/// NULL for empty text: a reference to nothing.
inline QVariant orNull(const QString& text)
{
    return text.isEmpty() ? QVariant() : text;
}
/// A stamp for a record made here and now.
Stamp newStamp(const QString& person);
QString newUuid();

/// Adds a row to a table of the shape id, uuid, dataset, revision, `values`, person, station, time.
/// Its revision follows all that the table has on the dataset.
template <typename... Values>
void appendRecord(Workspace& workspace, const char* table, const QString& dataset,
                  const QString& person, const Values&... values)
{
    const Stamp stamp = newStamp(person);
    Query(workspace, QString("INSERT INTO %1 VALUES (NULL, ?, ?, (SELECT ifnull(max(revision), 0) "
                             "+ 1 FROM %1 WHERE dataset = ?)%2)")
                         .arg(table, QString(", ?").repeated(sizeof...(values) + 3)))
        .run(stamp.uuid, dataset, dataset, values..., stamp.person, stamp.station, stamp.time);
}
/// Visits the rows of `select`, which ends in a condition with one value, whose ids are there now,
/// after the first of `within` and up to the second. It lets go of the file every few thousand, so
/// that a writer never waits long.
void forEachInBatches(Workspace& workspace, const char* table, const QString& select,
                      const QString& value, const std::function<void(Query&)>& visit,
                      std::pair<qint64, qint64> within = {0, std::numeric_limits<qint64>::max()});

QString jsonText(const QJsonObject& object);
QJsonObject jsonObject(const QString& text);
Error notAWorkspace(const QString& path);

} // namespace lg
