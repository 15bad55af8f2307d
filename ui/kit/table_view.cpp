#include "ui/kit/table_view.h"

#include <QHeaderView>
#include <QKeyEvent>
#include <QPainter>
#include <QScopedValueRollback>
#include <QScrollBar>

namespace lg {
namespace {

constexpr auto onlyThatRow = QItemSelectionModel::ClearAndSelect | QItemSelectionModel::Rows;

} // namespace

TableView::TableView(const QString& accessibleName, const char* name)
    : m_model(new TableModel(this))
{
    setObjectName(name);
    setAccessibleName(accessibleName);
    setModel(m_model);
    setSelectionBehavior(SelectRows);
    setSelectionMode(SingleSelection);
    setHorizontalScrollMode(ScrollPerPixel);
    setShowGrid(false);
    setWordWrap(false);
    setTabKeyNavigation(false);
    verticalHeader()->hide();
    verticalHeader()->setDefaultSectionSize(fontMetrics().height() + 10);
    QHeaderView* header = horizontalHeader();
    header->setStretchLastSection(true);
    header->setHighlightSections(false);
    header->setResizeContentsPrecision(30);
    header->setMaximumSectionSize(420);
    header->setSortIndicator(-1, Qt::AscendingOrder);
    connect(header, &QHeaderView::sortIndicatorChanged, this, [this, header](int column) {
        header->setSortIndicatorShown(column >= 0);
        relist();
    });
    connect(this, &QTableView::clicked, this,
            [this](const QModelIndex& index) { Q_EMIT itemOpened(items()[index.row()]); });
}

void TableView::setContent(TableContent content)
{
    m_content = std::move(content);
    relist();
}

void TableView::relist()
{
    const int column = horizontalHeader()->sortIndicatorSection();
    const Qt::SortOrder order = horizontalHeader()->sortIndicatorOrder();
    m_job.start([content = m_content, column,
                 order](const Progress&) { return content.listed(column, order); },
                [this](Rows rows) {
                    const bool fresh = m_model->rowCount() == 0 ||
                                       m_model->columnCount() != int(m_content.columns.size());
                    const int scrolled = verticalScrollBar()->value();
                    const Rows selected = selectedItems(5000);
                    m_model->setContent(m_content.columns, std::move(rows));
                    // Room for a sort arrow in every header would crowd the narrow tables.
                    const bool arrow = horizontalHeader()->isSortIndicatorShown();
                    horizontalHeader()->setSortIndicatorShown(false);
                    for (int i = 0; i < m_model->columnCount(); ++i) {
                        const bool last = i + 1 == m_model->columnCount();
                        const int needed =
                            std::max(sizeHintForColumn(i), horizontalHeader()->sectionSizeHint(i)) +
                            4;
                        if (fresh || (!last && needed > columnWidth(i)))
                            setColumnWidth(i, last ? std::min(needed, 70) : needed);
                    }
                    horizontalHeader()->setSortIndicatorShown(arrow);
                    verticalScrollBar()->setValue(scrolled);
                    showWanted(fresh);
                    selectAgain(selected);
                    Q_EMIT listed();
                });
}

std::optional<std::size_t> TableView::currentItem() const
{
    return currentIndex().isValid() ? std::optional(items()[currentIndex().row()]) : std::nullopt;
}

void TableView::setCurrentItem(std::optional<std::size_t> item)
{
    if (std::exchange(m_wanted, item) != item)
        showWanted(true);
}

void TableView::showWanted(bool scroll)
{
    const QScopedValueRollback quiet(m_quiet, true);
    const auto found = std::ranges::find(items(), m_wanted.value_or(SIZE_MAX));
    setAutoScroll(scroll);
    selectionModel()->setCurrentIndex(
        found == items().end() ? QModelIndex() : m_model->index(int(found - items().begin()), 0),
        onlyThatRow);
    setAutoScroll(true);
}

Rows TableView::selectedItems(std::size_t most) const
{
    Rows selected;
    for (const QItemSelectionRange& range : selectionModel()->selection()) {
        for (int row = range.top(); row <= range.bottom() && selected.size() < most; ++row)
            selected.push_back(items()[row]);
    }
    return selected;
}

void TableView::selectAgain(Rows wanted)
{
    std::ranges::sort(wanted);
    // Somebody else has chosen another item since.
    if (wanted.size() < 2 || !std::ranges::binary_search(wanted, m_wanted.value_or(SIZE_MAX)))
        return;
    QItemSelection selection;
    for (int row = 0; row < m_model->rowCount(); ++row) {
        if (std::ranges::binary_search(wanted, items()[row]))
            selection.select(m_model->index(row, 0), m_model->index(row, 0));
    }
    selectionModel()->select(selection, onlyThatRow);
}

void TableView::selectionChanged(const QItemSelection& selected, const QItemSelection& deselected)
{
    QTableView::selectionChanged(selected, deselected);
    if (!m_quiet)
        Q_EMIT selectionEdited();
}

void TableView::keyPressEvent(QKeyEvent* event)
{
    if (const auto item = currentItem();
        item && (event->key() == Qt::Key_Return || event->key() == Qt::Key_Enter))
        Q_EMIT itemOpened(*item);
    QTableView::keyPressEvent(event);
}

void TableView::moveOn(int steps)
{
    if (!items().empty())
        selectionModel()->setCurrentIndex(
            m_model->index(std::clamp(currentIndex().row() + steps, 0, m_model->rowCount() - 1), 0),
            onlyThatRow);
}

void TableView::currentChanged(const QModelIndex& current, const QModelIndex& previous)
{
    QTableView::currentChanged(current, previous);
    if (!m_quiet && current.isValid()) {
        m_wanted = currentItem();
        Q_EMIT itemChosen(*m_wanted);
    }
}

void TableView::paintEvent(QPaintEvent* event)
{
    QTableView::paintEvent(event);
    if (items().empty() && !m_job.isRunning()) {
        QPainter painter(viewport());
        painter.setPen(colorOf(Ink::Muted));
        painter.drawText(viewport()->rect().adjusted(16, 8, -16, -8),
                         Qt::AlignCenter | Qt::TextWordWrap, m_emptyText);
    }
}

} // namespace lg
