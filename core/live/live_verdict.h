#pragma once

#include "core/data/records.h"

namespace lg {

/// What the model made of one unit, or one sample of a history.
struct LiveVerdict
{
    DataKind kind = DataKind::Profiles;
    QString dataset;
    /// The unit, or the sample's time.
    QString subject;
    int test = 1;
    double score = missing;
    double threshold = missing;
    Verdict verdict = Verdict::Unscored;
    QString model; ///< ModelInfo::key()
    /// Why there is no pass or fail, or why a fail is in doubt.
    QString problem;
    QString reason;
    /// False for what was stored before, and has only been delivered again.
    bool isNew = true;
    /// The unit has a later test, which is the one that counts.
    bool superseded = false;
    /// A UUID that follows from the test, so it is the same however often that is judged.
    QString id;
    /// Seconds since 1970, as in Unit.
    double testedAt = missing;

    /// As in `score`: a unit that could not be scored must not pass.
    bool flag() const
    {
        return verdict == Verdict::Fail ||
               (verdict == Verdict::Unscored && kind == DataKind::Profiles);
    }
};

/// The JSON that docs/line.md describes.
QByteArray verdictMessage(const LiveVerdict& verdict);
/// As much of such a message as says what is to be done with which unit.
LiveVerdict verdictIn(const QByteArray& message);

} // namespace lg
