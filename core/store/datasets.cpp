#include "core/store/datasets.h"

#include "core/data/series_codec.h"
#include "core/store/names.h"
#include "core/store/query.h"
#include "core/store/samples.h"

namespace lg {
namespace {

const char* const unitColumns = R"(SELECT id, uuid, name,
    (SELECT count(*) FROM units t WHERE t.dataset = u.dataset AND t.name = u.name
        AND (t.tested_at, t.id) <= (u.tested_at, u.id) AND (t.id = u.id OR t.uuid NOT IN (SELECT uuid FROM hidden))) AS test,
    product, lot, tested_at FROM units u )";
const char* const isShown = "uuid NOT IN (SELECT uuid FROM hidden)";

Unit unitOf(Query& row)
{
    return {row.integer(), row.text(), row.text(), int(row.integer()),
            row.text(),    row.text(), row.real()};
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

/// The times at which both have a value, and the values differ by more than a float's rounding.
Column conflictsOf(const Series& rows, const Series& known)
{
    Column times;
    for (std::size_t row = 0; row < rows.size(); ++row) {
        const RowRange same = known.rowsIn({rows.time[row], rows.time[row]});
        for (std::size_t s = 0; same.size() > 0 && s < rows.values.size(); ++s) {
            const double stored = known.values[s][same.begin];
            if (std::abs(rows.values[s][row] - stored) > 1e-6 * std::abs(stored)) {
                times.push_back(rows.time[row]);
                break;
            }
        }
    }
    return times;
}

bool isHidden(Workspace& workspace, const QString& uuid)
{
    return Query(workspace, "SELECT count(*) FROM hidden WHERE uuid = ?").run(uuid).firstInteger() >
           0;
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
    const StoredSettings settings = loadSettings(workspace);
    for (Dataset& dataset : datasets) {
        const SettingValues values = settings.ofDatasets.value(dataset.name);
        const QString title = values.value("name", dataset.name);
        // Two stations may have given one name to different datasets.
        const bool taken = std::ranges::any_of(datasets, [&](const Dataset& other) {
            return &other != &dataset && (other.name == title || other.title() == title);
        });
        if (title != dataset.name)
            dataset.renamedTo = taken ? title + " (" + dataset.name + ')' : title;
        dataset.retired = values["retired"] == "yes";
    }
    return datasets;
}

std::optional<Dataset> findDataset(Workspace& workspace, const QString& name)
{
    const auto datasets = listDatasets(workspace);
    auto found = std::ranges::find_if(
        datasets, [&](const Dataset& d) { return d.name == name || d.title() == name; });
    if (found == datasets.end())
        found = std::ranges::find(datasets, loadSettings(workspace).aliases.value(name),
                                  &Dataset::name);
    return found == datasets.end() ? std::nullopt : std::optional(*found);
}

Dataset requireDataset(Workspace& workspace, const QString& name)
{
    if (auto dataset = findDataset(workspace, name))
        return *dataset;
    QStringList names;
    for (const Dataset& dataset : listDatasets(workspace))
        names << dataset.title();
    throw Error(Tr::tr("%1 has no dataset \"%2\". Import it, or use one of: %3.")
                    .arg(workspace.path(), name, names.join(", ")));
}

QString datasetKey(Workspace& workspace, const QString& name)
{
    return findDataset(workspace, name).value_or(Dataset{name}).name;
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
        : unit(workspace, "INSERT OR IGNORE INTO units VALUES (NULL, ?, ?, ?, ?, ?, ?, ?)"),
          curve(workspace, "INSERT INTO curves VALUES (?, ?, ?)"),
          hidden(workspace, "SELECT count(*) FROM hidden WHERE uuid = ?"),
          found(workspace, "DELETE FROM absent WHERE uuid = ? AND why = 'lost'")
    {}

    Query unit;
    Query curve;
    Query hidden;
    Query found;
};

ProfileWriter::ProfileWriter(Workspace& workspace, QString dataset, bool dated)
    : m_statements(std::make_unique<Statements>(workspace)), m_dataset(std::move(dataset)),
      m_dated(dated), m_now(newStamp({})), m_seconds(m_now.seconds())
{}

ProfileWriter::~ProfileWriter() = default;

ProfileWriter::Result ProfileWriter::add(const Profile& profile)
{
    const QString uuid = contentUuid(m_dataset, profile.unit, profile.curve);
    Statements& sql = *m_statements;
    const bool inserted = sql.unit
                              .run(uuid, m_dataset, profile.unit, profile.product, profile.lot,
                                   m_now.time, timeOfTest(profile.curve, m_dated, m_seconds))
                              .changedRows();
    // Samples that were lost to damage come back with their file.
    const bool stored = inserted || sql.found.run(uuid).changedRows();
    if (stored) {
        const QByteArray bytes = encodeSeries(profile.curve);
        sql.curve.run(uuid, bytes, checksumOf({bytes}));
    }
    const bool revived = !inserted && sql.hidden.run(uuid).firstInteger() > 0;
    return {uuid, stored || revived, revived};
}

std::vector<Unit> listUnits(Workspace& workspace, const QString& dataset, qint64 after,
                            qint64 limit)
{
    std::vector<Unit> units;
    // The plus keeps SQLite from the index by name, which would need a sort.
    Query row(workspace,
              unitColumns +
                  QString("WHERE +dataset = ? AND id > ? AND %1 ORDER BY id LIMIT ?").arg(isShown));
    for (row.run(dataset, after, limit); row.next();)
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

QStringList listProducts(Workspace& workspace, const QString& dataset)
{
    QStringList products;
    Query row(workspace,
              QString("SELECT DISTINCT product FROM units WHERE +dataset = ? AND ") + isShown);
    for (row.run(dataset); row.next();)
        products << row.text();
    return products;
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

std::vector<Unit> testsOfUnit(Workspace& workspace, const Unit& test)
{
    std::vector<Unit> tests;
    Query row(workspace, unitColumns + QString("WHERE dataset = (SELECT dataset FROM units WHERE "
                                               "id = ?) AND name = ? AND %1 ORDER BY test")
                                           .arg(isShown));
    for (row.run(test.id, test.name); row.next();)
        tests.push_back(unitOf(row));
    return tests;
}

std::optional<Unit> findUnit(Workspace& workspace, const QString& dataset, const QString& name,
                             int test)
{
    Query row(
        workspace,
        unitColumns +
            QString("WHERE dataset = ? AND name = ? AND ? IN (0, test) AND %1 ORDER BY test DESC")
                .arg(isShown));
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
            Query row(workspace, "SELECT samples, checksum FROM curves WHERE unit = ?");
            for (int n = 0; n < 1000 && curves.size() < units.size(); ++n) {
                const Unit& unit = units[curves.size()];
                if (row.run(unit.uuid).next())
                    curves.push_back(verifiedSamples(row, workspace, unit.name));
                else
                    curves.emplace_back().time = {unit.testedAt};
            }
        });
    }
    return curves;
}

AppendedRows appendHistory(Workspace& workspace, const QString& dataset, const Series& rows,
                           qint64 rivalsUpTo)
{
    AppendedRows appended;
    workspace.write([&] {
        const Dataset wanted{.name = dataset, .signals = rows.signals};
        const Stretch span{rows.time.front(), rows.time.back()};
        const Series known = loadHistory(workspace, wanted, span);
        const Series fresh = known.size() == 0 ? rows : newRows(rows, known);
        appended.times = fresh.time;
        if (known.size() > 0 && !conflictsOf(rows, known).empty())
            appended.conflicts =
                conflictsOf(rows, loadHistory(workspace, wanted, span, 0, rivalsUpTo));

        const std::size_t rowsPerBlock = 1'000'000 / (rows.signals.size() + 1) + 1;
        for (std::size_t begin = 0; begin < fresh.size(); begin += rowsPerBlock) {
            const Series block = fresh.slice({begin, std::min(fresh.size(), begin + rowsPerBlock)});
            const QString uuid = contentUuid(dataset, {}, block);
            const QByteArray bytes = encodeSeries(block);
            Query(workspace, "INSERT OR IGNORE INTO blocks VALUES (NULL, ?, ?, ?, ?, ?, ?, ?)")
                .run(uuid, dataset, block.time.front(), block.time.back(), newStamp({}).time, bytes,
                     checksumOf({bytes}));
            appended.blocks << uuid;
            appended.revived = appended.revived || isHidden(workspace, uuid);
        }
    });
    return appended;
}

Series loadHistory(Workspace& workspace, const Dataset& dataset, const Stretch& stretch,
                   qint64 after, qint64 upTo)
{
    // Listed first and then read one by one, so that a writer never waits long.
    std::vector<qint64> blocks;
    Query list(workspace,
               QString("SELECT id FROM blocks WHERE dataset = ? AND last_time >= ? AND "
                       "first_time <= ? AND id > ? AND id <= ? AND %1 ORDER BY recorded_at, id")
                   .arg(isShown));
    for (list.run(dataset.name, stretch.from, stretch.to, after, upTo); list.next();)
        blocks.push_back(list.integer());

    Series history(dataset.signals);
    for (const qint64 id : blocks) {
        Query row(workspace, "SELECT samples, checksum FROM blocks WHERE id = ?");
        row.run(id).next();
        const Series block = verifiedSamples(row, workspace, dataset.title());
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
