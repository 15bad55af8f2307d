#pragma once

#include "core/live/feed.h"

#include <QDeadlineTimer>

#include <set>

namespace lg {

/// Hands the outbox's verdicts to one outlet, in order, and removes those that it has settled.
class Dispatcher
{
public:
    Dispatcher(QString dataset, Outlet& outlet) : m_dataset(std::move(dataset)), m_outlet(&outlet)
    {}

    /// `queued` if verdicts may have been added since the last call.
    void dispatch(Workspace& workspace, bool queued);
    /// Writes down what is settled. It costs a transaction, and a verdict may go out twice, so
    /// this waits for a second's worth unless it is the `last` call.
    void tidyUp(Workspace& workspace, bool last);
    bool isDrained() const { return m_underWay.empty() && !m_mayHaveMore; }

private:
    QString m_dataset;
    Outlet* m_outlet;
    std::set<qint64> m_underWay;
    std::set<qint64> m_settled;
    bool m_mayHaveMore = true;
    QDeadlineTimer m_nextTidy{1000};
};

} // namespace lg
