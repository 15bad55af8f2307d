#include "ui/kit/table_model.h"

#include "ui/kit/widgets.h"

#include <QCollator>

#include <cmath>

namespace lg {
namespace {

QVariant alignmentOf(const TableColumn& column)
{
    return int(Qt::AlignVCenter | (column.number && !column.ink ? Qt::AlignRight : Qt::AlignLeft));
}

} // namespace

Rows TableContent::listed(int column, Qt::SortOrder order) const
{
    Rows items = filter ? rowsWhere(count, filter) : allRows(count);
    if (column < 0 || column >= int(columns.size()))
        return items;
    const bool descending = order == Qt::DescendingOrder;
    if (const auto& number = columns[column].number) {
        // What has no number comes last either way.
        Rows places = descendingOrder(columnOf(
            items, [&](std::size_t item) { return descending ? number(item) : -number(item); }));
        for (std::size_t& place : places)
            place = items[place];
        return places;
    }
    QCollator collator(QLocale().language() == QLocale::C ? QLocale(QLocale::English) : QLocale());
    collator.setNumericMode(true);
    std::vector<QCollatorSortKey> keys;
    keys.reserve(items.size());
    for (const std::size_t item : items)
        keys.push_back(collator.sortKey(columns[column].text(item)));
    Rows places = allRows(items.size());
    std::stable_sort(places.begin(), places.end(), [&](std::size_t a, std::size_t b) {
        return descending ? keys[b] < keys[a] : keys[a] < keys[b];
    });
    return pick(items, places);
}

void TableModel::setContent(std::vector<TableColumn> columns, Rows items)
{
    beginResetModel();
    m_columns = std::move(columns);
    m_items = std::move(items);
    endResetModel();
}

int TableModel::rowCount(const QModelIndex& parent) const
{
    return parent.isValid() ? 0 : int(m_items.size());
}

int TableModel::columnCount(const QModelIndex& parent) const
{
    return parent.isValid() ? 0 : int(m_columns.size());
}

QVariant TableModel::data(const QModelIndex& index, int role) const
{
    if (!index.isValid())
        return {};
    const TableColumn& column = m_columns[index.column()];
    const std::size_t item = m_items[index.row()];
    switch (role) {
    case Qt::DisplayRole:
        return column.text(item);
    case Qt::ToolTipRole:
        return plainToolTip(column.text(item));
    case Qt::TextAlignmentRole:
        return alignmentOf(column);
    case Qt::ForegroundRole:
        return column.ink ? QVariant(colorOf(column.ink(item))) : QVariant();
    default:
        return {};
    }
}

QVariant TableModel::headerData(int section, Qt::Orientation orientation, int role) const
{
    if (orientation != Qt::Horizontal || section < 0 || section >= columnCount())
        return {};
    const TableColumn& column = m_columns[section];
    switch (role) {
    case Qt::DisplayRole:
        return column.title;
    case Qt::ToolTipRole:
        return plainToolTip(column.toolTip);
    case Qt::TextAlignmentRole:
        return alignmentOf(column);
    default:
        return {};
    }
}

} // namespace lg
