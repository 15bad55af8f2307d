#include "core/io/layouts/data_quality.h"

#include <cmath>

namespace lg {

void Survey::add(const QString& unit, const Series& part, DataKind kind)
{
    m_period = {std::min(m_period.from, part.time.front()),
                std::max(m_period.to, part.time.back())};
    for (std::size_t s = 0; s < part.signals.size(); ++s) {
        if (!m_facts.contains(part.signals[s].name))
            m_order << part.signals[s].name;
        SignalFacts& facts = m_facts[part.signals[s].name];
        double last = missing;
        std::size_t run = 0;
        for (const double value : part.values[s]) {
            if (std::isnan(value)) {
                ++facts.absent;
                continue;
            }
            ++facts.present;
            facts.lowest = std::min(facts.lowest, value);
            facts.highest = std::max(facts.highest, value);
            facts.binary = facts.binary && (value == 0 || value == 1);
            facts.changes += value != last ? 1 : 0;
            // Zero is where a machine rests, not where a sensor sticks.
            run = value == last && value != 0 ? run + 1 : 1;
            facts.longestRun = std::max(facts.longestRun, run);
            last = value;
        }
    }
    if (kind != DataKind::History)
        return;
    const double longestStep = gapAfter(part.typicalStep());
    double before = m_lastTime.value(unit, missing);
    for (const double time : part.time) {
        if (time - before > longestStep) {
            ++m_gaps;
            m_longestGap =
                time - before > m_longestGap.length() ? Stretch{before, time} : m_longestGap;
        }
        before = time;
    }
    m_lastTime[unit] = before;
}

void Survey::report(ImportReport& report) const
{
    report.period = m_period;
    QStringList absent;
    QStringList constant;
    QStringList binary;
    QStringList frozen;
    for (const QString& name : m_order) {
        const SignalFacts& facts = m_facts[name];
        if (facts.absent > 0)
            absent << QString("%1 (%2)").arg(name, shownCount(facts.absent));
        if (facts.lowest == facts.highest && facts.present > 1)
            constant << name;
        else if (facts.binary && facts.present > 1)
            binary << name;
        else if (facts.longestRun >= 30 &&
                 double(facts.longestRun) * facts.changes > 25 * facts.present &&
                 2 * facts.changes > facts.present)
            frozen << QString("%1 (%2)").arg(name, shownCount(double(facts.longestRun)));
    }
    const auto list = [&report](const QString& remark, const QStringList& names) {
        constexpr int most = 12;
        if (!names.isEmpty())
            report.note(remark.arg(
                names.mid(0, most).join(", ") +
                (names.size() > most ? QString(", +%1").arg(names.size() - most) : QString())));
    };
    list(Tr::tr("Missing values: %1."), absent);
    list(Tr::tr("Constant signals: %1."), constant);
    list(Tr::tr("Binary signals: %1."), binary);
    list(Tr::tr("Signals that seem frozen, with their longest run of equal samples: %1."), frozen);
    if (m_gaps > 0) {
        report.note(Tr::tr("Gaps: %1. The longest lasts %2, from %3.")
                        .arg(shownCount(m_gaps), shownDuration(m_longestGap.length()),
                             shownTime(m_longestGap.from, report.dated)));
    }
}

} // namespace lg
