#include "ui/kit/settings_form.h"

#include "ui/kit/theme.h"
#include "ui/kit/widgets.h"

#include <QFormLayout>
#include <QListWidget>
#include <QSpinBox>

namespace lg {

QString choiceTitle(const QString& key)
{
    const QMap<QString, QString> titles{
        {"auto", Tr::tr("Automatic")},
        {"none", Tr::tr("None")},
        {"reason", Tr::tr("Takes a reason")},
        {"pin", Tr::tr("Takes a reason and the PIN")},
        {"profiles", Tr::tr("Test curves")},
        {"history", Tr::tr("Machine history")},
        {"row-per-sample", Tr::tr("A row per sample")},
        {"row-per-unit", Tr::tr("A row per unit")},
        {"column-per-unit", Tr::tr("A column per unit")},
        {"row-per-tag", Tr::tr("A row per tag and time")},
        {"dmy", Tr::tr("Day, month, year")},
        {"mdy", Tr::tr("Month, day, year")},
        {"ymd", Tr::tr("Year, month, day")},
        {"seconds", Tr::tr("Seconds")},
        {"milliseconds", Tr::tr("Milliseconds")},
        {"minutes", Tr::tr("Minutes")},
        {"hours", Tr::tr("Hours")},
        {"excel", Tr::tr("Excel dates")},
        {"point", Tr::tr("Point")},
        {"comma", Tr::tr("Comma")},
        {"semicolon", Tr::tr("Semicolon")},
        {"tab", Tr::tr("Tab")},
        {"space", Tr::tr("Spaces")},
        {"pipe", Tr::tr("Vertical bar")},
        {"first", Tr::tr("Keep the first")},
        {"spread", Tr::tr("Spread evenly")},
        {"linear", Tr::tr("Linear")},
        {"log", Tr::tr("Logarithmic")},
        {"time", Tr::tr("Second by second")},
        {"stretch", Tr::tr("Stretched")},
        {"linegauge", "Linegauge"},
        {"json", Tr::tr("Other JSON, as from Node-RED")},
        {"telegraf", "Telegraf"},
        {"kepware", "Kepware IoT Gateway"},
        {"value", Tr::tr("One value per topic")},
        {"sparkplug", "Sparkplug B"},
        {"high-first", Tr::tr("High word first")},
        {"low-first", Tr::tr("Low word first")},
        {"holding", Tr::tr("Holding register")},
        {"input", Tr::tr("Input register")},
        {"coil", Tr::tr("Coil")},
        {"discrete", Tr::tr("Discrete input")},
        {"yes", Tr::tr("Yes")},
        {"no", Tr::tr("No")},
        {"upper", Tr::tr("Too high")},
        {"lower", Tr::tr("Too low")},
        {"both", Tr::tr("Too high or too low")},
        {"informed", Tr::tr("Uncertainty-informed")},
        {"aleatoric", Tr::tr("Noise alone (aleatoric)")},
        {"conventional", Tr::tr("Conventional")},
        {"nll", Tr::tr("With its own scatter (NLL)")},
        {"mse", Tr::tr("Squared error (MSE)")},
        {"windows", Tr::tr("Window statistics")},
        {"raw", Tr::tr("Raw samples")},
        {"high", Tr::tr("High")},
        {"low", Tr::tr("Low")},
        {"analogue", Tr::tr("Analogue")},
        {"digital", Tr::tr("Digital")},
        {"all", Tr::tr("All")},
        {"adam", "Adam"},
        {"sgd", Tr::tr("Gradient descent")},
        {"lasting", Tr::tr("Lasting mask")},
        {"zero-start", Tr::tr("Zero start")},
        {"variance", Tr::tr("Uncertainty")},
        {"residual", Tr::tr("Prediction error")},
    };
    return titles.value(key, key);
}

SettingsForm::SettingsForm(const SettingList& settings, const QStringList& signalNames,
                           const SettingValues& values)
{
    auto* form = new QFormLayout(this);
    form->setContentsMargins({});
    form->setFieldGrowthPolicy(QFormLayout::AllNonFixedFieldsGrow);
    for (const Setting& setting : settings) {
        if (values.value(setting.key, setting.standard) != setting.standard)
            m_values[setting.key] = values[setting.key];
        QWidget* editor = makeEditor(setting, signalNames);
        editor->setObjectName(setting.key);
        editor->setToolTip(plainToolTip(setting.help));
        QLabel* caption = makeCaption(setting.title, editor);
        caption->setToolTip(editor->toolTip());
        form->addRow(caption, editor);
    }
}

QWidget* SettingsForm::makeEditor(const Setting& setting, const QStringList& signalNames)
{
    const QString value = m_values.value(setting.key, setting.standard);
    switch (setting.type) {
    case Setting::Type::Integer: {
        auto* box = new QSpinBox;
        box->setRange(int(setting.minimum), int(setting.maximum));
        box->setValue(value.toInt());
        connect(box, &QSpinBox::valueChanged, this,
                [this, setting](int number) { change(setting, QString::number(number)); });
        return box;
    }
    case Setting::Type::Choice:
    case Setting::Type::Signal: {
        auto* box = new QComboBox;
        box->setSizeAdjustPolicy(QComboBox::AdjustToMinimumContentsLengthWithIcon);
        box->setMinimumContentsLength(16);
        const bool column = setting.type == Setting::Type::Signal;
        if (column)
            box->addItem(choiceTitle(setting.choices.isEmpty() ? "none" : "auto"), QString());
        for (const QString& key : setting.choices)
            box->addItem(choiceTitle(key), key);
        for (const QString& name : column ? signalNames : QStringList())
            box->addItem(name, name);
        box->setCurrentIndex(std::max(0, box->findData(value)));
        connect(box, &QComboBox::currentIndexChanged, this,
                [this, setting, box] { change(setting, box->currentData().toString()); });
        return box;
    }
    case Setting::Type::SignalList: {
        auto* list = new QListWidget;
        for (const QString& name : signalNames)
            (new QListWidgetItem(name, list))
                ->setCheckState(splitList(value).contains(name) ? Qt::Checked : Qt::Unchecked);
        list->setFixedHeight((fontMetrics().height() + 4) *
                                 int(std::clamp<qsizetype>(signalNames.size(), 2, 6)) +
                             6);
        list->setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Fixed);
        connect(list, &QListWidget::itemChanged, this, [this, setting, list] {
            QStringList checked;
            for (int row = 0; row < list->count(); ++row) {
                if (list->item(row)->checkState() == Qt::Checked)
                    checked << list->item(row)->text();
            }
            change(setting, joinList(checked));
        });
        return list;
    }
    case Setting::Type::Condition:
        return makeConditionEditor(setting, signalNames, value);
    case Setting::Type::Real:
    case Setting::Type::Text:
        break;
    }
    const bool number = setting.type == Setting::Type::Real;
    auto* field =
        new QLineEdit(number ? QString(value).replace('.', QLocale().decimalPoint()) : value);
    connect(field, &QLineEdit::textChanged, this, [this, setting, number](QString text) {
        change(setting, number ? text.replace(',', '.') : text);
    });
    return field;
}

