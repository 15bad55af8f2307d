#include "ui/kit/number_field.h"

#include "core/data/statistics.h"
#include "core/data/text.h"
#include "core/io/values/numbers.h"

#include <QRegularExpression>
#include <cmath>

namespace lg {

double typedNumber(const QString& text)
{
    const std::string cell = text.trimmed().toStdString();
    const MarkEvidence evidence = markEvidence(cell);
    const bool comma = evidence == MarkEvidence::Comma ||
                       (evidence != MarkEvidence::Point && QLocale().decimalPoint() == ",");
    return parseNumber(cell, comma ? ',' : '.').value_or(missing);
}

NumberField::NumberField(const QString& placeholder, const char* name)
{
    setObjectName(name);
    setPlaceholderText(placeholder);
    setTextMargins(3, 2, 3, 2);
    // Shows how it was read.
    connect(this, &QLineEdit::editingFinished, this, [this] {
        if (const double typed = typedNumber(text()); !std::isnan(typed))
            setValue(typed);
    });
}

double NumberField::value() const
{
    const double typed = typedNumber(text());
    if (std::isnan(typed) && !text().trimmed().isEmpty())
        throw UsageError(
            tr("%1: \"%2\" is not a number. Type digits only.").arg(accessibleName(), text()));
    return typed;
}

void NumberField::setValue(double value)
{
    setText(std::isfinite(value) ? plainNumber(value).replace('.', QLocale().decimalPoint())
                                 : QString());
}

QValidator::State NumberBox::validate(QString& text, int& /*position*/) const
{
    static const QRegularExpression digits(R"(^[-+\d.,'\s]*$)",
                                           QRegularExpression::UseUnicodePropertiesOption);
    if (const double typed = valueFromText(text); typed >= minimum() && typed <= maximum())
        return QValidator::Acceptable;
    return digits.match(QString(text).remove(suffix())).hasMatch() ? QValidator::Intermediate
                                                                   : QValidator::Invalid;
}

double NumberBox::valueFromText(const QString& text) const
{
    return !text.isEmpty() && text == specialValueText()
               ? minimum()
               : typedNumber(QString(text).remove(suffix()));
}

} // namespace lg
