#include "ui/kit/widgets.h"

#include <QScrollArea>
#include <QSplitter>
#include <QTabWidget>

namespace lg {
namespace {

constexpr int itemSpacing = 8;

void collectTabStops(QLayout* layout, QWidgetList& stops);

void collectTabStops(QWidget* widget, QWidgetList& stops)
{
    if ((widget->focusPolicy() & Qt::TabFocus) != 0 && !qobject_cast<QScrollArea*>(widget))
        stops << widget;
    if (widget->layout())
        return collectTabStops(widget->layout(), stops);
    if (const auto* area = qobject_cast<QScrollArea*>(widget); area && area->widget())
        collectTabStops(area->widget(), stops);
    if (const auto* splitter = qobject_cast<QSplitter*>(widget)) {
        for (int i = 0; i < splitter->count(); ++i)
            collectTabStops(splitter->widget(i), stops);
    }
    if (const auto* tabs = qobject_cast<QTabWidget*>(widget)) {
        for (int i = 0; i < tabs->count(); ++i)
            collectTabStops(tabs->widget(i), stops);
    }
}

void collectTabStops(QLayout* layout, QWidgetList& stops)
{
    for (int i = 0; i < layout->count(); ++i) {
        if (QLayoutItem* item = layout->itemAt(i); item->widget())
            collectTabStops(item->widget(), stops);
        else if (item->layout())
            collectTabStops(item->layout(), stops);
    }
}

QBoxLayout* makeBox(QBoxLayout::Direction direction, std::initializer_list<Item> items)
{
    auto* box = new QBoxLayout(direction);
    box->setSpacing(itemSpacing);
    box->setContentsMargins({});
    for (const Item& item : items) {
        if (item.widget)
            box->addWidget(item.widget, item.stretch);
        else if (item.layout)
            box->addLayout(item.layout, item.stretch);
        else
            box->addStretch(item.stretch);
    }
    return box;
}

} // namespace

QLabel* makeLabel(const QString& text, const char* role)
{
    auto* label = new QLabel(text);
    label->setTextFormat(Qt::PlainText);
    label->setProperty("role", role);
    return label;
}

QLabel* makeText(const QString& text, const char* role)
{
    QLabel* label = makeLabel(text, role);
    label->setWordWrap(true);
    label->setTextInteractionFlags(Qt::TextSelectableByMouse);
    return label;
}

void showText(QLabel* label, const QString& text)
{
    label->setText(text);
    label->setVisible(!text.isEmpty());
}

QPushButton* makeButton(const QString& text, const char* name, const char* role)
{
    auto* button = new QPushButton(text);
    button->setObjectName(name);
    button->setProperty("role", role);
    button->setAutoDefault(false);
    return button;
}

QLineEdit* makeField(const QString& placeholder, const char* name)
{
    auto* field = new QLineEdit;
    field->setObjectName(name);
    field->setPlaceholderText(placeholder);
    field->setAccessibleName(placeholder);
    field->setTextMargins(3, 2, 3, 2);
    return field;
}

QComboBox* makeCombo(const QString& accessibleName, const char* name)
{
    auto* box = new QComboBox;
    box->setObjectName(name);
    box->setAccessibleName(accessibleName);
    box->setSizeAdjustPolicy(QComboBox::AdjustToContents);
    box->setMinimumWidth(90);
    box->setMaximumWidth(340);
    return box;
}

void fillCombo(QComboBox* box, const QList<std::pair<QString, QVariant>>& items)
{
    bool same = items.size() == box->count();
    for (int i = 0; same && i < box->count(); ++i)
        same = items[i] == std::pair(box->itemText(i), box->itemData(i));
    if (same)
        return;
    const QSignalBlocker quiet(box);
    const QVariant chosen = box->currentData();
    box->clear();
    for (const auto& [text, data] : items)
        box->addItem(text, data);
    box->setCurrentIndex(std::max(0, box->findData(chosen)));
}

QLabel* makeCaption(const QString& text, QWidget* field)
{
    QLabel* label = makeLabel(text, "muted");
    label->setBuddy(field);
    field->setAccessibleName(text);
    return label;
}

QString plainToolTip(const QString& text)
{
    return text.isEmpty() ? text : "<p>" + text.toHtmlEscaped().replace('\n', "<br>") + "</p>";
}

void scaleFont(QWidget* widget, double factor, bool bold)
{
    QFont font = widget->font();
    font.setPointSizeF(font.pointSizeF() * factor);
    font.setBold(bold);
    widget->setFont(font);
}

void orderTabs(QWidget* top)
{
    QWidgetList stops;
    collectTabStops(top, stops);
    for (qsizetype i = 1; i < stops.size(); ++i)
        QWidget::setTabOrder(stops[i - 1], stops[i]);
}

QBoxLayout* makeRow(std::initializer_list<Item> items)
{
    return makeBox(QBoxLayout::LeftToRight, items);
}

QBoxLayout* makeColumn(std::initializer_list<Item> items)
{
    return makeBox(QBoxLayout::TopToBottom, items);
}

QFrame* makeCard(QLayout* content, const QString& heading)
{
    auto* card = new QFrame;
    card->setProperty("role", "card");
    card->setLayout(heading.isEmpty() ? content
                                      : makeColumn({makeLabel(heading, "heading"), {content, 1}}));
    card->layout()->setContentsMargins(10, 8, 10, 8);
    return card;
}

QWidget* makePane(QLayout* content)
{
    auto* pane = new QWidget;
    pane->setLayout(content);
    return pane;
}

QWidget* makeSplit(QLayout* left, QLayout* right, int leftWidth)
{
    constexpr int usualWidth = 1240;
    auto* splitter = new QSplitter;
    splitter->setChildrenCollapsible(false);
    splitter->setHandleWidth(itemSpacing + 2);
    splitter->addWidget(makePane(left));
    splitter->addWidget(makePane(right));
    splitter->setSizes({leftWidth, usualWidth - leftWidth});
    return splitter;
}

} // namespace lg
