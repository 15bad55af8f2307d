#include "ui/kit/table_view.h"

#include <QHeaderView>
#include <QPainter>
#include <QScopedValueRollback>
#include <QScrollBar>

namespace lg {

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
    setCurrentIndex(found == items().end() ? QModelIndex()
                                           : m_model->index(int(found - items().begin()), 0));
    setAutoScroll(true);
}

void TableView::moveOn(int steps)
{
    if (!items().empty())
        setCurrentIndex(m_model->index(
            std::clamp(currentIndex().row() + steps, 0, m_model->rowCount() - 1), 0));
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
