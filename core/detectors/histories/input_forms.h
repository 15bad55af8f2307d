#pragma once

#include "core/detectors/archive.h"

namespace lg {

/// Turns signals whose plain value would mislead a detector into ones that do not. A counter is
/// always higher than it was in training, and becomes its rate. For an angle 359 is next to 0: it
/// becomes its cosine, and its sine is added after the last signal.
class InputForms
{
public:
    /// How many rows before a row bear on it.
    static constexpr std::size_t memory = 2;

    InputForms() = default;
    /// Looks at these rows of the signals from `first` on.
    InputForms(const Series& history, const Rows& rows, std::size_t first);

    bool changes(std::size_t signal) const;
    Signals applied(Signals signals) const;
    Series applied(Series history) const;
    /// What was found, in sentences.
    QStringList notes(const Signals& signals) const;

    void serialize(Archive& archive) { archive("step", m_step)("forms", m_forms); }

private:
    struct Form
    {
        std::size_t signal = 0;
        /// A whole turn of an angle; 0 for a counter.
        double turn = 0;
        /// A counter that falls further than this was reset, or has wrapped.
        double fall = 0;

        void serialize(Archive& archive) { archive("signal", signal)("turn", turn)("fall", fall); }
    };

    double m_step = 1;
    std::vector<Form> m_forms;
};

} // namespace lg
