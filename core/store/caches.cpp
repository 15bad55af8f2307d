#include "core/store/caches.h"

#include "core/store/blocks.h"
#include "core/store/query.h"
#include "core/store/samples.h"

#include <QDebug>

namespace lg {

void keepIfPossible(const std::function<void()>& write)
{
    try {
        write();
    } catch (const Error& error) {
        qInfo().noquote() << "Not kept:" << error.message();
    }
}

void outdateCaches(Workspace& workspace, const QString& dataset)
{
    workspace.write([&] {
        Query(workspace, "DELETE FROM pages WHERE dataset = ?").run(dataset);
        Query(workspace, "DELETE FROM traces WHERE dataset = ?").run(dataset);
        Query(workspace, "INSERT INTO preferences VALUES ('hiding', 1) ON CONFLICT DO UPDATE SET "
                         "value = value + 1")
            .run();
    });
}

QByteArray PageCache::load(const QString& part, std::size_t page) const
{
    Query row(m_workspace,
              "SELECT checksum, content FROM pages WHERE dataset = ? AND part = ? AND page = ?");
    return row.run(m_dataset, part, qint64(page)).next() ? soundBytes(row) : QByteArray();
}

std::size_t PageCache::end(const QString& part) const
{
    return Query(m_workspace, "SELECT max(page) + 1 FROM pages WHERE dataset = ? AND part = ?")
        .run(m_dataset, part)
        .firstInteger();
}

void PageCache::keep(const QString& part, std::size_t page, const QByteArray& content)
{
    m_waiting.push_back({part, qint64(page), content});
    if (m_waiting.size() >= 16)
        flush();
}

void PageCache::flush()
{
    const std::vector<Waiting> pages = std::exchange(m_waiting, {});
    const auto write = [&] {
        if (revisionsOf(m_workspace).hiding != m_hiding)
            return;
        Query insert(m_workspace, "INSERT OR REPLACE INTO pages VALUES (?, ?, ?, ?, ?)");
        for (const auto& [part, page, content] : pages)
            insert.run(m_dataset, part, page, checksumOf({content}), content);
    };
    if (!pages.empty())
        keepIfPossible([&] { m_workspace.write(write); });
}

std::optional<TraceCache::Piece> TraceCache::pieceFrom(double time)
{
    Query row(m_workspace,
              R"(SELECT id, first_time, last_time, checksum, iif(first_time <= ?, content, NULL)
        FROM traces WHERE dataset = ? AND model = ? AND last_time >= ? ORDER BY last_time LIMIT 1)");
    const std::vector<QVariantList> found = row.run(time, m_dataset, m_model, time).allRows(5);
    if (found.empty())
        return {};
    const QVariantList& cells = found.front();
    const Piece piece{{cells[1].toDouble(), cells[2].toDouble()}, cells[4].toByteArray()};
    if (piece.covered.from > time || checksumOf({piece.content}) == cells[3].toLongLong())
        return piece;
    keepIfPossible([&] { Query(m_workspace, "DELETE FROM traces WHERE id = ?").run(cells[0]); });
    return {};
}

void TraceCache::keep(const Piece& piece)
{
    const auto write = [&] {
        if (revisionsOf(m_workspace).hiding == m_seen.hiding &&
            firstTimeAfter(m_workspace, m_dataset, m_seen.blocks) > piece.covered.to)
            Query(m_workspace, "INSERT INTO traces VALUES (NULL, ?, ?, ?, ?, ?, ?)")
                .run(m_dataset, m_model, piece.covered.from, piece.covered.to,
                     checksumOf({piece.content}), piece.content);
    };
    keepIfPossible([&] { m_workspace.write(write); });
}

} // namespace lg
