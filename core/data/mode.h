#pragma once

#include "core/data/series.h"
#include "core/data/text.h"

namespace lg {

/// What an engineer has said of a mode.
struct ModeRuling
{
    /// Modes of one name are merged. A rare mode that has a name counts as normal.
    QString name;
    /// Unless it is empty, the mode is this fault, and no kind of normal.
    QString fault;

    bool operator==(const ModeRuling&) const = default;
    void serialize(auto& archive) { archive("name", name)("fault", fault); }
};

/// Units that run alike and clearly apart from the others: a recipe, a load, a direction.
struct Mode
{
    /// The curve of the unit in its middle.
    Series typical;
    /// Of the training units.
    double share = 1;
    /// Too small beside the others to be taken as normal on the data's word alone.
    bool rare = false;
    ModeRuling ruling;

    bool isNormal() const { return ruling.fault.isEmpty() && (!rare || !ruling.name.isEmpty()); }
    /// Whether one model judges the units of both.
    bool isOneWith(const Mode& other) const
    {
        return isNormal() && other.isNormal() &&
               (this == &other || (!ruling.name.isEmpty() && ruling.name == other.ruling.name));
    }
    /// `index` is its place among the model's modes.
    QString title(std::size_t index) const
    {
        return ruling.name.isEmpty() ? Tr::tr("Mode %1").arg(index + 1) : ruling.name;
    }
    void serialize(auto& archive)
    {
        archive("signals", typical.signals)("time", typical.time)("values", typical.values)(
            "share", share)("rare", rare)("ruling", ruling);
    }
};
using Modes = std::vector<Mode>;

} // namespace lg
