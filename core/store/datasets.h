#pragma once

#include "core/data/progress.h"
#include "core/data/records.h"
#include "core/data/series.h"
#include "core/store/workspace.h"

#include <memory>
#include <optional>

namespace lg {

// Whatever an undone import hides is left out of all that is listed or loaded here.

/// The retired ones too.
std::vector<Dataset> listDatasets(Workspace& workspace);
/// By any name that it has had, so that a station's live input outlasts a renaming.
std::optional<Dataset> findDataset(Workspace& workspace, const QString& name);
/// Throws an Error that lists the datasets there are.
Dataset requireDataset(Workspace& workspace, const QString& name);
/// Dataset::name for any name of it; the name itself if there is no such dataset yet.
QString datasetKey(Workspace& workspace, const QString& name);
/// Creates the dataset, or adds the signals that it does not have yet.
void saveDataset(Workspace& workspace, const Dataset& dataset);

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

private:
    struct Statements;
    std::unique_ptr<Statements> m_statements;
    QString m_dataset;
    bool m_dated;
    Stamp m_now;
    double m_seconds;
};

/// The dataset's tests that arrived after the id `after`, in order of arrival.
std::vector<Unit> listUnits(Workspace& workspace, const QString& dataset, qint64 after = 0,
                            qint64 limit = -1);
/// The last `count` of them.
std::vector<Unit> latestUnits(Workspace& workspace, const QString& dataset, std::size_t count);
/// The product types of its tests.
QStringList listProducts(Workspace& workspace, const QString& dataset);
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

struct AppendedRows
{
    /// Of the rows that told something new.
    Column times;
    QStringList blocks;
    /// Whether any of those was there, but hidden.
    bool revived = false;
    /// Of the rows that give another value than is stored for their time; the stored one stands.
    Column conflicts;
};

/// `rows` ascend strictly in time. Only blocks up to the id `rivalsUpTo` can conflict with them.
AppendedRows appendHistory(Workspace& workspace, const QString& dataset, const Series& rows,
                           qint64 rivalsUpTo = std::numeric_limits<qint64>::max());
/// The history within `stretch`, from the blocks after the id `after` and up to `upTo`.
Series loadHistory(Workspace& workspace, const Dataset& dataset, const Stretch& stretch = {},
                   qint64 after = 0, qint64 upTo = std::numeric_limits<qint64>::max());
/// The earliest time in the blocks after the id `block`; infinity if there are none.
double firstTimeAfter(Workspace& workspace, const QString& dataset, qint64 block);
/// The id of the dataset's newest block of history, or 0.
qint64 lastBlock(Workspace& workspace, const QString& dataset);

} // namespace lg
