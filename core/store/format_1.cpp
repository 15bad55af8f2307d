#include "core/store/schema.h"

// A released migration is never edited: a change of the format is a new entry, and a new fixture in
// tests/fixtures. docs/workspace.md describes the result.

namespace lg {

QStringList formatOne()
{
    // `revision` counts the records on one subject. It puts a correction after what it corrects
    // even when a station's clock is wrong; time and UUID only order records that did not see each
    // other.
    const QString stamp = "person TEXT NOT NULL, station TEXT NOT NULL, recorded_at TEXT NOT NULL";
    const QString record = "id INTEGER PRIMARY KEY, uuid TEXT NOT NULL UNIQUE";
    const QString subject = R"(dataset TEXT NOT NULL REFERENCES datasets, subject TEXT NOT NULL,
        unit TEXT REFERENCES units (uuid), from_time REAL, to_time REAL, revision INTEGER NOT NULL)";
    QStringList statements{
        "CREATE TABLE preferences (key TEXT PRIMARY KEY, value TEXT NOT NULL)",
        R"(CREATE TABLE datasets (name TEXT NOT NULL PRIMARY KEY, kind TEXT NOT NULL,
            dated INTEGER NOT NULL, simulated INTEGER NOT NULL, machine TEXT NOT NULL))",
        R"(CREATE TABLE signals (dataset TEXT NOT NULL REFERENCES datasets, name TEXT NOT NULL,
            unit TEXT NOT NULL, PRIMARY KEY (dataset, name)))",
        "CREATE TABLE units (" + record + R"(, dataset TEXT NOT NULL REFERENCES datasets,
            name TEXT NOT NULL, product TEXT NOT NULL, lot TEXT NOT NULL, recorded_at TEXT NOT NULL))",
        "CREATE INDEX units_by_name ON units (dataset, name)",
        R"(CREATE TABLE curves (unit TEXT NOT NULL PRIMARY KEY REFERENCES units (uuid),
            samples BLOB NOT NULL))",
        "CREATE TABLE blocks (" + record + R"(, dataset TEXT NOT NULL REFERENCES datasets,
            first_time REAL NOT NULL, last_time REAL NOT NULL, recorded_at TEXT NOT NULL,
            samples BLOB NOT NULL))",
        "CREATE INDEX blocks_by_time ON blocks (dataset, last_time, first_time)",
        "CREATE TABLE models (" + record + R"(, name TEXT NOT NULL, version INTEGER NOT NULL,
            detector TEXT NOT NULL, dataset TEXT NOT NULL REFERENCES datasets, settings TEXT NOT NULL,
            summary TEXT NOT NULL, )" +
            stamp + ", parameters BLOB NOT NULL)",
        "CREATE TABLE choices (" + record + R"(, model TEXT NOT NULL REFERENCES models (uuid),
            dataset TEXT REFERENCES datasets, product TEXT NOT NULL, revision INTEGER NOT NULL, )" +
            stamp + ")",
        "CREATE TABLE thresholds (" + record + R"(, model TEXT NOT NULL REFERENCES models (uuid),
            revision INTEGER NOT NULL, threshold REAL NOT NULL, check_from REAL, cost_fp REAL NOT NULL,
            cost_fn REAL NOT NULL, cost_check REAL NOT NULL, currency TEXT NOT NULL, defect_rate REAL,
            filter TEXT NOT NULL, smoothing REAL NOT NULL, post_level REAL NOT NULL,
            join_rows INTEGER NOT NULL, rule TEXT NOT NULL, reason TEXT NOT NULL, )" +
            stamp + ")",
        "CREATE TABLE labels (" + record + ", " + subject + R"(, label TEXT NOT NULL,
            fault_code TEXT NOT NULL, note TEXT NOT NULL, origin TEXT NOT NULL,
            settles INTEGER NOT NULL, )" +
            stamp + ")",
        "CREATE INDEX labels_by_subject ON labels (subject, dataset)",
        "CREATE TABLE decisions (" + record + ", " + subject + R"(, decision TEXT NOT NULL,
            note TEXT NOT NULL, model TEXT REFERENCES models (uuid), score REAL, threshold REAL,
            verdict TEXT NOT NULL, cost_fp REAL NOT NULL, cost_fn REAL NOT NULL,
            currency TEXT NOT NULL, )" +
            stamp + ")",
        "CREATE INDEX decisions_by_subject ON decisions (subject, dataset)",
        R"(CREATE TABLE scores (model INTEGER NOT NULL REFERENCES models,
            unit INTEGER NOT NULL REFERENCES units, score REAL, probability REAL,
            PRIMARY KEY (model, unit)) WITHOUT ROWID)",
        R"(CREATE TABLE traces (id INTEGER PRIMARY KEY, model INTEGER NOT NULL REFERENCES models,
            dataset TEXT NOT NULL REFERENCES datasets, last_block INTEGER NOT NULL,
            samples BLOB NOT NULL))",
        "CREATE INDEX traces_by_model ON traces (model, dataset)",
        R"(CREATE TABLE watched_files (dataset TEXT NOT NULL, path TEXT NOT NULL,
            size INTEGER NOT NULL, modified INTEGER NOT NULL, head INTEGER NOT NULL,
            resume INTEGER NOT NULL, digest TEXT NOT NULL,
            PRIMARY KEY (dataset, path)) WITHOUT ROWID)",
    };

    for (const char* table : {"labels", "decisions", "thresholds", "choices", "models"}) {
        for (const char* change : {"update", "delete"}) {
            statements << QString("CREATE TRIGGER %1_no_%2 BEFORE %2 ON %1 BEGIN SELECT "
                                  "RAISE(ABORT, '%1 are append-only'); END")
                              .arg(table, change);
        }
    }

    const auto time = [](const char* column) {
        return QString(R"(CASE WHEN (SELECT dated FROM datasets WHERE name = r.dataset)
            THEN strftime('%Y-%m-%dT%H:%M:%fZ', r.COLUMN, 'unixepoch') ELSE r.COLUMN END AS COLUMN)")
            .replace("COLUMN", column);
    };
    const QString about = R"(r.dataset, u.name AS unit,
        nullif((SELECT count(*) FROM units t WHERE t.dataset = u.dataset AND t.name = u.name
            AND (t.recorded_at, t.id) <= (u.recorded_at, u.id)), 0) AS test,
        u.product, u.lot, )" +
                          time("from_time") + ", " + time("to_time");
    const auto noneLater = [](const char* table, const char* condition) {
        return QString(
                   R"(NOT EXISTS (SELECT 1 FROM %1 n WHERE n.subject = r.subject AND n.dataset = r.dataset
            AND (n.revision, n.recorded_at, n.uuid) > (r.revision, r.recorded_at, r.uuid) %2))")
            .arg(table, condition);
    };
    statements
        << "CREATE VIEW standing_labels AS SELECT * FROM labels r WHERE label <> 'withdrawn' AND " +
               noneLater("labels", "AND n.person = r.person")
        << "CREATE VIEW label_history AS SELECT " + about +
               R"(, r.label, r.fault_code, r.note, r.origin,
                    r.person, r.station, r.recorded_at, r.uuid FROM labels r LEFT JOIN units u ON u.uuid = r.unit)"
        << "CREATE VIEW current_labels AS SELECT h.* FROM standing_labels r JOIN label_history h "
           "USING (uuid) WHERE " +
               noneLater("standing_labels", "")
        << "CREATE VIEW decision_history AS SELECT " + about +
               R"(, r.decision, r.note, r.verdict, r.score,
                    r.threshold, m.name AS model, m.version AS model_version, r.cost_fp, r.cost_fn, r.currency,
                    r.person, r.station, r.recorded_at, r.uuid FROM decisions r
                    LEFT JOIN units u ON u.uuid = r.unit LEFT JOIN models m ON m.uuid = r.model)"
        << "CREATE VIEW current_decisions AS SELECT h.* FROM decisions r JOIN decision_history h "
           "USING (uuid) WHERE r.decision <> 'withdrawn' AND " +
               noneLater("decisions", "");
    return statements;
}

} // namespace lg
