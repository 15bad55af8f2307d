#include "core/store/address.h"

#include "core/data/error.h"

namespace lg {

QUrl parseAddress(const QString& text, const QStringList& schemes, const QString& example)
{
    QUrl address(text.trimmed(), QUrl::StrictMode);
    if (!address.password().isEmpty() || address.query().contains("password", Qt::CaseInsensitive))
        throw UsageError(
            Tr::tr("An address must not hold a password, since it is stored and shown. "
                   "Leave it out, and enter the password by itself."));
    if (!address.isValid() || address.host().isEmpty() || !schemes.contains(address.scheme()))
        throw UsageError(Tr::tr("The address cannot be read. Write it like this: %1").arg(example));
    return address;
}

} // namespace lg
