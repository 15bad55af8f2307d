#pragma once

#include "core/data/unit.h"

#include <QUuid>
#include <memory>

namespace lg {

/// Tests that arrived one after another, without a string or an allocation for each.
class UnitPage
{
public:
    static constexpr std::size_t capacity = 4096;

    /// `firstTest` is the id of the first stored test of the same unit.
    void add(const Unit& unit, qint64 firstTest);

    std::size_t size() const { return m_entries.size(); }
    bool isFull() const { return size() == capacity; }
    qint64 lastId() const { return m_entries.back().id; }
    void serialize(auto& archive) { archive(m_entries)(m_names)(m_products)(m_lots)(m_stations); }

private:
    friend class UnitTable;

    struct Entry
    {
        qint64 id = 0;
        qint64 firstTest = 0;
        QUuid uuid;
        double testedAt = missing;
        double archivedScore = missing;
        Grade archivedGrade;
        bool archived = false;
        qint32 nameStart = 0;
        qint32 nameLength = 0;
        quint16 product = 0;
        quint16 lot = 0;
        quint16 station = 0;
    };

    std::vector<Entry> m_entries;
    QString m_names;
    QStringList m_products;
    QStringList m_lots;
    QStringList m_stations;
};

using SharedUnitPage = std::shared_ptr<const UnitPage>;

/// A dataset's tests in order of arrival, at about 100 bytes each. It never changes; a longer one
/// shares its full pages.
class UnitTable
{
public:
    UnitTable() = default;
    /// All pages but the last are full. `firstPage` is the number of the first among the dataset's.
    UnitTable(std::vector<SharedUnitPage> pages, std::size_t firstPage, const UnitTable& shorter);

    std::size_t size() const { return m_tests.size(); }
    const std::vector<SharedUnitPage>& pages() const { return m_pages; }
    std::size_t firstPage() const { return m_firstPage; }
    RowRange rowsOfPage(std::size_t page) const;

    Unit at(std::size_t row) const;
    std::vector<Unit> at(const Rows& rows) const;
    // The same, piece by piece, for going through a million.
    qint64 id(std::size_t row) const { return entry(row).id; }
    QStringView name(std::size_t row) const
    {
        return QStringView(pageOf(row).m_names).sliced(entry(row).nameStart, entry(row).nameLength);
    }
    const QString& product(std::size_t row) const
    {
        return pageOf(row).m_products[entry(row).product];
    }
    const QString& lot(std::size_t row) const { return pageOf(row).m_lots[entry(row).lot]; }
    const QString& station(std::size_t row) const
    {
        return pageOf(row).m_stations[entry(row).station];
    }
    double testedAt(std::size_t row) const { return entry(row).testedAt; }
    int test(std::size_t row) const { return m_tests[row]; }
    /// The same for all tests of one unit.
    qint64 firstTest(std::size_t row) const { return entry(row).firstTest; }
    std::optional<ArchivedResult> archived(std::size_t row) const;
    bool isArchived(std::size_t row) const { return entry(row).archived; }
    /// Whether the unit was tested again after this test.
    bool isSuperseded(std::size_t row) const { return m_superseded[row]; }

    std::optional<std::size_t> rowOf(const QString& uuid) const;
    /// Of the unit's latest test. Letter case only breaks ties.
    std::optional<std::size_t> rowOfUnit(const QString& unit) const;
    // Sorted.
    const QStringList& products() const { return m_products; }
    const QStringList& lots() const { return m_lots; }

private:
    const UnitPage& pageOf(std::size_t row) const { return *m_pages[row / UnitPage::capacity]; }
    const UnitPage::Entry& entry(std::size_t row) const
    {
        return pageOf(row).m_entries[row % UnitPage::capacity];
    }
    void numberRetests();
    void indexRows(std::size_t count);

    std::vector<SharedUnitPage> m_pages;
    std::size_t m_firstPage = 0;
    std::vector<int> m_tests;
    std::vector<bool> m_superseded;
    QStringList m_products;
    QStringList m_lots;
    /// An open hash table of row + 1 by UUID, for the first m_indexed rows.
    std::shared_ptr<const std::vector<quint32>> m_index;
    std::size_t m_indexed = 0;
};

/// The decisions that stand on a dataset's tests, at a byte for each.
struct UnitActions
{
    std::vector<Action> byRow;
    /// All that decisions have given.
    QStringList faultCodes;
    /// Revisions::decisions when they were read.
    qint64 upTo = 0;

    void serialize(auto& archive) { archive(byRow)(faultCodes)(upTo); }
};

} // namespace lg
