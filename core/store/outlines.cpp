#include "core/store/outlines.h"

#include "core/data/packing.h"
#include "core/store/caches.h"
#include "core/store/query.h"
#include "core/store/samples.h"

#include <QSet>

namespace lg {
namespace {

constexpr std::size_t fewestRowsOutlined = 32;

struct SignalOutline
{
    Outline buckets;
    bool binary = false;
};

/// By the signal's name in lower case.
using BlockOutlines = QHash<QString, SignalOutline>;

BlockOutlines outlinesOf(const Series& samples)
{
    BlockOutlines outlines;
    const double step = samples.typicalStep();
    for (std::size_t s = 0; s < samples.signals.size(); ++s)
        outlines[samples.signals[s].name.toLower()] = {
            outlineOf(samples.time, samples.values[s], step), isBinary(samples.values[s])};
    return outlines;
}

/// Gives each block's outlines of the `wanted` signals to `visit`, which may shorten that list.
/// Makes those that are lacking, as after a sync.
class OutlineWalk
{
public:
    OutlineWalk(Workspace& workspace, const Dataset& dataset)
        : m_workspace(workspace), m_dataset(dataset),
          m_any(workspace, "SELECT 1 FROM outlines WHERE block = ? LIMIT 1"),
          m_one(workspace,
                "SELECT binary, checksum, content FROM outlines WHERE block = ? AND signal = ?")
    {}

    /// False if a block was packed or archived meanwhile, so that the walk must begin again.
    bool run(const QStringList& wanted, const std::function<void(const BlockOutlines&)>& visit,
             const Progress& progress)
    {
        const std::vector<QVariantList> blocks =
            Query(m_workspace, QString("SELECT id FROM blocks WHERE dataset = ? AND ") + isShown)
                .run(m_dataset.name)
                .allRows(1);
        for (std::size_t i = 0; i < blocks.size() && !wanted.isEmpty(); ++i) {
            progress.report(double(i) / double(blocks.size()));
            const qint64 id = blocks[i][0].toLongLong();
            std::optional<BlockOutlines> outlines = kept(id, wanted);
            if (!outlines)
                outlines = made(id);
            if (!outlines)
                return false;
            visit(*outlines);
        }
        return true;
    }

private:
    std::optional<BlockOutlines> kept(qint64 block, const QStringList& wanted)
    {
        if (m_any.run(block).firstInteger() == 0)
            return {};
        BlockOutlines outlines;
        for (const QString& name : wanted) {
            for (const QVariantList& row : m_one.run(block, name.toLower()).allRows(3)) {
                if (checksumOf({row[2]}) != row[1].toLongLong())
                    return {};
                outlines[name.toLower()] = {Packing::unpack<Outline>(row[2].toByteArray()),
                                            row[0].toBool()};
            }
        }
        return outlines;
    }

    std::optional<BlockOutlines> made(qint64 block)
    {
        Series samples;
        if (Query row(m_workspace, "SELECT samples, checksum FROM blocks WHERE id = ?");
            row.run(block).next())
            samples = verifiedSamples(row, m_workspace, m_dataset.title());
        else
            return {};
        keepIfPossible([&] { saveOutlines(m_workspace, block, samples); });
        return outlinesOf(samples);
    }

    Workspace& m_workspace;
    const Dataset& m_dataset;
    Query m_any;
    Query m_one;
};

} // namespace

void saveOutlines(Workspace& workspace, qint64 block, const Series& samples)
{
    if (samples.size() < fewestRowsOutlined)
        return;
    const BlockOutlines outlines = outlinesOf(samples);
    workspace.write([&] {
        Query insert(workspace, "INSERT OR REPLACE INTO outlines VALUES (?, ?, ?, ?, ?)");
        for (auto outline = outlines.begin(); outline != outlines.end(); ++outline) {
            const QByteArray content = Packing::pack(outline->buckets);
            insert.run(block, outline.key(), outline->binary, checksumOf({content}), content);
        }
    });
}

Outline loadOutline(Workspace& workspace, const Dataset& dataset, const QString& signal,
                    const Progress& progress)
{
    Outline whole;
    const auto add = [&](const BlockOutlines& outlines) {
        std::ranges::copy(outlines.value(signal.toLower()).buckets, std::back_inserter(whole));
    };
    while (!OutlineWalk(workspace, dataset).run({signal}, add, progress))
        whole.clear();
    std::ranges::sort(whole, {}, [](const Bucket& bucket) { return bucket.time.from; });
    return whole;
}

QStringList binaryAmong(Workspace& workspace, const Dataset& dataset, QStringList signals)
{
    QSet<QString> measured;
    const auto narrow = [&](const BlockOutlines& outlines) {
        signals.removeIf([&](const QString& name) {
            const SignalOutline outline = outlines.value(name.toLower());
            if (outline.binary)
                measured << name;
            return !outline.binary && !outline.buckets.empty();
        });
    };
    for (bool done = false; !done;)
        done = OutlineWalk(workspace, dataset).run(signals, narrow, {});
    signals.removeIf([&](const QString& name) { return !measured.contains(name); });
    return signals;
}

} // namespace lg
