#pragma once

#include <QByteArray>

namespace lg {

/// A verdict on its way out.
struct Outgoing
{
    qint64 id = 0;
    QByteArray message;
    double madeAt = 0; ///< Seconds since 1970.
};

} // namespace lg
