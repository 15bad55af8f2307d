#include "tests/support/window_driver.h"

#include "ui/charts/plot.h"

#include <QAction>
#include <QComboBox>
#include <QDropEvent>
#include <QLabel>
#include <QMimeData>
#include <QTableView>
#include <QTest>

namespace lg {

WindowDriver::WindowDriver(const QString& workspace, QSize size)
{
    m_window.setGeometry({QPoint(), size});
    m_window.show();
    m_window.activateWindow();
    if (!QTest::qWaitForWindowActive(&m_window))
        throw Error("The window did not appear.");
    if (!workspace.isEmpty())
        m_window.openWorkspace(workspace);
    settle();
}

void WindowDriver::settle()
{
    for (int quiet = 0; quiet < 3; quiet = Job::anyRunning() ? 0 : quiet + 1)
        QTest::qWait(1);
}

QWidget* WindowDriver::visible(const QString& name)
{
    QWidget* top =
        QApplication::activeModalWidget() ? QApplication::activeModalWidget() : &m_window;
    const auto found = top->findChildren<QWidget*>(name);
    const auto shown = std::ranges::find_if(found, &QWidget::isVisible);
    return shown == found.end() ? nullptr : *shown;
}

QWidget* WindowDriver::require(const QString& name)
{
    if (!QTest::qWaitFor([&] { return visible(name) != nullptr; }))
        throw Error("No widget on show is called " + name);
    return visible(name);
}

QString WindowDriver::textOf(const QString& label)
{
    return find<QLabel>(label)->text();
}

void WindowDriver::click(const QString& name)
{
    if (!QTest::qWaitFor([&] { return require(name)->isEnabled(); }))
        throw Error(name + " stays disabled");
    QWidget* widget = require(name);
    QTest::mouseClick(widget, Qt::LeftButton, {}, QPoint(10, widget->height() / 2));
    settle();
}

void WindowDriver::type(const QString& name, const QString& text)
{
    QWidget* field = require(name);
    field->setFocus();
    QTest::keyClick(field, Qt::Key_A, Qt::ControlModifier);
    QTest::keyClick(field, Qt::Key_Delete);
    QTest::keyClicks(field, text);
    settle();
}

void WindowDriver::choose(const QString& name, const QString& text)
{
    const int wanted = find<QComboBox>(name)->findText(text, Qt::MatchStartsWith);
    if (wanted < 0)
        throw Error(name + " does not offer " + text);
    for (int steps = 0; steps < 50 && find<QComboBox>(name)->currentIndex() != wanted; ++steps) {
        QTest::keyClick(require(name),
                        find<QComboBox>(name)->currentIndex() < wanted ? Qt::Key_Down : Qt::Key_Up);
        settle();
    }
}

void WindowDriver::press(Qt::Key key, Qt::KeyboardModifiers modifiers)
{
    // With no window manager, nothing gives the focus back after a dialog.
    QWidget* top =
        QApplication::activeModalWidget() ? QApplication::activeModalWidget() : &m_window;
    top->activateWindow();
    if (QTest::qWaitForWindowActive(top))
        QTest::keyClick(top->focusWidget() ? top->focusWidget() : top, key, modifiers);
    settle();
}

void WindowDriver::clickRow(const QString& table, int row)
{
    const auto* view = find<QTableView>(table);
    QTest::mouseClick(view->viewport(), Qt::LeftButton, {},
                      view->visualRect(view->model()->index(row, 0)).center());
    settle();
}

void WindowDriver::drag(const QString& plot, double from, double to,
                        Qt::KeyboardModifiers modifiers)
{
    auto* chart = find<Plot>(plot);
    const PlotArea area = chart->area();
    const auto at = [&](double x) {
        return QPoint(int(area.x.pixelOf(x)), area.rect.center().y());
    };
    QTest::mousePress(chart, Qt::LeftButton, modifiers, at(from));
    QTest::mouseMove(chart, at(to));
    QTest::mouseRelease(chart, Qt::LeftButton, modifiers, at(to));
    settle();
}

void WindowDriver::pick(const QString& text)
{
    const auto actions = m_window.findChildren<QAction*>();
    const auto found = std::ranges::find_if(
        actions, [&](const QAction* action) { return action->iconText().startsWith(text); });
    if (found == actions.end())
        throw Error("No menu offers " + text);
    (*found)->trigger();
    settle();
}

void WindowDriver::goTo(PageId page)
{
    click(QString("page%1").arg(int(page)));
}

void WindowDriver::drop(const QString& file)
{
    QMimeData files;
    files.setUrls({QUrl::fromLocalFile(file)});
    QDragEnterEvent enter({5, 5}, Qt::CopyAction, &files, Qt::LeftButton, {});
    QDropEvent event({5, 5}, Qt::CopyAction, &files, Qt::LeftButton, {});
    QApplication::sendEvent(&m_window, &enter);
    QApplication::sendEvent(&m_window, &event);
    settle();
}

} // namespace lg
