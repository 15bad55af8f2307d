#include "core/data/unit.h"

#include "core/data/error.h"

namespace lg {

QString Unit::title() const
{
    return test > 1 ? Tr::tr("%1 (test %2)").arg(name, QString::number(test)) : name;
}

} // namespace lg
