#pragma once

#include "core/data/progress.h"
#include "core/live/watch_plan.h"

namespace lg {

/// What a plan would take in just now. Nothing is stored, acknowledged or written to a PLC.
struct FeedPreview
{
    struct Value
    {
        /// The machine or the unit.
        QString owner;
        Signal signal;
        /// The last, as a number or a register's text.
        QString value;
        double time = missing;
        bool dated = true;
        std::size_t samples = 0;
    };
    std::vector<Value> values;
    /// Of the messages, as a choice of the option "message-format".
    QString format;
    QStringList problems;
};

/// Listens for `seconds`. Throws an Error if the broker cannot be reached.
FeedPreview previewMessages(const WatchPlan& plan, double seconds, const Progress& progress = {},
                            const QString& password = {});
/// Reads the registers once. Throws an Error if it cannot.
FeedPreview previewRegisters(const WatchPlan& plan);

} // namespace lg
