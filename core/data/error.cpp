#include "core/data/error.h"

#include <new>

namespace lg {

Error::Error(const QString& message) : m_text(message.toUtf8()) {}

QString messageOf(const std::exception& failure)
{
    if (const auto* error = dynamic_cast<const Error*>(&failure))
        return error->message();
    if (dynamic_cast<const Cancelled*>(&failure))
        return Tr::tr("Cancelled. Nothing was changed.");
    if (dynamic_cast<const std::bad_alloc*>(&failure))
        return Tr::tr("The computer ran out of memory. Close other programs or use less data.");
    return Tr::tr("Unexpected failure: %1. Please report it.")
        .arg(QString::fromUtf8(failure.what()));
}

} // namespace lg
