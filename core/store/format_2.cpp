#include "core/data/series_codec.h"
#include "core/store/replica.h"
#include "core/store/samples.h"
#include "core/store/schema.h"

namespace lg {
namespace {

/// A table of append-only records on a dataset. As in format 1, `revision` counts the records on
/// one subject.
QStringList recordTable(const QString& name, const QString& columns)
{
    QStringList statements{
        QString(R"(CREATE TABLE %1 (id INTEGER PRIMARY KEY, uuid TEXT NOT NULL UNIQUE,
        dataset TEXT NOT NULL REFERENCES datasets, revision INTEGER NOT NULL, %2,
        person TEXT NOT NULL, station TEXT NOT NULL, recorded_at TEXT NOT NULL))")
            .arg(name, columns)};
    for (const char* change : {"update", "delete"})
        statements << QString("CREATE TRIGGER %1_no_%2 BEFORE %2 ON %1 BEGIN SELECT "
                              "RAISE(ABORT, '%1 are append-only'); END")
                          .arg(name, change);
    return statements;
}

QStringList demandTables()
{
    return recordTable("limits", R"(name TEXT NOT NULL, product TEXT NOT NULL, signal TEXT NOT NULL,
        measure TEXT NOT NULL, from_time REAL NOT NULL, to_time REAL, level REAL, lower_limit REAL,
        upper_limit REAL, withdrawn INTEGER NOT NULL, reason TEXT NOT NULL)") +
           recordTable("waivers", R"(check_name TEXT NOT NULL, signal TEXT NOT NULL,
        withdrawn INTEGER NOT NULL, reason TEXT NOT NULL)");
}

QStringList cacheTables()
{
    // Format 1 looked at neither doubts nor units of measure, so its scores are worked out again.
    return {
        "DROP TABLE scores",
        "DROP TABLE traces",
        "CREATE TABLE norms (model INTEGER PRIMARY KEY REFERENCES models, content BLOB NOT NULL)",
        R"(CREATE TABLE pages (dataset TEXT NOT NULL, part TEXT NOT NULL, page INTEGER NOT NULL,
                checksum INTEGER NOT NULL, content BLOB NOT NULL, UNIQUE (dataset, part, page)))",
        R"(CREATE TABLE traces (id INTEGER PRIMARY KEY, dataset TEXT NOT NULL, model TEXT NOT NULL,
                first_time REAL NOT NULL, last_time REAL NOT NULL, checksum INTEGER NOT NULL,
                content BLOB NOT NULL))",
        "CREATE INDEX traces_by_model ON traces (dataset, model, last_time)",
        "CREATE INDEX traces_by_time ON traces (dataset, last_time)",
        R"(CREATE TRIGGER blocks_outdate_traces AFTER INSERT ON blocks BEGIN
                DELETE FROM traces WHERE dataset = new.dataset AND last_time >= new.first_time; END)",
        R"(CREATE TABLE outlines (block INTEGER NOT NULL REFERENCES blocks ON DELETE CASCADE,
                signal TEXT NOT NULL, binary INTEGER NOT NULL, checksum INTEGER NOT NULL,
                content BLOB NOT NULL, UNIQUE (block, signal)))"};
}

/// What lets a job find its few rows among years of them, and lets samples leave.
QStringList scaleTables()
{
    return {
        "CREATE INDEX units_by_arrival ON units (dataset)",
        "CREATE INDEX blocks_by_arrival ON blocks (dataset)",
        "CREATE INDEX blocks_by_start ON blocks (dataset, first_time)",
        R"(CREATE TABLE loose_blocks (block INTEGER PRIMARY KEY REFERENCES blocks ON DELETE CASCADE,
                dataset TEXT NOT NULL))",
        "CREATE TABLE departed (id INTEGER PRIMARY KEY, uuid TEXT NOT NULL UNIQUE)"};
}

QStringList housekeepingTables()
{
    return recordTable(
               "settings",
               "model TEXT REFERENCES models (uuid), key TEXT NOT NULL, value TEXT NOT NULL") +
           recordTable("imports",
                       R"(subject TEXT NOT NULL, withdrawn INTEGER NOT NULL, source TEXT NOT NULL,
        count INTEGER NOT NULL, from_time REAL, to_time REAL, added BLOB, shared BLOB)") +
           QStringList{"CREATE INDEX imports_by_subject ON imports (dataset, subject)",
                       "CREATE TABLE hidden (uuid TEXT NOT NULL PRIMARY KEY, dataset TEXT NOT "
                       "NULL) WITHOUT ROWID",
                       "CREATE TABLE absent (uuid TEXT NOT NULL PRIMARY KEY, why TEXT NOT NULL) "
                       "WITHOUT ROWID"};
}

