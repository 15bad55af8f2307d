#pragma once

#include "core/io/formats/json_curves.h"

#include <map>
#include <vector>

namespace lg {

/// One test, or one machine's history.
struct JsonRun
{
    /// Its serial, product and so on, under their roles.
    std::map<JsonRole, QString> facts;
    /// Seconds since 1970 at its time 0, if its own times are not absolute.
    double date = missing;
    /// In order of their steps, whose times follow on each other. Signals that run at the same
    /// time have different names.
    std::vector<JsonCurve> curves;
    qint64 line = 0;

    QString fact(JsonRole role) const { return facts.contains(role) ? facts.at(role) : QString(); }
    bool isAbsolute() const { return curves.front().absolute; }
    bool isHistory() const;
};

/// The runs in a record. They point into the record and into `arrays`.
std::vector<JsonRun> jsonRunsOf(JsonArrays& arrays, JsonContext& context);

} // namespace lg
