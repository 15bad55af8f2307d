#pragma once

#include "core/data/progress.h"
#include "core/data/series.h"
#include "core/store/workspace.h"

#include <memory>
#include <optional>

namespace lg {

std::vector<Dataset> listDatasets(Workspace& workspace);
std::optional<Dataset> findDataset(Workspace& workspace, const QString& name);
/// Throws an Error that lists the datasets there are.
Dataset requireDataset(Workspace& workspace, const QString& name);
/// Creates the dataset, or adds the signals that it does not have yet.
void saveDataset(Workspace& workspace, const Dataset& dataset);

/// Adds tests to a dataset, each only once. Use it inside Workspace::write().
class ProfileWriter
{
public:
    ProfileWriter(Workspace& workspace, QString dataset);
    ~ProfileWriter();
    Q_DISABLE_COPY_MOVE(ProfileWriter)

    struct Result
    {
        QString uuid;
        bool added = false;
    };
    Result add(const Profile& profile);

private:
    struct Statements;
    std::unique_ptr<Statements> m_statements;
    QString m_dataset;
    QString m_now;
};

/// The dataset's tests that arrived after the id `after`, in order of arrival.
std::vector<Unit> listUnits(Workspace& workspace, const QString& dataset, qint64 after = 0);
/// The last `count` of them.
std::vector<Unit> latestUnits(Workspace& workspace, const QString& dataset, std::size_t count);
/// The test must exist.
Unit unitWithUuid(Workspace& workspace, const QString& uuid);
/// When each of the dataset's tests was first stored, at any station, by Unit::id.
QHash<qint64, double> arrivalTimes(Workspace& workspace, const QString& dataset);
/// The test with this number, or the latest for 0.
std::optional<Unit> findUnit(Workspace& workspace, const QString& dataset, const QString& name,
                             int test = 0);
std::vector<Series> loadCurves(Workspace& workspace, std::span<const Unit> units,
                               const Progress& progress = {});

/// Adds the rows that tell something new, and returns their times. `rows` ascend strictly in time.
Column appendHistory(Workspace& workspace, const QString& dataset, const Series& rows);
/// The history within `stretch`, from the blocks after the id `after`.
Series loadHistory(Workspace& workspace, const Dataset& dataset, const Stretch& stretch = {},
                   qint64 after = 0);
/// The earliest time in the blocks after the id `block`; infinity if there are none.
double firstTimeAfter(Workspace& workspace, const QString& dataset, qint64 block);
/// The id of the dataset's newest block of history, or 0.
qint64 lastBlock(Workspace& workspace, const QString& dataset);

} // namespace lg
