#pragma once

#include "ui/main_window.h"

#include <QApplication>

namespace lg {

/// Works the real window with mouse and keys. Each step waits until no job is running.
class WindowDriver
{
public:
    explicit WindowDriver(const QString& workspace = {}, QSize size = {1366, 730});

    MainWindow& window() { return m_window; }
    const Board& board() { return *m_window.session().board(); }
    const UnitBoard& tests() { return dynamic_cast<const UnitBoard&>(board()); }
    const HistoryBoard& history() { return dynamic_cast<const HistoryBoard&>(board()); }

    /// The visible widget with this object name, in the top dialog if one is open. Throws an Error
    /// if there is none.
    template <typename Widget = QWidget>
    Widget* find(const QString& name)
    {
        return &dynamic_cast<Widget&>(*require(name));
    }
    QWidget* visible(const QString& name);
    QString textOf(const QString& label);

    void click(const QString& name);
    /// Replaces the text of a field, spin box or editable combo box.
    void type(const QString& name, const QString& text);
    /// Picks the combo box's item with this text, by the arrow keys.
    void choose(const QString& name, const QString& text);
    /// To whichever widget has the focus.
    void press(Qt::Key key, Qt::KeyboardModifiers modifiers = {});
    void clickRow(const QString& table, int row);
    /// Along the middle of a chart, between two of its x values.
    void drag(const QString& plot, double from, double to, Qt::KeyboardModifiers modifiers = {});
    /// The item of any menu whose text begins so.
    void pick(const QString& text);
    void goTo(PageId page);
    void drop(const QString& file);

    static void settle();

private:
    QWidget* require(const QString& name);

    MainWindow m_window;
};

} // namespace lg
