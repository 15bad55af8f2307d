#pragma once

#include "ui/kit/job.h"
#include "ui/kit/table_model.h"

#include <QTableView>

#include <optional>

namespace lg {

/// A list of items in columns. It filters and sorts off the GUI thread, and keeps its current item.
class TableView : public QTableView
{
    Q_OBJECT

public:
    TableView(const QString& accessibleName, const char* name);

    void setContent(TableContent content);
    /// What to say when nothing is listed.
    void setEmptyText(const QString& text) { m_emptyText = text; }
    const Rows& items() const { return m_model->items(); }
    std::optional<std::size_t> currentItem() const;
    /// Takes effect once the item is listed. Does not emit itemChosen().
    void setCurrentItem(std::optional<std::size_t> item);
    /// Where several can be selected: up to `most` of them.
    Rows selectedItems(std::size_t most) const;
    /// Chooses the row `steps` below the current one, as the user would.
    void moveOn(int steps = 1);

Q_SIGNALS:
    void itemChosen(std::size_t item);
    /// By a click or Enter, not by moving through the list.
    void itemOpened(std::size_t item);
    void selectionEdited();
    void listed();

protected:
    void currentChanged(const QModelIndex& current, const QModelIndex& previous) override;
    void selectionChanged(const QItemSelection& selected,
                          const QItemSelection& deselected) override;
    void keyPressEvent(QKeyEvent* event) override;
    void paintEvent(QPaintEvent* event) override;
    void keyboardSearch(const QString& /*search*/) override {}

private:
    void relist();
    void showWanted(bool scroll);
    void selectAgain(Rows wanted);

    TableModel* m_model;
    TableContent m_content;
    Job m_job;
    std::optional<std::size_t> m_wanted;
    QString m_emptyText;
    bool m_quiet = false;
};

} // namespace lg
