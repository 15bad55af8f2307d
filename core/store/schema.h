#pragma once

#include "core/store/workspace.h"

namespace lg {

// The steps of workspaceMigrations(), a file each. Only for core/store.

QStringList formatOne();
Migration formatTwo();

class Replica;
/// Gives rows of format 1 their checksums and the times of their tests.
void completeFormatOneRows(Replica& replica);

enum class Dialect { Sqlite, PostgreSql };

/// Creates the views for BI tools, which give the same columns and rows in both. In SQLite they
/// replace those that are there.
QStringList publicViews(Dialect dialect);

} // namespace lg
