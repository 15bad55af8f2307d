#include "core/store/transfer.h"

#include "core/store/blocks.h"
#include "core/store/imports.h"
#include "core/store/samples.h"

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

Query selectFrom(Replica& replica, const SharedTable& table, const char* key)
{
    return replica.query(
        QString("SELECT %1 FROM %2 WHERE %3 = ?").arg(table.columns.join(", "), table.name, key));
}

/// Empty if there is none.
QVariantList rowWith(Query& select, const SharedTable& table, const QString& uuid)
{
    std::vector<QVariantList> rows = select.run(uuid).allRows(table.columns.size());
    return rows.empty() ? QVariantList() : std::move(rows.front());
}

QVariantList checksummedCells(const SharedTable& table, const QVariantList& row)
{
    QVariantList cells;
    for (const QString& column : checksummedColumns(table.name))
        cells << row.value(table.columns.indexOf(column));
    return cells;
}

bool isSound(const SharedTable& table, const QVariantList& row)
{
    const QVariantList cells = checksummedCells(table, row);
    return cells.isEmpty() ||
           (!row.isEmpty() &&
            checksumOf(cells) == row[table.columns.indexOf("checksum")].toLongLong());
}

std::vector<QVariantList> contentOf(Replica& replica, const SharedTable& table)
{
    Query query =
        replica.query(QString("SELECT %1 FROM %2").arg(table.columns.join(", "), table.name));
    return query.run().allRows(table.columns.size());
}

} // namespace

Transfer::Transfer(Workspace& pattern, Replica& from, Replica& to)
    : m_pattern(pattern), m_from(from), m_to(to), m_curves(describeTable(pattern, "curves")),
      m_key("sync/" + from.identity())
{
    for (const QVariantList& row :
         to.query("SELECT value FROM preferences WHERE key = ?").run(m_key).allRows(1))
        m_bookmarks = jsonObject(row[0].toString());

    // The ends are taken in one look, so that no row below them refers to one beyond.
    const QStringList tables = recordTables();
    QStringList ends;
    for (const QString& table : tables)
        ends << QString("(SELECT max(id) FROM %1)").arg(table);
    const QVariantList last =
        from.query("SELECT " + ends.join(", ")).run().allRows(tables.size()).front();
    for (qsizetype i = 0; i < tables.size(); ++i)
        m_ends[tables[i]] = last[i].toLongLong();
}

bool Transfer::wouldGovern()
{
    for (const QString& table : recordTables()) {
        for (auto keys = governs(table) ? keysAfter(table, bookmarkIn(table))
                                        : std::vector<QVariantList>();
             !keys.empty(); keys = keysAfter(table, keys.back()[0].toLongLong())) {
            const QSet<QString> known = knownAmong(table, keys);
            // An import only governs once it is undone.
            Query matters = m_from.query(QString("SELECT %1 FROM %2 WHERE id = ?")
                                             .arg(table == "imports" ? "withdrawn" : "1", table));
            if (std::ranges::any_of(keys, [&](const QVariantList& key) {
                    return !known.contains(key[1].toString()) &&
                           matters.run(key[0]).firstInteger() != 0;
                }))
                return true;
        }
    }
    return false;
}

qint64 Transfer::run(bool mayGovern, const Progress& progress)
{
    copyDatasets();
    const QStringList tables = recordTables();
    const auto count = double(tables.size());
    for (int i = 0; i < tables.size(); ++i) {
        if (mayGovern || !governs(tables[i]))
            copyRecords(describeTable(m_pattern, tables[i]),
                        progress.part(i / count, (i + 1) / count));
    }
    return m_copied;
}

