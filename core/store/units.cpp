#include "core/store/units.h"

#include "core/data/packing.h"
#include "core/data/series_codec.h"
#include "core/data/text.h"
#include "core/store/query.h"
#include "core/store/samples.h"

namespace lg {
namespace {

const char* const unitColumns = R"(SELECT id, uuid, name,
    (SELECT count(*) FROM units t WHERE t.dataset = u.dataset AND t.name = u.name
        AND (t.tested_at, t.id) <= (u.tested_at, u.id)
        AND (t.id = u.id OR t.uuid NOT IN (SELECT uuid FROM hidden))) AS test,
    product, lot, tested_at, archived, station FROM units u )";

const char* const unitPart = "units";

Unit unitOf(Query& row)
{
    return {row.integer(), row.text(), row.text(), int(row.integer()),
            row.text(),    row.text(), row.real(), archivedResultIn(row.text()),
            row.text()};
}

/// Adds the tests that arrived after the id `after`, until the page is full.
void fillPage(Workspace& workspace, const QString& dataset, qint64 after, UnitPage& page)
{
    // The table numbers the tests, by the id of each unit's first.
    Query row(workspace,
              QString(R"(SELECT id, uuid, name, 1, product, lot, tested_at, archived, station,
        (SELECT min(id) FROM units t WHERE t.dataset = u.dataset AND t.name = u.name AND t.%1)
        FROM units u WHERE dataset = ? AND id > ? AND %1 ORDER BY id LIMIT ?)")
                  .arg(isShown));
    for (row.run(dataset, after, qint64(UnitPage::capacity - page.size())); row.next();) {
        const Unit unit = unitOf(row);
        page.add(unit, row.integer());
    }
}

/// With no pages yet, takes the many that the cache may have. Most of the time goes into fresh
/// memory, which every core can take.
void addKeptPages(PageCache& cache, std::size_t first, std::vector<SharedUnitPage>& pages)
{
    constexpr std::size_t share = 32;
    const std::size_t end = cache.end(unitPart);
    if (!pages.empty() || end < first + 2 * share)
        return;
    pages.resize(end - first);
    parallelFor((pages.size() + share - 1) / share, [&](std::size_t part) {
        Workspace own(cache.workspace().path());
        const PageCache reader(own, cache.dataset(), cache.hiding());
        for (std::size_t i = part * share; i < std::min(pages.size(), (part + 1) * share); ++i)
            pages[i] = std::make_shared<const UnitPage>(
                Packing::unpack<UnitPage>(reader.load(unitPart, first + i)));
    });
    pages.erase(
        std::ranges::find_if(pages, [](const SharedUnitPage& page) { return !page->isFull(); }),
        pages.end());
}

} // namespace

struct ProfileWriter::Statements
{
    explicit Statements(Workspace& workspace)
        : unit(workspace,
               "INSERT OR IGNORE INTO units VALUES (NULL, ?, ?, ?, ?, ?, ?, ?, NULL, ?)"),
          curve(workspace, "INSERT OR REPLACE INTO curves VALUES (?, ?, ?)"),
          hidden(workspace, "SELECT count(*) FROM hidden WHERE uuid = ?"),
          found(workspace, "DELETE FROM absent WHERE uuid = ? AND why = 'lost'"),
          restored(workspace,
                   "UPDATE units SET archived = NULL WHERE uuid = ? AND archived IS NOT NULL")
    {}

    Query unit;
    Query curve;
    Query hidden;
    Query found;
    Query restored;
};

ProfileWriter::ProfileWriter(Workspace& workspace, QString dataset, bool dated)
    : m_workspace(workspace), m_statements(std::make_unique<Statements>(workspace)),
      m_dataset(std::move(dataset)), m_dated(dated), m_now(newStamp({})), m_seconds(m_now.seconds())
{}

ProfileWriter::~ProfileWriter() = default;

