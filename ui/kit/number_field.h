#pragma once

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

} // namespace lg
