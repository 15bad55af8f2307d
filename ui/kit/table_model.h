#pragma once

#include "core/data/statistics.h"
#include "ui/kit/theme.h"

#include <QAbstractTableModel>

namespace lg {

/// How a column shows an item. The functions are also called off the GUI thread, so they must
/// capture only what never changes.
struct TableColumn
{
    QString title;
    std::function<QString(std::size_t)> text;
    /// For a column of numbers, which sorts by this and is aligned right.
    std::function<double(std::size_t)> number;
    std::function<Ink(std::size_t)> ink;
    QString toolTip;
};

/// Items 0..count-1 under some columns.
struct TableContent
{
    std::vector<TableColumn> columns;
    std::size_t count = 0;
    /// Which items to list; all if it is empty.
    std::function<bool(std::size_t)> filter;

    /// The items that pass the filter, sorted by `column`; in their own order if that is -1.
    Rows listed(int column, Qt::SortOrder order) const;
};

/// Shows chosen items of a TableContent in a given order.
class TableModel : public QAbstractTableModel
{
    Q_OBJECT

public:
    using QAbstractTableModel::QAbstractTableModel;

    void setContent(std::vector<TableColumn> columns, Rows items);
    const Rows& items() const { return m_items; }

    int rowCount(const QModelIndex& parent = {}) const override;
    int columnCount(const QModelIndex& parent = {}) const override;
    QVariant data(const QModelIndex& index, int role) const override;
    QVariant headerData(int section, Qt::Orientation orientation, int role) const override;

private:
    std::vector<TableColumn> m_columns;
    Rows m_items;
};

} // namespace lg
