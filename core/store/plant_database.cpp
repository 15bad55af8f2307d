#include "core/store/address.h"
#include "core/store/passwords.h"
#include "core/store/replica.h"
#include "core/store/schema.h"

#include <QSqlError>
#include <QUrlQuery>

namespace lg {
namespace {

constexpr int plantFormat = 2;

/// Creates the table, or adds the columns that an earlier format did not have.
QStringList tableLike(const SharedTable& table, const QString& keys)
{
    static const QHash<QString, QString> types{
        {"TEXT", "text"}, {"INTEGER", "bigint"}, {"REAL", "double precision"}, {"BLOB", "bytea"}};
    QStringList columns;
    for (qsizetype i = 0; i < table.columns.size(); ++i)
        columns << table.columns[i] + ' ' + types[table.types[i]];
    const QString add = "ADD COLUMN IF NOT EXISTS ";
    return {QString("CREATE TABLE IF NOT EXISTS %1 (id bigserial UNIQUE, %2, PRIMARY KEY (%3))")
                .arg(table.name, columns.join(", "), keys),
            QString("ALTER TABLE %1 %2").arg(table.name, add + columns.join(", " + add))};
}

/// Leads to this format from any earlier one, or from an empty database.
QStringList plantSchema(Workspace& pattern)
{
    QStringList statements = tableLike(describeTable(pattern, "preferences"), "key") +
                             tableLike(describeTable(pattern, "datasets"), "name") +
                             tableLike(describeTable(pattern, "signals"), "dataset, name") +
                             tableLike(describeTable(pattern, "curves"), "unit");
    for (const QString& table : recordTables())
        statements << tableLike(describeTable(pattern, table), "uuid");
    // People's own views may rest on those of format 1, so these are kept under other names, and
    // whoever could read them can read the new ones.
    for (const QString view : {"current_labels", "current_decisions"})
        statements << QString("ALTER VIEW IF EXISTS %1 RENAME TO %1_format_1").arg(view);
    const char* const grants = R"(DO $$ DECLARE g record; BEGIN FOR g IN SELECT grantee, table_name
        FROM information_schema.table_privileges WHERE privilege_type = 'SELECT'
        AND table_schema = current_schema() AND table_name LIKE 'current%format_1' LOOP
        EXECUTE format('GRANT SELECT ON %I TO %s', replace(g.table_name, '_format_1', ''),
        CASE g.grantee WHEN 'PUBLIC' THEN 'PUBLIC' ELSE quote_ident(g.grantee) END); END LOOP; END $$)";
    return statements
           << "CREATE TABLE IF NOT EXISTS hidden (uuid text PRIMARY KEY, dataset text)"
           << "CREATE TABLE IF NOT EXISTS departed (uuid text PRIMARY KEY)"
           << "CREATE INDEX IF NOT EXISTS units_by_name ON units (dataset, name)"
           << "CREATE INDEX IF NOT EXISTS labels_by_subject ON labels (subject, dataset)"
           << "CREATE INDEX IF NOT EXISTS decisions_by_subject ON decisions (subject, dataset)"
           << publicViews(Dialect::PostgreSql) << grants
           << QString("UPDATE linegauge SET format = %1").arg(plantFormat);
}

class PlantDatabase final : public Replica
{
public:
    PlantDatabase(const QUrl& address, Workspace& pattern) : m_name(address.toString())
    {
        connectTo(address);
        transact([&] {
            if (statement("SELECT count(to_regclass('linegauge'))").run().firstInteger() == 0) {
                execute("CREATE TABLE linegauge (format integer, identity text)");
                statement("INSERT INTO linegauge VALUES (0, ?)").run(newUuid());
            }
            if (statement("SELECT format FROM linegauge").run().firstInteger() < plantFormat) {
                for (const QString& sql : plantSchema(pattern))
                    execute(sql);
                completeFormatOneRows(*this);
            }
        });
        Query row = statement("SELECT format, identity FROM linegauge");
        row.run().next();
        if (row.integer() > plantFormat)
            throw Error(Tr::tr("The database %1 was set up by a newer version of Linegauge. "
                               "Install the newer version.")
                            .arg(m_name));
        m_identity = row.text();
    }

    QString name() const override { return m_name; }
    QString identity() override { return m_identity; }
    Query query(const QString& sql) override { return statement(sql); }
    void write(const std::function<void()>& work) override { transact(work); }

private:
    QSqlDatabase database() const { return QSqlDatabase::database(m_connection.name, false); }
    Query statement(const QString& sql) const { return {database(), m_name, sql}; }
    void execute(const QString& sql) const { Query::execute(database(), m_name, sql); }

    void connectTo(const QUrl& address) const
    {
        if (!QSqlDatabase::isDriverAvailable("QPSQL"))
            throw Error(
                Tr::tr("Qt's PostgreSQL driver is missing. Install the package libqt6sql6-psql."));
        QSqlDatabase server = QSqlDatabase::addDatabase("QPSQL", m_connection.name);
        server.setHostName(address.host());
        server.setPort(address.port(5432));
        server.setUserName(address.userName());
        server.setPassword(passwordFor(address, "PGPASSWORD", "database-password"));
        server.setDatabaseName(address.path().mid(1));
        QStringList options{"connect_timeout=10", "keepalives_idle=20", "tcp_user_timeout=30000"};
        for (const auto& [key, value] : QUrlQuery(address).queryItems(QUrl::FullyDecoded))
            options << key + '=' + value;
        server.setConnectOptions(options.join(';'));
        if (!server.open())
            throw StorageError(
                Tr::tr(
                    "The database %1 cannot be reached: %2. Work goes on here, and the next sync "
                    "catches up. Check the address, the password and the network.")
                    .arg(m_name, server.lastError().databaseText().simplified()));
        // A station that dies in mid-write must not hold up the others.
        execute("SET idle_in_transaction_session_timeout = '60s'");
        execute("SET lock_timeout = '120s'");
        execute("SET client_min_messages = warning");
    }

    void transact(const std::function<void()>& work) const
    {
        execute("BEGIN");
        try {
            // Writers take turns. Otherwise a row could appear behind a reader's bookmark.
            execute("SELECT pg_advisory_xact_lock(1282295655)");
            work();
            execute("COMMIT");
        } catch (...) {
            database().rollback();
            throw;
        }
    }

    QString m_name;
    QString m_identity;
    SqlConnection m_connection;
};

} // namespace

std::unique_ptr<Replica> plantDatabase(const QUrl& address, Workspace& pattern)
{
    return std::make_unique<PlantDatabase>(address, pattern);
}

} // namespace lg
