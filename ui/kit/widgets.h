#pragma once

#include <QBoxLayout>
#include <QComboBox>
#include <QFrame>
#include <QLabel>
#include <QLineEdit>
#include <QPushButton>

/// Small builders for the widgets and layouts of which the pages are made. What they return gets
/// its parent from the layout that takes it.
namespace lg {

/// Always plain text, so that a user's "<b>" stays what it is. Roles: heading, muted, badge.
QLabel* makeLabel(const QString& text = {}, const char* role = nullptr);
/// A label that wraps. Further roles: notice, error.
QLabel* makeText(const QString& text = {}, const char* role = nullptr);
/// Shows the label with this text, or hides it if there is none.
void showText(QLabel* label, const QString& text);
/// `name` is the object name. The role "primary" marks the main action.
QPushButton* makeButton(const QString& text, const char* name, const char* role = nullptr);
QLineEdit* makeField(const QString& placeholder, const char* name);
QComboBox* makeCombo(const QString& accessibleName, const char* name);
/// Refills the box with (text, data) items without a signal, keeping its choice if it is still
/// there.
void fillCombo(QComboBox* box, const QList<std::pair<QString, QVariant>>& items);
/// A label that names `field` for the eye and for screen readers.
QLabel* makeCaption(const QString& text, QWidget* field);
/// For a tooltip, which would otherwise take a user's text for markup.
QString plainToolTip(const QString& text);

void scaleFont(QWidget* widget, double factor, bool bold = false);
/// Makes Tab follow the order of the layouts, whatever the order in which they were filled.
void orderTabs(QWidget* top);

/// A widget, a layout or free space, with its share of any room to spare.
struct Item
{
    Item(QWidget* content, int share = 0) : widget(content), stretch(share) {}
    Item(QLayout* content, int share = 0) : layout(content), stretch(share) {}
    Item() = default;

    QWidget* widget = nullptr;
    QLayout* layout = nullptr;
    int stretch = 1;
};
inline const Item freeSpace;

QBoxLayout* makeRow(std::initializer_list<Item> items);
QBoxLayout* makeColumn(std::initializer_list<Item> items);
/// `content` on a raised surface, under a heading if there is one.
QFrame* makeCard(QLayout* content, const QString& heading = {});
QWidget* makePane(QLayout* content);
/// Two panes side by side, with a handle between them.
QWidget* makeSplit(QLayout* left, QLayout* right, int leftWidth);

} // namespace lg
