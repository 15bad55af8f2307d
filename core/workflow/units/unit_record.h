#pragma once

#include "core/decision/label_book.h"
#include "core/workflow/units/unit_view.h"

namespace lg {

/// All that is known of one test. It costs the same however many others are stored.
struct UnitRecord
{
    /// Where the test is decided, as the model and threshold of that decision see it.
    UnitView view;
    /// In the order that they were taken, withdrawals too.
    std::vector<Decision> decisions;
    /// Each person's last word.
    std::vector<Label> labels;
    ModelCatalog catalog;

    /// Null if none stands.
    const Decision* standing() const;
};

/// With the model of this name; if that is empty, with the one in service.
UnitRecord recordOfUnit(Workspace& workspace, const Dataset& dataset, const Unit& unit,
                        const QString& model);

} // namespace lg
