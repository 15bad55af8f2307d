#include "core/store/sync.h"

#include "core/store/address.h"
#include "core/store/replica.h"

#include <QFileInfo>

namespace lg {
namespace {

constexpr int rowsPerBatch = 500;
constexpr qsizetype bytesPerBatch = 32 << 20;

QString placeholders(qsizetype count)
{
    return QStringList(count, "?").join(", ");
}

QString insertInto(const SharedTable& table)
{
    return QString("INSERT INTO %1 (%2) VALUES (%3) ON CONFLICT DO NOTHING")
        .arg(table.name, table.columns.join(", "), placeholders(table.columns.size()));
}

std::vector<QVariantList> allRowsOf(Query& query, qsizetype width)
{
    std::vector<QVariantList> rows;
    while (query.next()) {
        for (QVariant& cell : rows.emplace_back(width))
            cell = query.value();
    }
    return rows;
}

/// Brings what one replica has to another. The receiver keeps a bookmark for each table, in the
/// transaction that stores the rows, so that the two can never disagree.
class Transfer
{
public:
    Transfer(Workspace& pattern, Replica& from, Replica& to)
        : m_pattern(pattern), m_from(from), m_to(to), m_key("sync/" + from.identity())
    {
        Query stored = to.query("SELECT value FROM preferences WHERE key = ?");
        for (const QVariantList& row : allRowsOf(stored.run(m_key), 1))
            m_bookmarks = jsonObject(row[0].toString());
    }

    /// Returns the number of records that were new.
    qint64 run(const Progress& progress)
    {
        // The ends are taken in one look, so that no row below them refers to one beyond.
        const QStringList tables = recordTables();
        QStringList ends;
        for (const QString& table : tables)
            ends << QString("(SELECT max(id) FROM %1)").arg(table);
        Query look = m_from.query("SELECT " + ends.join(", "));
        const QVariantList last = allRowsOf(look.run(), tables.size()).front();

        copyDatasets();
        const auto count = double(tables.size());
        for (int i = 0; i < tables.size(); ++i)
            copyRecords(describeTable(m_pattern, tables[i]), last[i].toLongLong(),
                        progress.part(i / count, (i + 1) / count));
        return m_copied;
    }

private:
    static std::vector<QVariantList> contentOf(Replica& replica, const SharedTable& table)
    {
        Query query =
            replica.query(QString("SELECT %1 FROM %2").arg(table.columns.join(", "), table.name));
        return allRowsOf(query.run(), table.columns.size());
    }

    void copyDatasets()
    {
        const SharedTable signals = describeTable(m_pattern, "signals");
        const SharedTable datasets = describeTable(m_pattern, "datasets");
        // Signals first: each one's dataset is then among those read.
        std::vector<QVariantList> newSignals = contentOf(m_from, signals);
        std::vector<QVariantList> newDatasets = contentOf(m_from, datasets);
        // Rows with the same key must agree in the columns up to `compared`.
        const auto keepNew = [this](std::vector<QVariantList>& rows, const SharedTable& table,
                                    int keys, int compared) {
            QHash<QStringList, QVariantList> known;
            for (const QVariantList& row : contentOf(m_to, table))
                known[QVariant(row.first(keys)).toStringList()] = row;
            std::erase_if(rows, [&](const QVariantList& row) {
                const QVariantList other = known.value(QVariant(row.first(keys)).toStringList());
                for (int i = keys; !other.isEmpty() && i < compared; ++i) {
                    const QString ours = row[i].toString();
                    const QString theirs = other[i].toString();
                    if (!ours.isEmpty() && !theirs.isEmpty() &&
                        ours.compare(theirs, Qt::CaseInsensitive) != 0)
                        throw Error(Tr::tr("The dataset \"%1\" holds one kind of data or unit of "
                                           "measure in %2 and "
                                           "another in %3. Import one of them under another name, "
                                           "into a new workspace.")
                                        .arg(row[0].toString(), m_from.name(), m_to.name()));
                }
                return !other.isEmpty();
            });
        };
        keepNew(newDatasets, datasets, 1, 4);
        keepNew(newSignals, signals, 2, 3);
        if (newDatasets.empty() && newSignals.empty())
            return;
        m_to.write([&] {
            insert(datasets, newDatasets);
            insert(signals, newSignals);
        });
    }

    qint64 insert(const SharedTable& table, const std::vector<QVariantList>& rows)
    {
        Query statement = m_to.query(insertInto(table));
        return std::ranges::count_if(
            rows, [&](const QVariantList& row) { return statement.runWith(row).changedRows(); });
    }

    /// From the start if the sender no longer has the bookmarked row, as after a restore.
    qint64 bookmarkIn(const QString& table)
    {
        const QString mark = m_bookmarks[table].toString();
        return m_from.query(QString("SELECT id FROM %1 WHERE id = ? AND uuid = ?").arg(table))
            .run(mark.section(' ', 0, 0).toLongLong(), mark.section(' ', 1))
            .firstInteger();
    }

