#include "ui/live/register_table.h"

#include "core/io/values/vocabulary.h"
#include "core/live/modbus/registers.h"
#include "ui/kit/settings_form.h"
#include "ui/kit/widgets.h"

#include <QHeaderView>

namespace lg {

RegisterTable::RegisterTable(const QString& registers) : QTableWidget(0, Value + 1)
{
    setObjectName("registers");
    setAccessibleName(tr("Registers"));
    setHorizontalHeaderLabels({tr("Name [unit]"), tr("Area"), tr("Address"), tr("Type"),
                               tr("Factor"), tr("Offset"), tr("Value now")});
    horizontalHeaderItem(Address)->setToolTip(
        tr("Counted from 0: register 40001 is holding register 0."));
    horizontalHeader()->setSectionResizeMode(Name, QHeaderView::Stretch);
    const int letter = fontMetrics().averageCharWidth();
    for (const auto& [field, letters] :
         {std::pair(Area, 27), std::pair(Address, 12), std::pair(Type, 15), std::pair(Scale, 10),
          std::pair(Offset, 16), std::pair(Value, 18)})
        setColumnWidth(field, letters * letter);
    verticalHeader()->hide();
    setEditTriggers(AllEditTriggers);
    for (const QString& text : splitList(registers) + QStringList{QString()})
        addRow(text);
    connect(this, &QTableWidget::cellChanged, this, [this](int row, int column) {
        if (row + 1 == rowCount() && column == Name && !textAt(row, Name).isEmpty())
            addRow({});
    });
}

void RegisterTable::addRow(const QString& text)
{
    const int row = rowCount();
    insertRow(row);
    const QStringList parts = text.section('=', -1).split(':');
    QComboBox* area = makeCombo(tr("Area"), "area");
    for (const QString& key : registerAreas())
        area->addItem(choiceTitle(key), key);
    area->setCurrentIndex(std::max(0, area->findData(parts[0].trimmed().toLower())));
    setCellWidget(row, Area, area);
    QComboBox* type = makeCombo(tr("Type"), "type");
    type->addItems(registerTypes());
    type->setEditable(true);
    if (!parts.value(2).isEmpty())
        type->setCurrentText(parts[2]);
    setCellWidget(row, Type, type);
    for (const Field field : {Address, Scale, Offset, Value})
        setItem(row, field, new QTableWidgetItem(parts.value(field - 1)));
    item(row, Value)->setFlags(Qt::ItemIsEnabled);
    setItem(row, Name, new QTableWidgetItem(text.section('=', 0, -2)));
}

QString RegisterTable::textAt(int row, Field field) const
{
    if (const auto* box = qobject_cast<QComboBox*>(cellWidget(row, field)))
        return field == Area ? box->currentData().toString() : box->currentText();
    QString text = item(row, field)->text().trimmed();
    return field == Name ? text : text.replace(',', '.');
}

QString RegisterTable::registers() const
{
    QStringList all;
    for (int row = 0; row < rowCount(); ++row) {
        QStringList parts;
        for (const Field field : {Area, Address, Type, Scale, Offset})
            parts << textAt(row, field);
        if (!textAt(row, Name).isEmpty())
            all << textAt(row, Name) + '=' + parts.join(':');
    }
    return joinList(all);
}

void RegisterTable::showValues(const FeedPreview& preview)
{
    for (int row = 0; row < rowCount(); ++row) {
        const auto found = std::ranges::find(preview.values, signalTitled(textAt(row, Name)),
                                             &FeedPreview::Value::signal);
        item(row, Value)->setText(found == preview.values.end() ? QString() : found->value);
    }
}

} // namespace lg