qint64 Transfer::recoverLost()
{
    qint64 recovered = 0;
    for (const QString name : {"units", "models"}) {
        const SharedTable table = describeTable(m_pattern, name);
        Query record = selectFrom(m_from, table, "uuid");
        Query curve = selectFrom(m_from, m_curves, "unit");
        for (const QVariantList& lost :
             m_to.query(QString("SELECT uuid FROM absent JOIN %1 USING (uuid) WHERE why = 'lost'")
                            .arg(name))
                 .run()
                 .allRows(1)) {
            const QString uuid = lost[0].toString();
            const Parcel parcel{uuid, rowWith(record, table, uuid), rowWith(curve, m_curves, uuid)};
            if (name == "units" ? !isSound(m_curves, parcel.curve) : !isSound(table, parcel.record))
                continue;
            m_to.write([&] {
                m_to.query(QString("UPDATE %1 SET %2 = ? WHERE uuid = ?")
                               .arg(name, table.columns.join(" = ?, ")))
                    .runWith(parcel.record + lost);
                if (!parcel.curve.isEmpty())
                    insert(m_curves, {parcel.curve});
                m_to.query("DELETE FROM absent WHERE uuid = ?").run(uuid);
                m_to.hidingChanged(parcel.record[table.columns.indexOf("dataset")].toString());
            });
            ++recovered;
        }
    }
    return recovered;
}

