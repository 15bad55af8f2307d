#include "core/store/copier.h"

#include "core/data/files.h"
#include "core/store/query.h"

#include <QFileInfo>
#include <QScopeGuard>

namespace lg {
namespace {

constexpr qint64 rowsPerLook = 2000;
constexpr qint64 bytesPerLook = 8 << 20;

QStringList schemaOf(Workspace& workspace, const char* types)
{
    QStringList statements;
    Query row(workspace, QString("SELECT sql FROM sqlite_schema WHERE type IN (%1) AND name NOT "
                                 "LIKE 'sqlite\\_%' ESCAPE '\\' ORDER BY rowid")
                             .arg(types));
    for (row.run(); row.next();)
        statements << row.text();
    return statements;
}

} // namespace

CopyRule allOf(const QString& table, const QString& condition)
{
    static const QHash<QString, QString> weights{
        {"blocks", "length(samples)"},
        {"models", "length(parameters)"},
        {"imports", "ifnull(length(added), 0) + ifnull(length(shared), 0)"}};
    return {table,
            QString("SELECT r.* FROM %1 r WHERE %2").arg(table, condition),
            {},
            weights.value(table)};
}

CopyRule curvesOf(const QString& condition)
{
    return {"curves",
            "SELECT c.* FROM units r CROSS JOIN curves c ON c.unit = r.uuid WHERE " + condition,
            "units", "(SELECT length(samples) FROM curves WHERE unit = r.uuid)"};
}

Copier::Copier(Workspace& source, const QString& file)
    : m_source(source), m_target(file, Workspace::Open::OrCreate)
{
    // Nobody has the file before it is whole, so it needs no protection on the way.
    for (const char* setting :
         {"journal_mode = OFF", "synchronous = OFF", "foreign_keys = OFF", "cache_size = -196608"})
        Query(m_target, QString("PRAGMA ") + setting).run().firstInteger();
    Query(m_target, "BEGIN").run();
    Query(m_target, "DELETE FROM preferences").run();
}

bool Copier::hasUsualTables()
{
    const auto sorted = [](Workspace& workspace) {
        QStringList statements = schemaOf(workspace, "'table', 'trigger'");
        statements.sort();
        return statements;
    };
    return sorted(m_source) == sorted(m_target);
}

void Copier::copyOwnObjects()
{
    const QStringList usual = schemaOf(m_target, "'view', 'index'");
    for (const QString& statement : schemaOf(m_source, "'view', 'index'")) {
        if (!usual.contains(statement))
            Query(m_target, statement).run();
    }
}

void Copier::copyByKey(const QString& table, const QStringList& key)
{
    Query select(m_source, QString("SELECT * FROM %1 WHERE (%2) > (%3) ORDER BY %2 LIMIT %4")
                               .arg(table, key.join(", "), QStringList(key.size(), "?").join(", "))
                               .arg(rowsPerLook));
    for (QVariantList last(key.size(), QString(""));;) {
        std::vector<QVariantList> rows = select.runWith(last).allRows(widthOf(table));
        if (rows.empty())
            return;
        last = rows.back().first(key.size());
        insert(table, std::move(rows));
    }
}

void Copier::copy(const std::vector<CopyRule>& rules, const std::vector<CopyRule>& small,
                  const Progress& progress)
{
    const auto round = [&](const Progress& part) {
        qint64 rows = 0;
        const auto count = double(rules.size());
        for (std::size_t i = 0; i < rules.size(); ++i)
            rows += copyNew(rules[i], part.part(double(i) / count, double(i + 1) / count));
        return rows;
    };
    for (Progress part = progress.part(0, 1, Tr::tr("Copying")); round(part) > rowsPerLook / 10;)
        part = part.part(1, 1);
    m_source.read([&] {
        round({});
        for (const CopyRule& rule : small)
            insert(rule.table, Query(m_source, rule.select).run().allRows(widthOf(rule.table)));
    });
}

void Copier::finish()
{
    Query(m_target, "COMMIT").run();
}

qint64 Copier::copyNew(const CopyRule& rule, const Progress& progress)
{
    const QString through = rule.through.isEmpty() ? rule.table : rule.through;
    const qint64 last = Query(m_source, "SELECT max(id) FROM " + through).run().firstInteger();
    Query sizes(m_source,
                QString("SELECT id, %1 FROM %2 r WHERE id > ? AND id <= ? ORDER BY id LIMIT %3")
                    .arg(rule.weight.isEmpty() ? "0" : rule.weight, through)
                    .arg(rowsPerLook));
    Query select(m_source, rule.select + " AND r.id > ? AND r.id <= ?");
    qint64 count = 0;
    for (qint64& done = m_done[rule.select]; done < last;) {
        progress.report(double(done) / double(last));
        qint64 end = last;
        sizes.run(done, last);
        for (qint64 bytes = 0; bytes < bytesPerLook && sizes.next(); ++count) {
            end = sizes.integer();
            bytes += sizes.integer();
        }
        sizes.finish();
        insert(rule.table, select.run(std::exchange(done, end), end).allRows(widthOf(rule.table)));
        // Gigabytes that go to the disk at once would hold up every other write on it.
        if (const qint64 size = QFileInfo(m_target.path()).size();
            size > m_onDisk + 4 * bytesPerLook && syncToDisk(m_target.path()))
            m_onDisk = size;
    }
    return count;
}

void Copier::insert(const QString& table, std::vector<QVariantList> rows)
{
    Query statement(m_target, QString("INSERT INTO %1 VALUES (%2) ON CONFLICT DO NOTHING")
                                  .arg(table, QStringList(widthOf(table), "?").join(", ")));
    for (QVariantList& row : rows) {
        // Qt reads a blob of no bytes as one that it would write as NULL.
        for (QVariant& cell : row) {
            if (cell.typeId() == QMetaType::QByteArray && !cell.isNull() &&
                cell.toByteArray().isNull())
                cell = QByteArray("");
        }
        statement.runWith(row);
    }
}

qsizetype Copier::widthOf(const QString& table)
{
    return Query(m_target, "SELECT count(*) FROM pragma_table_info(?)").run(table).firstInteger();
}

void writeNewWorkspace(const QString& target, const QString& like,
                       const std::function<void(const QString&)>& fill)
{
    if (QFileInfo::exists(target))
        throw Error(
            Tr::tr("%1 exists already and is not overwritten. Choose another name.").arg(target));
    const QString partial = QFileInfo(target).absoluteFilePath() + ".partial";
    const QString refusal = Tr::tr("The file %1 cannot be written. Check that its folder exists "
                                   "and that you may write there.")
                                .arg(target);
    QFile::remove(partial);
    const auto tidy = qScopeGuard([&] { QFile::remove(partial); });
    if (!QFile(partial).open(QIODevice::WriteOnly))
        throw Error(refusal);
    fill(partial);
    copyOwnership(like, partial);
    if (!syncToDisk(partial) || !QFile::rename(partial, target))
        throw Error(refusal);
}

} // namespace lg
