#pragma once

#include "core/data/progress.h"
#include "core/data/unit_table.h"
#include "core/store/caches.h"

#include <QHash>
#include <memory>

namespace lg {

// Whatever an undone import hides is left out of all that is listed or loaded here.

/// Adds tests to a dataset, each only once. Use it inside Workspace::write().
class ProfileWriter
{
public:
    /// `dated` if the tests' times are dates.
    ProfileWriter(Workspace& workspace, QString dataset, bool dated = false);
    ~ProfileWriter();
    Q_DISABLE_COPY_MOVE(ProfileWriter)

    struct Result
    {
        QString uuid;
        bool added = false;
        /// It was there, but hidden. It shows again once an import that has it is recorded.
        bool revived = false;
    };
    Result add(const Profile& profile);
    /// For the tests that follow, instead of this computer's.
    void setStation(const QString& station) { m_now.station = station; }

private:
    struct Statements;
    Workspace& m_workspace;
    std::unique_ptr<Statements> m_statements;
    QString m_dataset;
    bool m_dated;
    Stamp m_now;
    double m_seconds;
};

/// The dataset's tests, with the pages of `shorter` if that is an earlier state of them. With
/// `latest`, whole pages may be left out as long as so many tests remain.
UnitTable loadUnitTable(PageCache& cache, const UnitTable& shorter = {}, std::size_t latest = 0,
                        const Progress& progress = {});
UnitTable loadUnitTable(Workspace& workspace, const QString& dataset, std::size_t latest = 0);
enum class End { Oldest, Newest };
/// A few tests that are not archived, from that end of the order of arrival inwards.
std::vector<Unit> unitsAtEnd(Workspace& workspace, const QString& dataset, End end,
                             std::size_t count);
/// The test must exist.
Unit unitWithUuid(Workspace& workspace, const QString& uuid);
/// When each of the dataset's tests was first stored, at any station, by Unit::id.
QHash<qint64, double> arrivalTimes(Workspace& workspace, const QString& dataset);
/// All tests of the unit that this test is of, in order.
std::vector<Unit> testsOfUnit(Workspace& workspace, const Unit& test);
/// The test with this number, or the latest for 0.
std::optional<Unit> findUnit(Workspace& workspace, const QString& dataset, const QString& name,
                             int test = 0);
/// Throws a StorageError for samples that are damaged. A test whose samples are not in this
/// workspace has a single row, and no signal.
std::vector<Series> loadCurves(Workspace& workspace, std::span<const Unit> units,
                               const Progress& progress = {});

/// The column `archived` of a test.
QString textOf(const ArchivedResult& result);
std::optional<ArchivedResult> archivedResultIn(const QString& text);

} // namespace lg
