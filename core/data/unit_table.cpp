#include "core/data/unit_table.h"

#include <QHash>
#include <bit>

namespace lg {
namespace {

/// The newest is the likeliest to come again.
quint16 placeIn(QStringList& words, const QString& word)
{
    if (const qsizetype known = words.lastIndexOf(word); known >= 0)
        return quint16(known);
    words << word;
    return quint16(words.size() - 1);
}

} // namespace

void UnitPage::add(const Unit& unit, qint64 firstTest)
{
    const ArchivedResult result = unit.archived.value_or(ArchivedResult());
    m_entries.push_back({unit.id, firstTest, QUuid::fromString(unit.uuid), unit.testedAt,
                         result.score, result.grade, unit.archived.has_value(),
                         qint32(m_names.size()), qint32(unit.name.size()),
                         placeIn(m_products, unit.product), placeIn(m_lots, unit.lot),
                         placeIn(m_stations, unit.station)});
    m_names += unit.name;
}

UnitTable::UnitTable(std::vector<SharedUnitPage> pages, std::size_t firstPage,
                     const UnitTable& shorter)
    : m_pages(std::move(pages)), m_firstPage(firstPage), m_index(shorter.m_index),
      m_indexed(shorter.m_indexed)
{
    std::size_t count = 0;
    for (const SharedUnitPage& page : m_pages) {
        count += page->size();
        m_products += page->m_products;
        m_lots += page->m_lots;
    }
    for (QStringList* words : {&m_products, &m_lots}) {
        words->removeDuplicates();
        words->sort();
    }
    m_tests.assign(count, 1);
    m_superseded.assign(count, false);
    numberRetests();
    // A few that have arrived since are quicker searched than all are indexed again.
    if (!m_index || count > m_indexed + 256)
        indexRows(count);
}

/// A test that arrives late takes its place among the unit's others by its time.
void UnitTable::numberRetests()
{
    QHash<qint64, Rows> testsOf;
    for (std::size_t row = size(); row-- > 0;) {
        if (firstTest(row) != id(row) || (!testsOf.isEmpty() && testsOf.contains(id(row))))
            testsOf[firstTest(row)].push_back(row);
    }
    for (Rows& rows : testsOf) {
        std::ranges::sort(rows, {},
                          [this](std::size_t row) { return std::pair(testedAt(row), row); });
        for (std::size_t i = 0; i < rows.size(); ++i) {
            m_tests[rows[i]] = int(i) + 1;
            m_superseded[rows[i]] = i + 1 < rows.size();
        }
    }
}

void UnitTable::indexRows(std::size_t count)
{
    std::vector<quint32> index(std::bit_ceil(count + count / 2 + 1));
    for (std::size_t row = 0; row < count; ++row) {
        // A UUID here is a hash already.
        std::size_t slot = entry(row).uuid.data1;
        while (index[slot &= index.size() - 1] != 0)
            ++slot;
        index[slot] = quint32(row + 1);
    }
    m_index = std::make_shared<const std::vector<quint32>>(std::move(index));
    m_indexed = count;
}

RowRange UnitTable::rowsOfPage(std::size_t page) const
{
    const std::size_t begin = page * UnitPage::capacity;
    return {begin, begin + m_pages[page]->size()};
}

Unit UnitTable::at(std::size_t row) const
{
    return {id(row),
            entry(row).uuid.toString(QUuid::WithoutBraces),
            name(row).toString(),
            test(row),
            product(row),
            lot(row),
            testedAt(row),
            archived(row)};
}

std::vector<Unit> UnitTable::at(const Rows& rows) const
{
    std::vector<Unit> units;
    units.reserve(rows.size());
    for (const std::size_t row : rows)
        units.push_back(at(row));
    return units;
}

std::optional<ArchivedResult> UnitTable::archived(std::size_t row) const
{
    if (!isArchived(row))
        return {};
    return ArchivedResult{entry(row).archivedGrade, entry(row).archivedScore};
}

std::optional<std::size_t> UnitTable::rowOf(const QString& uuid) const
{
    const QUuid wanted = QUuid::fromString(uuid);
    for (std::size_t slot = wanted.data1; m_index; ++slot) {
        const std::size_t found = (*m_index)[slot & (m_index->size() - 1)];
        if (found == 0)
            break;
        if (entry(found - 1).uuid == wanted)
            return found - 1;
    }
    for (std::size_t row = m_indexed; row < size(); ++row) {
        if (entry(row).uuid == wanted)
            return row;
    }
    return {};
}

std::optional<std::size_t> UnitTable::rowOfUnit(const QString& unit) const
{
    for (const auto sensitivity : {Qt::CaseSensitive, Qt::CaseInsensitive}) {
        for (std::size_t row = size(); row-- > 0;) {
            if (name(row).size() == unit.size() && name(row).compare(unit, sensitivity) == 0 &&
                !isSuperseded(row))
                return row;
        }
    }
    return {};
}

} // namespace lg
