#pragma once

#include "core/data/outgoing.h"
#include "core/live/live_verdict.h"

#include <array>
#include <deque>

namespace lg {

/// Decides what stands in the PLC's verdict registers, which docs/line.md lays out. One verdict is
/// on offer at a time, until the PLC acknowledges it or its lifetime is over. At all other times
/// the registers say "none". `now` is in seconds since 1970.
class Handshake
{
public:
    enum Place { Heartbeat, Sequence, Result, UnitNumber, UnitText = 5, Acknowledgement = 21 };
    static constexpr int size = Acknowledgement + 1;
    /// All that Linegauge writes, in one request.
    using Block = std::array<quint16, Acknowledgement>;

    /// A pass from before `start` is never offered: its unit may be in test again.
    Handshake(double lifetime, double start) : m_lifetime(lifetime), m_start(start) {}

    void add(const Outgoing& verdict);
    /// Gives up those whose lifetime is over.
    void expire(double now);
    bool hasVerdicts() const { return !m_waiting.empty(); }
    /// On a new connection, with the sequence number that the PLC has.
    void resume(quint16 sequence);
    /// What is to stand there, given the PLC's acknowledgement.
    Block next(quint16 acknowledged, double now);
    /// For a program that has stopped or is stuck: no heartbeat, and no verdict.
    Block withdraw() const;

    std::vector<qint64> takeSettled() { return std::exchange(m_settled, {}); }
    /// The units whose verdicts the PLC has not taken.
    QStringList takeExpired() { return std::exchange(m_expired, {}); }

private:
    struct Waiting
    {
        qint64 id = 0;
        double madeAt = 0;
        QString name;
        Verdict verdict = Verdict::Unscored;
        /// 0 until it is on offer.
        quint16 sequence = 0;
    };

    void settleIf(const std::function<bool(const Waiting&)>& test);

    double m_lifetime;
    double m_start;
    std::deque<Waiting> m_waiting;
    quint16 m_sequence = 0;
    std::vector<qint64> m_settled;
    QStringList m_expired;
};

} // namespace lg
