#include "core/live/modbus/handshake.h"

namespace lg {
namespace {

/// Counters stay within a PLC's signed integer, and are never 0.
constexpr int highestCount = 32'767;

quint16 codeOf(Verdict verdict)
{
    return verdict == Verdict::Pass    ? 1
           : verdict == Verdict::Check ? 2
           : verdict == Verdict::Fail  ? 3
                                       : 4;
}

} // namespace

void Handshake::add(const Outgoing& verdict)
{
    const LiveVerdict said = verdictIn(verdict.message);
    const QString name = said.kind == DataKind::Profiles ? said.subject : said.dataset;
    if (said.superseded)
        return m_settled.push_back(verdict.id);
    settleIf([&](const Waiting& earlier) { return earlier.name == name && !name.isEmpty(); });
    const bool stale = said.verdict == Verdict::Pass && verdict.madeAt < m_start;
    m_waiting.push_back({verdict.id, stale ? 0 : verdict.madeAt, name, said.verdict});
}

void Handshake::settleIf(const std::function<bool(const Waiting&)>& test)
{
    std::erase_if(m_waiting, [&](const Waiting& waiting) {
        if (!test(waiting))
            return false;
        m_settled.push_back(waiting.id);
        return true;
    });
}

void Handshake::expire(double now)
{
    settleIf([&](const Waiting& waiting) {
        // A clock that was put back must not keep one alive.
        const bool over = std::abs(now - waiting.madeAt) > m_lifetime;
        if (over)
            m_expired << waiting.name;
        return over;
    });
}

void Handshake::resume(quint16 sequence)
{
    m_sequence = m_sequence == 0 ? sequence : m_sequence;
}

Handshake::Block Handshake::next(quint16 acknowledged, double now)
{
    settleIf([&](const Waiting& w) { return w.sequence != 0 && w.sequence == acknowledged; });
    expire(now);
    Block block = withdraw();
    block[Heartbeat] = quint16(qint64(now * 4) % highestCount + 1);
    if (m_waiting.empty())
        return block;

    Waiting& offer = m_waiting.front();
    while (offer.sequence == 0 || offer.sequence == acknowledged)
        offer.sequence = m_sequence = quint16(m_sequence % highestCount + 1);
    block[Sequence] = offer.sequence;
    const quint32 number = offer.name.toUInt();
    block[UnitNumber] = quint16(number >> 16);
    block[UnitNumber + 1] = quint16(number);
    const QByteArray letters = offer.name.toLatin1();
    // A name that is cut short or misspelt could be another unit's.
    const bool fits = letters.size() <= 2 * (Acknowledgement - UnitText) &&
                      QString::fromLatin1(letters) == offer.name;
    for (qsizetype i = 0; fits && i < letters.size(); ++i)
        block[UnitText + i / 2] |= quint16(quint8(letters[i]) << (i % 2 == 0 ? 8 : 0));
    block[Result] = codeOf(fits ? offer.verdict : Verdict::Unscored);
    return block;
}

Handshake::Block Handshake::withdraw() const
{
    Block block{};
    block[Sequence] = m_sequence;
    return block;
}

} // namespace lg
