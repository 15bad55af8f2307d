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
    // Scores of format 1 were never checked for doubts, so they are worked out again.
    return {
        "DELETE FROM scores", "ALTER TABLE scores ADD COLUMN doubts TEXT",
        "CREATE TABLE norms (model INTEGER PRIMARY KEY REFERENCES models, content BLOB NOT NULL)",
        R"(CREATE TABLE measurements (method TEXT NOT NULL, unit INTEGER NOT NULL REFERENCES units,
        value REAL, PRIMARY KEY (method, unit)) WITHOUT ROWID)"};
}

} // namespace

QStringList formatTwo()
{
    return demandTables() + cacheTables() +
           QStringList{"ALTER TABLE decisions ADD COLUMN reason TEXT",
                       "ALTER TABLE decisions ADD COLUMN limits TEXT"} +
           publicViews(Dialect::Sqlite);
}

} // namespace lg
