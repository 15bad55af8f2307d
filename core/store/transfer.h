#pragma once

#include "core/data/progress.h"
#include "core/store/replica.h"

#include <QJsonObject>
#include <QSet>

namespace lg {

/// Brings what one replica has to another. The receiver keeps a bookmark for each table, in the
/// transaction that stores the rows, so that the two can never disagree. A record that is damaged
/// or refused is held back, noted with the bookmark and tried again next time. Only for core/store.
class Transfer
{
public:
    /// `pattern` has the tables. Records that the sender gets from now on wait for the next
    /// transfer.
    Transfer(Workspace& pattern, Replica& from, Replica& to);

    /// Whether there are records that would change how the receiver judges.
    bool wouldGovern();
    /// Returns the number of records that were new.
    qint64 run(bool mayGovern, const Progress& progress);
    /// For a receiver that is `pattern`: fetches the tests and models that a salvage had to leave
    /// out.
    qint64 recoverLost();
    const QStringList& problems() const { return m_problems; }

private:
    /// A record, with its samples if it is a test.
    struct Parcel
    {
        QString uuid;
        QVariantList record;
        QVariantList curve;
    };

    void copyDatasets();
    qint64 insert(const SharedTable& table, const std::vector<QVariantList>& rows);
    qint64 bookmarkIn(const QString& table);
    /// The ids and UUIDs of the next records after the id `done`.
    std::vector<QVariantList> keysAfter(const QString& table, qint64 done);
    QSet<QString> knownAmong(const QString& table, const std::vector<QVariantList>& keys);
    void copyRecords(const SharedTable& table, const Progress& progress);
    /// Fetches and stores as many of these as fit a batch, and returns how many that were.
    std::size_t copyBatch(const SharedTable& table, const std::vector<QVariantList>& keys,
                          bool moveBookmark);
    void store(const SharedTable& table, std::span<const Parcel> parcels);
    void hold(const QString& table, const QString& uuid, const QString& why);

    Workspace& m_pattern;
    Replica& m_from;
    Replica& m_to;
    SharedTable m_curves;
    QString m_key;
    QJsonObject m_bookmarks;
    /// The sender's highest id in each table.
    QHash<QString, qint64> m_ends;
    qint64 m_copied = 0;
    QStringList m_problems;
};

} // namespace lg
