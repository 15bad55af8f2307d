#include "core/live/dispatcher.h"

#include "core/store/outbox.h"

namespace lg {

void Dispatcher::dispatch(Workspace& workspace, bool queued)
{
    constexpr int mostUnderWay = 500;
    for (const qint64 id : m_outlet->takeSettled()) {
        m_underWay.erase(id);
        m_settled.insert(id);
    }
    m_mayHaveMore = m_mayHaveMore || queued;
    const int room = mostUnderWay - int(m_underWay.size());
    if (!m_mayHaveMore || room == 0)
        return;
    // SQLite uses the id of a removed row again, so only rows that are still there mark the place.
    const auto lastOf = [](const std::set<qint64>& ids) { return ids.empty() ? 0 : *ids.rbegin(); };
    const std::vector<Outgoing> waiting =
        waitingVerdicts(workspace, m_dataset, m_outlet->name(),
                        std::max(lastOf(m_underWay), lastOf(m_settled)), room);
    m_mayHaveMore = std::ssize(waiting) == room;
    for (const Outgoing& verdict : waiting) {
        m_underWay.insert(verdict.id);
        m_outlet->send(verdict);
    }
}

void Dispatcher::tidyUp(Workspace& workspace, bool last)
{
    if (m_settled.empty() || (!last && !m_nextTidy.hasExpired()))
        return;
    removeVerdicts(workspace, {m_settled.begin(), m_settled.end()});
    m_settled.clear();
    m_nextTidy.setRemainingTime(1000);
}

} // namespace lg