/// Free text, with a menu that starts a comparison for any signal.
QWidget* SettingsForm::makeConditionEditor(const Setting& setting, const QStringList& signalNames,
                                           const QString& value)
{
    auto* box = new QComboBox;
    box->setEditable(true);
    box->setInsertPolicy(QComboBox::NoInsert);
    box->setSizeAdjustPolicy(QComboBox::AdjustToMinimumContentsLengthWithIcon);
    box->addItem({});
    for (const QString& name : signalNames)
        box->addItem(name + " > 0");
    box->lineEdit()->setPlaceholderText(tr("Always"));
    box->setCurrentText(value);
    connect(box, &QComboBox::currentTextChanged, this,
            [this, setting](const QString& text) { change(setting, text); });
    return box;
}

void SettingsForm::change(const Setting& setting, const QString& value)
{
    if (value.isEmpty() || value == setting.standard)
        m_values.remove(setting.key);
    else
        m_values[setting.key] = value;
    Q_EMIT edited();
}

void SettingsForm::showGuesses(const SettingValues& guesses)
{
    for (const QString& key : guesses.keys()) {
        if (auto* box = findChild<QComboBox*>(key))
            box->setItemText(
                0, m_values.contains(key)
                       ? choiceTitle("auto")
                       : tr("%1 (found)").arg(box->itemText(box->findData(guesses[key]))));
        else if (auto* field = findChild<QLineEdit*>(key))
            field->setPlaceholderText(tr("%1 (found)").arg(guesses[key]));
    }
}

void SettingsForm::highlight(const QString& key)
{
    for (QLabel* caption : findChildren<QLabel*>()) {
        const bool wanted = caption->buddy() && caption->buddy()->objectName() == key;
        caption->setStyleSheet(
            wanted ? QString("color: %1; font-weight: 600").arg(colorOf(Ink::Alarm).name())
                   : QString());
    }
}

} // namespace lg
