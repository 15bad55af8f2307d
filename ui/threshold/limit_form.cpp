#include "ui/threshold/limit_form.h"

#include <cmath>

namespace lg {

LimitForm::LimitForm()
{
    for (const auto& word : wordsFor(Measure()))
        m_measure->addItem(titleOf(word.value));
    m_measure->setCurrentIndex(int(Measure::Max));
    const std::initializer_list<std::pair<QString, QWidget*>> fields{
        {tr("Name"), m_name},
        {tr("Product type"), m_product},
        {tr("Signal"), m_signal},
        {tr("Measurement"), m_measure},
        {{}, m_from},
        {tr("To (s)"), m_to},
        {{}, m_level},
        {{}, m_lower},
        {{}, m_upper}};
    for (const auto& [title, field] : fields) {
        m_form->addRow(makeCaption(title, field), field);
        if (const auto* box = qobject_cast<QComboBox*>(field))
            connect(box, &QComboBox::currentIndexChanged, this, &LimitForm::adapt);
        else
            connect(static_cast<QLineEdit*>(field), &QLineEdit::textEdited, this,
                    &LimitForm::edited);
    }
    m_form->setContentsMargins({});
    setLayout(m_form);
}

void LimitForm::offer(const Signals& signals, const QStringList& products)
{
    m_signals = signals;
    QList<std::pair<QString, QVariant>> names;
    for (const Signal& signal : signals)
        names.emplace_back(signal.name, signal.name);
    fillCombo(m_signal, names);
    QList<std::pair<QString, QVariant>> types{{tr("All products"), QString()}};
    for (const QString& product : products) {
        if (!product.isEmpty())
            types.emplace_back(product, product);
    }
    fillCombo(m_product, types);
    adapt();
}

void LimitForm::adapt()
{
    const Measurement how{m_signals.at(std::max(0, m_signal->currentIndex())),
                          Measure(m_measure->currentIndex())};
    const auto caption = [this](QWidget* field, const QString& title) {
        static_cast<QLabel*>(m_form->labelForField(field))->setText(title);
        field->setAccessibleName(title);
    };
    caption(m_from, how.measure == Measure::Value ? tr("At (s)") : tr("From (s)"));
    caption(m_level, Signal{tr("Level"), how.signal.unit}.title());
    caption(m_lower, Signal{tr("Lower limit"), how.unit()}.title());
    caption(m_upper, Signal{tr("Upper limit"), how.unit()}.title());
    m_form->setRowVisible(m_product, m_product->count() > 1);
    m_form->setRowVisible(m_to, how.measure != Measure::Value);
    m_form->setRowVisible(m_level, how.measure == Measure::Reach);
    Q_EMIT edited();
}

Limit LimitForm::limit() const
{
    const auto orElse = [](double value, double fallback) {
        return std::isnan(value) ? fallback : value;
    };
    // These throw, and GCC 12 destroys a nested aggregate twice if a later initialiser does.
    const Stretch stretch{orElse(m_from->value(), 0), orElse(m_to->value(), infinity)};
    const double level = m_level->value();
    const double lower = m_lower->value();
    const double upper = m_upper->value();
    return {m_name->text(),
            product(),
            {{signal()}, Measure(m_measure->currentIndex()), stretch, level},
            lower,
            upper};
}

void LimitForm::setLimit(const Limit& limit)
{
    const Measurement& how = limit.measurement;
    m_name->setText(limit.name);
    m_from->setValue(how.stretch.from);
    m_to->setValue(how.stretch.to);
    m_level->setValue(how.level);
    m_lower->setValue(limit.lower);
    m_upper->setValue(limit.upper);
    // A limit may have been set for a product type that has no test yet.
    if (m_product->findData(limit.product) < 0 && !limit.product.isEmpty())
        m_product->addItem(limit.product, limit.product);
    m_product->setCurrentIndex(std::max(0, m_product->findData(limit.product)));
    m_signal->setCurrentIndex(std::max(0, m_signal->findText(how.signal.name)));
    m_measure->setCurrentIndex(int(how.measure));
    adapt();
}

void LimitForm::setStretch(const Stretch& drawn)
{
    const int decimals =
        std::clamp(int(std::ceil(-std::log10(positiveOr(drawn.length(), 1)))) + 1, 0, 9);
    const auto rounded = [decimals](double time) {
        return QString::number(time, 'f', decimals).toDouble();
    };
    m_from->setValue(rounded(drawn.from));
    m_to->setValue(rounded(drawn.to));
    Q_EMIT edited();
}

} // namespace lg
