#include "core/store/schema.h"

namespace lg {
namespace {

class ViewWriter
{
public:
    explicit ViewWriter(Dialect dialect) : m_sqlite(dialect == Dialect::Sqlite) {}

    QStringList write()
    {
        const auto titles = [this](const char* table, const char* key, const char* match) {
            return QString(
                       R"(SELECT t.%2 AS key, coalesce((SELECT value FROM settings s WHERE %3 AND s.key = 'name'
            ORDER BY revision DESC, %4 DESC, %5 DESC LIMIT 1), t.name) AS title FROM %1 t)")
                .arg(table, key, match, bytes("s.recorded_at"), bytes("s.uuid"));
        };
        add("dataset_titles", titles("datasets", "name", "s.dataset = t.name AND s.model IS NULL"));
        add("model_titles", titles("models", "uuid", "s.model = t.uuid"));
        add("shown_labels",
            "SELECT * FROM labels r WHERE " + isShown("r.uuid") + " AND " + isShown("r.subject"));
        add("standing_labels", "SELECT * FROM shown_labels r WHERE label <> 'withdrawn' AND " +
                                   noneLater("shown_labels", {"subject", "person"}));
        add("label_history",
            "SELECT " + subject() + R"(, r.label, r.fault_code, r.note, r.origin, r.person,
            r.station, r.recorded_at, r.uuid FROM labels r LEFT JOIN units u ON u.uuid = r.unit)");
        add("current_labels",
            "SELECT h.* FROM standing_labels r JOIN label_history h USING (uuid) WHERE " +
                noneLater("standing_labels", {"subject"}));
        add("decision_history", "SELECT " + subject() + R"(, r.decision, r.note, r.verdict, r.score,
            r.threshold, (SELECT title FROM model_titles WHERE key = r.model) AS model,
            m.version AS model_version, r.cost_fp, r.cost_fn, r.currency,
            r.person, r.station, r.recorded_at, r.uuid, r.reason, r.limits, r.fault_code
            FROM decisions r
            LEFT JOIN units u ON u.uuid = r.unit LEFT JOIN models m ON m.uuid = r.model)");
        add("current_decisions", "SELECT h.* FROM decisions r JOIN decision_history h USING (uuid) "
                                 "WHERE r.decision <> 'withdrawn' AND " +
                                     noneLater("decisions", {"subject"}));
        add("current_limits", QString("SELECT ") + dataset +
                                  R"(, name, product, signal, measure, from_time, to_time, level,
            lower_limit, upper_limit, reason, person, station, recorded_at, uuid FROM limits r
            WHERE withdrawn = 0 AND )" +
                                  noneLater("limits", {"name", "product"}));
        return m_statements;
    }

private:
    void add(const QString& name, const QString& select)
    {
        if (m_sqlite)
            m_statements.prepend("DROP VIEW IF EXISTS " + name);
        m_statements << QString("CREATE VIEW %1 AS ").arg(name) + select;
    }

    /// Text that sorts by its bytes.
    QString bytes(const QString& column) const
    {
        return m_sqlite ? column : column + R"( COLLATE "C")";
    }

    static QString isShown(const char* uuid)
    {
        return QString("NOT EXISTS (SELECT 1 FROM hidden h WHERE h.uuid = %1)").arg(uuid);
    }

    QString noneLater(const QString& table, const QStringList& keys) const
    {
        QString same = "n.dataset = r.dataset";
        for (const QString& key : keys)
            same += QString(" AND n.%1 = r.%1").arg(key);
        return QString(R"(NOT EXISTS (SELECT 1 FROM %1 n WHERE %2
            AND (n.revision, %3, %4) > (r.revision, r.recorded_at, r.uuid)))")
            .arg(table, same, bytes("n.recorded_at"), bytes("n.uuid"));
    }

    QString time(const char* column) const
    {
        QString sql = m_sqlite
                          ? "strftime('%Y-%m-%dT%H:%M:%fZ', r.COLUMN, 'unixepoch') ELSE r.COLUMN"
                          : R"(to_char(to_timestamp(round(r.COLUMN::numeric, 3)) AT TIME ZONE 'UTC',
            'YYYY-MM-DD"T"HH24:MI:SS.MS"Z"') ELSE r.COLUMN::text)";
        return QString("CASE WHEN (SELECT dated FROM datasets WHERE name = r.dataset) <> 0 THEN " +
                       sql + " END AS COLUMN")
            .replace("COLUMN", column);
    }

    QString subject() const
    {
        return QString(dataset) + R"(, u.name AS unit, nullif((SELECT count(*) FROM units t
            WHERE t.dataset = u.dataset AND t.name = u.name AND (t.tested_at, t.id) <= (u.tested_at, u.id)
            AND )" +
               isShown("u.uuid") + " AND " + isShown("t.uuid") +
               "), 0) AS test, u.product, u.lot, " + time("from_time") + ", " + time("to_time");
    }

    static constexpr const char* dataset =
        "(SELECT title FROM dataset_titles WHERE key = r.dataset) AS dataset";

    bool m_sqlite;
    QStringList m_statements;
};

} // namespace

QStringList publicViews(Dialect dialect)
{
    return ViewWriter(dialect).write();
}

} // namespace lg
