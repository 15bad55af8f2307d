#include "core/store/datasets.h"

#include "core/data/series_codec.h"
#include "core/store/query.h"

#include <QUuid>

namespace lg {
namespace {

/// Follows from the content, so that a file imported twice, or at two stations, is stored once.
QString contentUuid(const QString& dataset, const QString& unit, const Series& samples)
{
    const QByteArray content =
        dataset.toUtf8() + '\0' + unit.toUtf8() + '\0' + samples.fingerprint();
    return QUuid::createUuidV5(QUuid(), content).toString(QUuid::WithoutBraces);
}

const char* const unitColumns = R"(SELECT id, uuid, name,
    (SELECT count(*) FROM units t WHERE t.dataset = u.dataset AND t.name = u.name
        AND (t.recorded_at, t.id) <= (u.recorded_at, u.id)) AS test, product, lot FROM units u )";

Unit unitOf(Query& row)
{
    return {row.integer(), row.text(), row.text(), int(row.integer()), row.text(), row.text()};
}

/// The rows of `rows` that have a time, or a value, which `known` lacks.
Series newRows(const Series& rows, const Series& known)
{
    std::vector<int> knownSignal;
    for (const Signal& signal : rows.signals)
        knownSignal.push_back(indexOf(known.signals, signal.name));
    const Rows fresh = rowsWhere(rows.size(), [&](std::size_t row) {
        const RowRange same = known.rowsIn({rows.time[row], rows.time[row]});
        for (std::size_t s = 0; same.size() > 0 && s < knownSignal.size(); ++s) {
            if (!std::isnan(rows.values[s][row]) &&
                std::isnan(known.values[knownSignal[s]][same.begin]))
                return true;
        }
        return same.size() == 0;
    });
    return rows.picked(fresh);
}

} // namespace

std::vector<Dataset> listDatasets(Workspace& workspace)
{
    std::vector<Dataset> datasets;
    Query signals(workspace, "SELECT name, unit FROM signals WHERE dataset = ? ORDER BY rowid");
    Query row(workspace,
              "SELECT name, kind, dated, simulated, machine FROM datasets ORDER BY rowid");
    for (row.run(); row.next();) {
        Dataset dataset{
            row.text(), fromKey<DataKind>(row.text()), {}, row.integer() != 0, row.integer() != 0,
            row.text()};
        for (signals.run(dataset.name); signals.next();)
            dataset.signals.push_back({signals.text(), signals.text()});
        datasets.push_back(std::move(dataset));
    }
    return datasets;
}

std::optional<Dataset> findDataset(Workspace& workspace, const QString& name)
{
    const auto datasets = listDatasets(workspace);
    const auto found = std::ranges::find(datasets, name, &Dataset::name);
    return found == datasets.end() ? std::nullopt : std::optional(*found);
}

Dataset requireDataset(Workspace& workspace, const QString& name)
{
    if (auto dataset = findDataset(workspace, name))
        return *dataset;
    QStringList names;
    for (const Dataset& dataset : listDatasets(workspace))
        names << dataset.name;
    throw Error(Tr::tr("%1 has no dataset \"%2\". Import it, or use one of: %3.")
                    .arg(workspace.path(), name, names.join(", ")));
}

void saveDataset(Workspace& workspace, const Dataset& dataset)
{
    workspace.write([&] {
        Query(workspace, "INSERT OR IGNORE INTO datasets VALUES (?, ?, ?, ?, ?)")
            .run(dataset.name, keyOf(dataset.kind), dataset.dated, dataset.simulated,
                 dataset.machine);
        const Signals known = requireDataset(workspace, dataset.name).signals;
        Query insert(workspace, "INSERT INTO signals VALUES (?, ?, ?)");
        for (const Signal& signal : dataset.signals) {
            if (indexOf(known, signal.name) < 0)
                insert.run(dataset.name, signal.name, signal.unit);
        }
    });
}

struct ProfileWriter::Statements
{
    explicit Statements(Workspace& workspace)
        : unit(workspace, "INSERT OR IGNORE INTO units VALUES (NULL, ?, ?, ?, ?, ?, ?)"),
          curve(workspace, "INSERT INTO curves VALUES (?, ?)")
    {}
    Query unit;
    Query curve;
};

ProfileWriter::ProfileWriter(Workspace& workspace, QString dataset)
    : m_statements(std::make_unique<Statements>(workspace)), m_dataset(std::move(dataset)),
      m_now(newStamp({}).time)
{}

ProfileWriter::~ProfileWriter() = default;

ProfileWriter::Result ProfileWriter::add(const Profile& profile)
{
    const QString uuid = contentUuid(m_dataset, profile.unit, profile.curve);
    const bool added =
        m_statements->unit.run(uuid, m_dataset, profile.unit, profile.product, profile.lot, m_now)
            .changedRows();
    if (added)
        m_statements->curve.run(uuid, encodeSeries(profile.curve));
    return {uuid, added};
}

