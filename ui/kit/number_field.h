#pragma once

#include <QDoubleSpinBox>
#include <QLineEdit>

namespace lg {

/// A number as a person types it, with either decimal mark. Only where the text could be read both
/// ways, as "1.250" can, does the language decide. Missing if it is no number.
double typedNumber(const QString& text);

/// A number of any size, or none.
class NumberField : public QLineEdit
{
    Q_OBJECT

public:
    NumberField(const QString& placeholder, const char* name);

    /// Missing while it is empty. Throws a UsageError if it holds anything else.
    double value() const;
    /// Empties it for a value that is not finite.
    void setValue(double value);
};

/// A spin box that reads as typedNumber() does. Qt's own drops a mark that it takes for the other.
class NumberBox : public QDoubleSpinBox
{
    Q_OBJECT

public:
    QValidator::State validate(QString& text, int& position) const override;
    double valueFromText(const QString& text) const override;
    void fixup(QString& /*text*/) const override {}
};

} // namespace lg
