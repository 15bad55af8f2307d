#pragma once

#include "core/store/workspace.h"

namespace lg {

// The steps of workspaceMigrations(), a file each. Only for core/store.

QStringList formatOne();
QStringList formatTwo();

enum class Dialect { Sqlite, PostgreSql };

/// Creates or replaces the views for BI tools, which give the same columns and rows in both.
QStringList publicViews(Dialect dialect);

} // namespace lg
