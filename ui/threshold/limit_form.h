#pragma once

#include "core/data/demands.h"
#include "ui/kit/number_field.h"
#include "ui/kit/widgets.h"

#include <QFormLayout>

namespace lg {

/// The fields of one limit.
class LimitForm : public QWidget
{
    Q_OBJECT

public:
    LimitForm();

    void offer(const Signals& signals, const QStringList& products);
    /// Throws a UsageError if a field holds no number.
    Limit limit() const;
    void setLimit(const Limit& limit);
    /// Rounded to what a drag can mean.
    void setStretch(const Stretch& drawn);
    QString signal() const { return m_signal->currentText(); }
    QString product() const { return m_product->currentData().toString(); }

Q_SIGNALS:
    void edited();

private:
    void adapt();

    QFormLayout* m_form = new QFormLayout;
    QLineEdit* m_name = makeField(tr("Such as \"Leak rate\""), "limitName");
    QComboBox* m_product = makeCombo({}, "limitProduct");
    QComboBox* m_signal = makeCombo({}, "limitSignal");
    QComboBox* m_measure = makeCombo({}, "limitMeasure");
    NumberField* m_from = new NumberField(tr("The start"), "limitFrom");
    NumberField* m_to = new NumberField(tr("The end"), "limitTo");
    NumberField* m_level = new NumberField({}, "limitLevel");
    NumberField* m_lower = new NumberField(tr("None"), "limitLower");
    NumberField* m_upper = new NumberField(tr("None"), "limitUpper");
    Signals m_signals;
};

} // namespace lg
