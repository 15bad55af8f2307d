#pragma once

#include <QByteArray>

namespace lg {

/// A verdict on its way out.
struct Outgoing
{
    qint64 id = 0;
    QByteArray message;
    /// The earliest that its test may have ended, in seconds since 1970.
    double madeAt = 0;
};

} // namespace lg
