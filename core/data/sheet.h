#pragma once

#include <QStringList>
#include <QVariant>

#include <vector>

namespace lg {

/// A table to show or hand out. A cell is text, a number, or null for an empty one.
struct Sheet
{
    QStringList header;
    std::vector<QVariantList> rows;
};

} // namespace lg