void Transfer::copyDatasets()
{
    const SharedTable signals = describeTable(m_pattern, "signals");
    const SharedTable datasets = describeTable(m_pattern, "datasets");
    // Signals first: each one's dataset is then among those read.
    std::vector<QVariantList> newSignals = contentOf(m_from, signals);
    std::vector<QVariantList> newDatasets = contentOf(m_from, datasets);
    // Rows with the same key must agree in the columns up to `compared`.
    const auto keepNew = [this](std::vector<QVariantList>& rows, const SharedTable& table, int keys,
                                int compared) {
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

qint64 Transfer::insert(const SharedTable& table, const std::vector<QVariantList>& rows)
{
    Query statement = m_to.query(insertInto(table));
    return std::ranges::count_if(
        rows, [&](const QVariantList& row) { return statement.runWith(row).changedRows(); });
}

/// From the start if the sender no longer has the bookmarked row, as after a restore.
qint64 Transfer::bookmarkIn(const QString& table)
{
    const QString mark = m_bookmarks.value(table).toString();
    return m_from.query(QString("SELECT id FROM %1 WHERE id = ? AND uuid = ?").arg(table))
        .run(mark.section(' ', 0, 0).toLongLong(), mark.section(' ', 1))
        .firstInteger();
}

std::vector<QVariantList> Transfer::keysAfter(const QString& table, qint64 done)
{
    return m_from
        .query(QString("SELECT id, uuid FROM %1 WHERE id > ? AND id <= ? ORDER BY id LIMIT %2")
                   .arg(table)
                   .arg(rowsPerBatch))
        .run(done, m_ends[table])
        .allRows(2);
}

QSet<QString> Transfer::knownAmong(const QString& table, const std::vector<QVariantList>& keys)
{
    QVariantList uuids;
    for (const QVariantList& key : keys)
        uuids << key[1];
    QSet<QString> known;
    // Blocks that were packed or archived there are not to come back.
    const QString source =
        table == "blocks" ? "(SELECT uuid FROM blocks UNION ALL SELECT uuid FROM departed) AS b"
                          : table;
    Query row = m_to.query(
        QString("SELECT uuid FROM %1 WHERE uuid IN (%2)").arg(source, placeholders(uuids.size())));
    for (row.runWith(uuids); row.next();)
        known << row.text();
    return known;
}

void Transfer::copyRecords(const SharedTable& table, const Progress& progress)
{
    const QString heldKey = "held/" + table.name;
    for (const QString& uuid :
         m_bookmarks.value(heldKey).toString().split(' ', Qt::SkipEmptyParts)) {
        m_bookmarks[heldKey] = m_bookmarks.value(heldKey).toString().remove(' ' + uuid);
        copyBatch(table, {{0, uuid}}, false);
    }
    const qint64 last = m_ends[table.name];
    for (qint64 done = bookmarkIn(table.name); done < last;) {
        progress.report(double(done) / double(last));
        const std::vector<QVariantList> keys = keysAfter(table.name, done);
        if (keys.empty())
            return;
        done = keys[copyBatch(table, keys, true) - 1][0].toLongLong();
    }
}

std::size_t Transfer::copyBatch(const SharedTable& table, const std::vector<QVariantList>& keys,
                                bool moveBookmark)
{
    const QSet<QString> known = knownAmong(table.name, keys);
    Query record = selectFrom(m_from, table, "uuid");
    Query curve = selectFrom(m_from, m_curves, "unit");
    std::vector<Parcel> parcels;
    std::size_t taken = 0;
    for (qsizetype bytes = 0; taken < keys.size() && bytes < bytesPerBatch; ++taken) {
        const QString uuid = keys[taken][1].toString();
        if (known.contains(uuid))
            continue;
        const bool test = table.name == "units";
        Parcel parcel{uuid, rowWith(record, table, uuid),
                      test ? rowWith(curve, m_curves, uuid) : QVariantList()};
        const SharedTable& guarded = test ? m_curves : table;
        const QVariantList& row = test ? parcel.curve : parcel.record;
        // A block may have been packed or archived since it was listed, and an archived test has no
        // samples.
        const bool gone = parcel.record.isEmpty() ||
                          (test && !parcel.record[table.columns.indexOf("archived")].isNull());
        if (!gone && !isSound(guarded, row)) {
            hold(table.name, uuid, Tr::tr("it is damaged or lost in %1.").arg(m_from.name()));
        } else if (!parcel.record.isEmpty()) {
            for (const QVariant& cell : checksummedCells(guarded, row))
                bytes += cell.toByteArray().size();
            parcels.push_back(std::move(parcel));
        }
    }

    const auto storeWithBookmark = [&](std::span<const Parcel> all) {
        if (moveBookmark)
            m_bookmarks[table.name] =
                keys[taken - 1][0].toString() + ' ' + keys[taken - 1][1].toString();
        store(table, all);
    };
    const QJsonObject before = m_bookmarks;
    try {
        storeWithBookmark(parcels);
    } catch (const Rejected&) {
        m_bookmarks = before;
        for (const Parcel& parcel : parcels) {
            try {
                store(table, {&parcel, 1});
            } catch (const Rejected& refusal) {
                hold(table.name, parcel.uuid, refusal.message());
            }
        }
        storeWithBookmark({});
    }
    return taken;
}

void Transfer::store(const SharedTable& table, std::span<const Parcel> parcels)
{
    std::vector<QVariantList> records;
    std::vector<QVariantList> curves;
    QSet<QString> imported;
    for (const Parcel& parcel : parcels) {
        records.push_back(parcel.record);
        if (!parcel.curve.isEmpty())
            curves.push_back(parcel.curve);
        if (table.name == "imports")
            imported << parcel.record[table.columns.indexOf("dataset")].toString();
    }
    qint64 added = 0;
    m_to.write([&] {
        added = insert(table, records);
        insert(m_curves, curves);
        for (const Parcel& parcel : parcels) {
            if (const QByteArray packs =
                    parcel.record.value(table.columns.indexOf("packs")).toByteArray();
                !packs.isEmpty())
                dropPacked(m_to, packs);
        }
        for (const QString& dataset : imported)
            refreshHidden(m_to, dataset);
        m_to.query("INSERT INTO preferences (key, value) VALUES (?, ?) ON CONFLICT (key) DO UPDATE "
                   "SET value = excluded.value")
            .run(m_key, jsonText(m_bookmarks));
    });
    m_copied += added;
}

void Transfer::hold(const QString& table, const QString& uuid, const QString& why)
{
    const QString key = "held/" + table;
    m_bookmarks[key] = m_bookmarks.value(key).toString() + ' ' + uuid;
    m_problems << Tr::tr("The record %1 of the table %2 was held back: %3").arg(uuid, table, why);
}

} // namespace lg