QStringList liveTables()
{
    return recordTable("refusals", "name TEXT NOT NULL, problem TEXT NOT NULL") +
           QStringList{
               R"(CREATE TABLE outbox (id INTEGER PRIMARY KEY, dataset TEXT NOT NULL,
                outlet TEXT NOT NULL, message BLOB NOT NULL, made_at REAL NOT NULL))",
               // A broker may hold messages for the client id that format 1 used.
               R"(INSERT INTO preferences SELECT 'former-session/' || substr(key, 13),
                '{"open":"yes"}' FROM preferences WHERE key LIKE 'live-status/%')"};
}

QStringList newColumns()
{
    return {"ALTER TABLE decisions ADD COLUMN reason TEXT",
            "ALTER TABLE decisions ADD COLUMN limits TEXT",
            "ALTER TABLE decisions ADD COLUMN fault_code TEXT",
            "ALTER TABLE choices ADD COLUMN replaces TEXT",
            "ALTER TABLE units ADD COLUMN tested_at REAL",
            "ALTER TABLE units ADD COLUMN archived TEXT",
            "ALTER TABLE units ADD COLUMN station TEXT",
            "ALTER TABLE curves ADD COLUMN checksum INTEGER",
            "ALTER TABLE blocks ADD COLUMN checksum INTEGER",
            "ALTER TABLE blocks ADD COLUMN packs BLOB",
            "ALTER TABLE models ADD COLUMN checksum INTEGER", "DROP TRIGGER models_no_update",
            R"(CREATE TRIGGER models_no_update BEFORE update ON models
            WHEN old.checksum IS NOT NULL AND old.uuid NOT IN (SELECT uuid FROM absent)
            BEGIN SELECT RAISE(ABORT, 'models are append-only'); END)",
            // What served in this workspace under format 1 goes on serving; see ModelCatalog.
            "INSERT INTO preferences SELECT 'format-1-choices', ifnull(max(id), 0) FROM choices"};
}

/// Calls `complete` with each row that `select` gives for the ids of the table, a few at a time.
void forEachRow(Replica& replica, const char* table, const QString& select, int width, int batch,
                const std::function<void(const QVariantList&)>& complete)
{
    const qint64 last = replica.query(QString("SELECT max(id) FROM ") + table).run().firstInteger();
    Query query = replica.query(select);
    for (qint64 done = 0; done < last; done += batch)
        std::ranges::for_each(query.run(done, done + batch).allRows(width), complete);
}

/// The UUID follows from the samples, so it tells those that were damaged before they had a
/// checksum.
std::optional<Series> soundSamples(const QVariantList& row)
{
    try {
        Series samples = decodeSeries(row[3].toByteArray());
        if (samples.size() > 0 &&
            contentUuid(row[1].toString(), row[2].toString(), samples) == row[0].toString())
            return samples;
    } catch (const Error&) {
        // As damaged as those that differ.
    }
    return {};
}

} // namespace

void completeFormatOneRows(Replica& replica)
{
    constexpr qint64 matchesNothing = -1;
    Query setTime = replica.query("UPDATE units SET tested_at = ? WHERE uuid = ?");
    Query setCurve = replica.query("UPDATE curves SET checksum = ? WHERE unit = ?");
    forEachRow(
        replica, "units",
        R"(SELECT u.uuid, u.dataset, u.name, c.samples, u.recorded_at, d.dated FROM units u
        JOIN datasets d ON d.name = u.dataset LEFT JOIN curves c ON c.unit = u.uuid
        WHERE u.id > ? AND u.id <= ? AND u.tested_at IS NULL)",
        6, 200, [&](const QVariantList& row) {
            const auto samples = soundSamples(row);
            const double stored = Stamp{.time = row[4].toString()}.seconds();
            setTime.run(samples ? timeOfTest(*samples, row[5].toBool(), stored) : stored, row[0]);
            setCurve.run(samples ? checksumOf({row[3].toByteArray()}) : matchesNothing, row[0]);
        });
    Query setBlock = replica.query("UPDATE blocks SET checksum = ? WHERE uuid = ?");
    forEachRow(replica, "blocks",
               "SELECT uuid, dataset, '', samples FROM blocks WHERE id > ? AND id <= ? AND "
               "checksum IS NULL",
               4, 4, [&](const QVariantList& row) {
                   setBlock.run(soundSamples(row) ? checksumOf({row[3].toByteArray()})
                                                  : matchesNothing,
                                row[0]);
               });
    Query setModel = replica.query("UPDATE models SET checksum = ? WHERE uuid = ?");
    forEachRow(replica, "models",
               "SELECT uuid, detector, settings, summary, parameters FROM models WHERE id > ? AND "
               "id <= ? AND checksum IS NULL",
               5, 1,
               [&](const QVariantList& row) { setModel.run(checksumOf(row.mid(1)), row[0]); });
}

Migration formatTwo()
{
    // A later format that changes the views takes that step over, since they need its tables.
    return {demandTables() + housekeepingTables() + cacheTables() + scaleTables() + liveTables() +
                newColumns() + publicViews(Dialect::Sqlite),
            [](Workspace& workspace) { completeFormatOneRows(*workspaceReplica(workspace)); }};
}

} // namespace lg