ProfileWriter::Result ProfileWriter::add(const Profile& profile)
{
    const QString uuid = contentUuid(m_dataset, profile.unit, profile.curve);
    Statements& sql = *m_statements;
    const bool inserted =
        sql.unit
            .run(uuid, m_dataset, profile.unit, profile.product, profile.lot, m_now.time,
                 timeOfTest(profile.curve, m_dated, m_seconds), m_now.station)
            .changedRows();
    // Samples that were lost to damage, or archived, come back with their file.
    const bool back =
        !inserted && (sql.found.run(uuid).changedRows() || sql.restored.run(uuid).changedRows());
    if (back)
        outdateCaches(m_workspace, m_dataset);
    const bool stored = inserted || back;
    if (stored) {
        const QByteArray bytes = encodeSeries(profile.curve);
        sql.curve.run(uuid, bytes, checksumOf({bytes}));
    }
    const bool revived = !inserted && sql.hidden.run(uuid).firstInteger() > 0;
    return {uuid, stored || revived, revived};
}

std::vector<Unit> unitsAtEnd(Workspace& workspace, const QString& dataset, End end,
                             std::size_t count)
{
    std::vector<Unit> units;
    Query row(workspace,
              unitColumns +
                  QString("WHERE dataset = ? AND archived IS NULL AND %1 ORDER BY id %2 LIMIT ?")
                      .arg(isShown, end == End::Oldest ? "" : "DESC"));
    for (row.run(dataset, qint64(count)); row.next();)
        units.push_back(unitOf(row));
    return units;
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
    forEachInBatches(workspace, "units",
                     "SELECT id, unixepoch(recorded_at) + substr(recorded_at, 20, 4) FROM units "
                     "WHERE dataset = ?",
                     dataset, [&](Query& row) {
                         const qint64 id = row.integer();
                         times[id] = row.real();
                     });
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

UnitTable loadUnitTable(PageCache& cache, const UnitTable& shorter, std::size_t latest,
                        const Progress& progress)
{
    const std::size_t end = latest > 0 ? cache.end(unitPart) : 0;
    const std::size_t first = end - std::min(end, latest / UnitPage::capacity + 1);
    std::vector<SharedUnitPage> pages =
        shorter.firstPage() == first ? shorter.pages() : std::vector<SharedUnitPage>();
    const UnitTable none;
    const UnitTable& known = pages.empty() ? none : shorter;
    addKeptPages(cache, first, pages);
    const auto newest = double(revisionsOf(cache.workspace()).units);
    for (std::size_t i = pages.empty() ? 0 : pages.size() - (pages.back()->isFull() ? 0 : 1);;
         ++i) {
        auto page = Packing::unpack<UnitPage>(cache.load(unitPart, first + i));
        // With nothing to go on from, a damaged first page means beginning at the first test.
        if (!page.isFull() && i == 0 && first > 0)
            return loadUnitTable(cache, {}, 0, progress);
        if (!page.isFull()) {
            page = i < pages.size() ? *pages[i] : UnitPage();
            const qint64 after = pages.empty() ? 0 : pages.back()->lastId();
            fillPage(cache.workspace(), cache.dataset(), after, page);
            if (page.isFull()) {
                cache.keep(unitPart, first + i, Packing::pack(page));
                progress.part(0, 1, Tr::tr("Loading")).report(double(after) / newest);
            }
        }
        const bool full = page.isFull();
        if (page.size() > (i < pages.size() ? pages[i]->size() : 0)) {
            pages.resize(i);
            pages.push_back(std::make_shared<const UnitPage>(std::move(page)));
        }
        if (!full)
            break;
    }
    cache.flush();
    return pages == shorter.pages() ? shorter : UnitTable(std::move(pages), first, known);
}

UnitTable loadUnitTable(Workspace& workspace, const QString& dataset, std::size_t latest)
{
    PageCache cache(workspace, dataset, revisionsOf(workspace).hiding);
    return loadUnitTable(cache, {}, latest);
}

QString textOf(const ArchivedResult& result)
{
    return QString("%1 %2 %3 %4")
        .arg(keyOf(result.grade.verdict), result.grade.usable ? "usable" : "unusable",
             result.grade.outsideLimits ? "outside" : "within", plainNumber(result.score));
}

std::optional<ArchivedResult> archivedResultIn(const QString& text)
{
    if (text.isEmpty())
        return {};
    const QStringList words = text.split(' ');
    return ArchivedResult{
        {fromKey<Verdict>(words[0]), words.value(1) == "usable", words.value(2) == "outside"},
        words.value(3).isEmpty() ? missing : words[3].toDouble()};
}

} // namespace lg
