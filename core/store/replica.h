#pragma once

#include "core/store/query.h"

#include <memory>

namespace lg {

/// A table whose rows are exchanged, with the names and SQLite types of its columns but `id`.
struct SharedTable
{
    QString name;
    QStringList columns;
    QStringList types;
};
SharedTable describeTable(Workspace& workspace, const QString& name);

/// Whether its records change how a station judges, so that a PIN guards them.
bool governs(const QString& table);
/// The tables of records that have an `id` and a `uuid`, each after those that it refers to.
QStringList recordTables();

/// One side of a sync: a workspace or the plant's database, which have the same tables and take
/// the same SQL. Only for core/store.
class Replica
{
public:
    virtual ~Replica() = default;

    /// For messages.
    virtual QString name() const = 0;
    /// Stays the same for as long as the ids of its rows do.
    virtual QString identity() = 0;
    virtual Query query(const QString& sql) = 0;
    /// One transaction. Rows become visible in the order of their ids.
    virtual void write(const std::function<void()>& work) = 0;
    /// Some of the dataset's data has been hidden, or has come back.

    virtual void hidingChanged(const QString& /*dataset*/) {}
};

std::unique_ptr<Replica> workspaceReplica(Workspace& workspace);
/// Connects to PostgreSQL, and on first use creates the tables there as `pattern` has them.
std::unique_ptr<Replica> plantDatabase(const QUrl& address, Workspace& pattern);

} // namespace lg
