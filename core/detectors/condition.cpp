#include "core/detectors/condition.h"

#include "core/data/error.h"

#include <QRegularExpression>

namespace lg {

Condition::Condition(const QString& text)
{
    static const QRegularExpression comparison(
        R"(^\s*(?:(?:and\s|&&?|;)\s*)?([^<>=!]+?)\s*(<=|>=|==|!=|<|>|=)\s*([-+]?[\d.,]+(?:[eE][-+]?\d+)?))");
    for (QString rest = text; !rest.trimmed().isEmpty();) {
        const auto match = comparison.match(rest);
        bool readable = false;
        const double value = match.captured(3).replace(',', '.').toDouble(&readable);
        if (!readable)
            throw UsageError(
                Tr::tr("\"%1\" is not a condition. Write it as in \"Power > 0 and Speed >= 5\".")
                    .arg(text));
        const QString sign = match.captured(2);
        const bool unequal = sign == "!=";
        m_comparisons.push_back({match.captured(1), unequal || sign.contains('<'),
                                 !unequal && sign.contains('='), unequal || sign.contains('>'),
                                 value});
        rest = rest.mid(match.capturedLength());
    }
}

Signals Condition::signals() const
{
    Signals used;
    for (const Comparison& comparison : m_comparisons)
        used.push_back({comparison.signal});
    return used;
}

std::vector<bool> Condition::holds(const Series& history) const
{
    std::vector<bool> met(history.size(), true);
    for (const Comparison& c : m_comparisons) {
        const Column& values =
            history.values[requireSignal(history.signals, c.signal, Tr::tr("The history"))];
        for (std::size_t row = 0; row < met.size(); ++row)
            met[row] = met[row] &&
                       ((c.below && values[row] < c.value) || (c.equal && values[row] == c.value) ||
                        (c.above && values[row] > c.value));
    }
    return met;
}

} // namespace lg