    QSet<QString> knownAmong(const QString& table, const std::vector<QVariantList>& keys)
    {
        QVariantList uuids;
        for (const QVariantList& key : keys)
            uuids << key[1];
        QSet<QString> known;
        Query row = m_to.query(QString("SELECT uuid FROM %1 WHERE uuid IN (%2)")
                                   .arg(table, placeholders(uuids.size())));
        for (row.runWith(uuids); row.next();)
            known << row.text();
        return known;
    }

    void copyRecords(const SharedTable& table, qint64 last, const Progress& progress)
    {
        const SharedTable curves = describeTable(m_pattern, "curves");
        const auto selectFrom = [this](const SharedTable& source, const char* key) {
            return m_from.query(QString("SELECT %1 FROM %2 WHERE %3 = ?")
                                    .arg(source.columns.join(", "), source.name, key));
        };
        Query list = m_from.query(
            QString("SELECT id, uuid FROM %1 WHERE id > ? AND id <= ? ORDER BY id LIMIT %2")
                .arg(table.name)
                .arg(rowsPerBatch));
        Query record = selectFrom(table, "uuid");
        Query curve = selectFrom(curves, "unit");
        for (qint64 done = bookmarkIn(table.name); done < last;) {
            progress.report(double(done) / double(last));
            const std::vector<QVariantList> keys = allRowsOf(list.run(done, last), 2);
            if (keys.empty())
                return;
            const QSet<QString> known = knownAmong(table.name, keys);
            std::vector<QVariantList> records;
            std::vector<QVariantList> samples;
            qsizetype bytes = 0;
            const auto fetch = [&bytes](Query& query, const SharedTable& source,
                                        const QString& uuid, std::vector<QVariantList>& into) {
                for (const QVariantList& row : allRowsOf(query.run(uuid), source.columns.size())) {
                    bytes += row.last().toByteArray().size();
                    into.push_back(row);
                }
            };
            for (auto key = keys.begin(); key != keys.end() && bytes < bytesPerBatch; ++key) {
                const QString uuid = key->at(1).toString();
                done = key->at(0).toLongLong();
                m_bookmarks[table.name] = QString::number(done) + ' ' + uuid;
                if (known.contains(uuid))
                    continue;
                fetch(record, table, uuid, records);
                if (table.name == "units")
                    fetch(curve, curves, uuid, samples);
            }
            m_to.write([&] {
                m_copied += insert(table, records);
                insert(curves, samples);
                m_to.query("INSERT INTO preferences (key, value) VALUES (?, ?) ON CONFLICT (key) "
                           "DO UPDATE SET value = excluded.value")
                    .run(m_key, jsonText(m_bookmarks));
            });
        }
    }

    Workspace& m_pattern;
    Replica& m_from;
    Replica& m_to;
    QString m_key;
    QJsonObject m_bookmarks;
    qint64 m_copied = 0;
};

} // namespace

QString SyncOutcome::summary() const
{
    return Tr::tr("Records sent: %1. Records received: %2.")
        .arg(shownCount(double(sent)), shownCount(double(received)));
}

bool isDatabaseAddress(const QString& target)
{
    return target.contains("://") || target.contains("password=");
}

QUrl databaseAddress(const QString& target)
{
    return parseAddress(target, {"postgresql", "postgres"}, "postgresql://user@server/database");
}

SyncOutcome syncWith(Workspace& workspace, const QString& target, const Progress& progress)
{
    if (target.isEmpty())
        throw UsageError(Tr::tr("Name the workspace or the database to sync with."));
    if (QFileInfo(target).canonicalFilePath() == QFileInfo(workspace.path()).canonicalFilePath())
        throw UsageError(Tr::tr("A workspace cannot be synced with itself. Name another one."));
    std::optional<Workspace> other;
    const auto here = workspaceReplica(workspace);
    const auto there = isDatabaseAddress(target)
                           ? plantDatabase(databaseAddress(target), workspace)
                           : workspaceReplica(other.emplace(target, Workspace::Open::OrCreate));
    return {Transfer(workspace, *here, *there).run(progress.part(0, 0.5, Tr::tr("Sending"))),
            Transfer(workspace, *there, *here).run(progress.part(0.5, 1, Tr::tr("Receiving")))};
}

SyncPlan loadSyncPlan(Workspace& workspace)
{
    const SettingValues values = workspace.preferences("sync-plan/" + stationName());
    return {values["target"], values["seconds"].toInt()};
}

void saveSyncPlan(Workspace& workspace, const SyncPlan& plan)
{
    const QString target = isDatabaseAddress(plan.target)
                               ? databaseAddress(plan.target).toString()
                               : QFileInfo(plan.target).absoluteFilePath();
    workspace.setPreferences("sync-plan/" + stationName(),
                             {{"target", target}, {"seconds", QString::number(plan.seconds)}});
}

} // namespace lg
