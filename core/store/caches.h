#pragma once

#include "core/data/series.h"
#include "core/store/workspace.h"

#include <optional>

namespace lg {

// What follows from the stored data is kept, so that it is worked out once. A part that is missing
// or damaged reads as no bytes, and is simply made again.

/// Runs a write to a cache. That a read-only or full disk refuses it does no harm.
void keepIfPossible(const std::function<void()>& write);

/// Some of the dataset's data has been hidden or archived, or has come back. Raises
/// Revisions::hiding.
void outdateCaches(Workspace& workspace, const QString& dataset);

/// What is known of a dataset's tests, a UnitPage at a time: the tests themselves, each model's
/// scores, each measurement.
class PageCache
{
public:
    /// Keeps nothing once Revisions::hiding is no longer `hiding`, as the pages then lie otherwise.
    PageCache(Workspace& workspace, QString dataset, qint64 hiding)
        : m_workspace(workspace), m_dataset(std::move(dataset)), m_hiding(hiding)
    {}

    Workspace& workspace() const { return m_workspace; }
    const QString& dataset() const { return m_dataset; }
    qint64 hiding() const { return m_hiding; }

    QByteArray load(const QString& part, std::size_t page) const;
    /// The number after that of the last page kept.
    std::size_t end(const QString& part) const;
    /// A few are written together, so call flush() after the last.
    void keep(const QString& part, std::size_t page, const QByteArray& content);
    void flush();

private:
    struct Waiting
    {
        QString part;
        qint64 page = 0;
        QByteArray content;
    };

    Workspace& m_workspace;
    QString m_dataset;
    qint64 m_hiding;
    std::vector<Waiting> m_waiting;
};

/// What one model made of a history, a stretch at a time. Storing a block drops what it outdates.
class TraceCache
{
public:
    /// `model` is a UUID, or empty for none. `seen` is from before the samples are read.
    TraceCache(Workspace& workspace, QString dataset, QString model, const Revisions& seen)
        : m_workspace(workspace), m_dataset(std::move(dataset)), m_model(std::move(model)),
          m_seen(seen)
    {}

    struct Piece
    {
        /// It has every row in this.
        Stretch covered;
        /// Only read if it covers the time that was asked for.
        QByteArray content;
    };
    /// The first that ends at `time` or later.
    std::optional<Piece> pieceFrom(double time);
    void keep(const Piece& piece);

private:
    Workspace& m_workspace;
    QString m_dataset;
    QString m_model;
    Revisions m_seen;
};

} // namespace lg