std::vector<Unit> listUnits(Workspace& workspace, const QString& dataset, qint64 after)
{
    std::vector<Unit> units;
    // The plus keeps SQLite from the index by name, which would need a sort.
    Query row(workspace, unitColumns + QString("WHERE +dataset = ? AND id > ? ORDER BY id"));
    for (row.run(dataset, after); row.next();)
        units.push_back(unitOf(row));
    return units;
}

std::vector<Unit> latestUnits(Workspace& workspace, const QString& dataset, std::size_t count)
{
    const qint64 before =
        Query(workspace,
              "SELECT id FROM units WHERE +dataset = ? ORDER BY id DESC LIMIT 1 OFFSET ?")
            .run(dataset, qint64(count))
            .firstInteger();
    return listUnits(workspace, dataset, before);
}

Unit unitWithUuid(Workspace& workspace, const QString& uuid)
{
    Query row(workspace, unitColumns + QString("WHERE uuid = ?"));
    row.run(uuid).next();
    return unitOf(row);
}

QHash<qint64, double> arrivalTimes(Workspace& workspace, const QString& dataset)
{
    QHash<qint64, double> times;
    Query row(workspace, "SELECT id, unixepoch(recorded_at) + substr(recorded_at, 20, 4) FROM "
                         "units WHERE +dataset = ?");
    for (row.run(dataset); row.next();) {
        const qint64 id = row.integer();
        times[id] = row.real();
    }
    return times;
}

std::optional<Unit> findUnit(Workspace& workspace, const QString& dataset, const QString& name,
                             int test)
{
    Query row(workspace,
              unitColumns +
                  QString("WHERE dataset = ? AND name = ? AND ? IN (0, test) ORDER BY test DESC"));
    return row.run(dataset, name, test).next() ? std::optional(unitOf(row)) : std::nullopt;
}

std::vector<Series> loadCurves(Workspace& workspace, std::span<const Unit> units,
                               const Progress& progress)
{
    std::vector<Series> curves;
    curves.reserve(units.size());
    // In batches, so that a writer never waits long.
    while (curves.size() < units.size()) {
        progress.report(double(curves.size()) / double(units.size()));
        workspace.read([&] {
            Query row(workspace, "SELECT samples FROM curves WHERE unit = ?");
            for (int n = 0; n < 1000 && curves.size() < units.size(); ++n) {
                row.run(units[curves.size()].uuid).next();
                curves.push_back(decodeSeries(row.bytes()));
            }
        });
    }
    return curves;
}

Column appendHistory(Workspace& workspace, const QString& dataset, const Series& rows)
{
    Column added;
    workspace.write([&] {
        const Series known = loadHistory(workspace, {.name = dataset, .signals = rows.signals},
                                         {rows.time.front(), rows.time.back()});
        const Series fresh = known.size() == 0 ? rows : newRows(rows, known);
        added = fresh.time;
        const std::size_t rowsPerBlock = 1'000'000 / (rows.signals.size() + 1) + 1;
        for (std::size_t begin = 0; begin < fresh.size(); begin += rowsPerBlock) {
            const Series block = fresh.slice({begin, std::min(fresh.size(), begin + rowsPerBlock)});
            Query(workspace, "INSERT OR IGNORE INTO blocks VALUES (NULL, ?, ?, ?, ?, ?, ?)")
                .run(contentUuid(dataset, {}, block), dataset, block.time.front(),
                     block.time.back(), newStamp({}).time, encodeSeries(block));
        }
    });
    return added;
}

Series loadHistory(Workspace& workspace, const Dataset& dataset, const Stretch& stretch,
                   qint64 after)
{
    // Listed first and then read one by one, so that a writer never waits long.
    std::vector<qint64> blocks;
    Query list(workspace, "SELECT id FROM blocks WHERE dataset = ? AND last_time >= ? AND "
                          "first_time <= ? AND id > ? ORDER BY recorded_at, id");
    for (list.run(dataset.name, stretch.from, stretch.to, after); list.next();)
        blocks.push_back(list.integer());

    Series history(dataset.signals);
    for (const qint64 id : blocks) {
        Query row(workspace, "SELECT samples FROM blocks WHERE id = ?");
        row.run(id).next();
        const Series block = decodeSeries(row.bytes());
        history.append(block.slice(block.rowsIn(stretch)));
    }
    history.sortAndJoin();
    return history;
}

double firstTimeAfter(Workspace& workspace, const QString& dataset, qint64 block)
{
    Query row(workspace, "SELECT min(first_time) FROM blocks WHERE +dataset = ? AND id > ?");
    row.run(dataset, block).next();
    return std::fmin(row.real(), infinity);
}

qint64 lastBlock(Workspace& workspace, const QString& dataset)
{
    return Query(workspace, "SELECT max(id) FROM blocks WHERE dataset = ?")
        .run(dataset)
        .firstInteger();
}

} // namespace lg
