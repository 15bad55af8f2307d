#pragma once

#include "core/io/formats/tdms_contents.h"

#include <optional>
#include <vector>

namespace lg {

/// The NI_Scale properties of an object, as a function from stored values to measured ones.
class TdmsScale
{
public:
    /// Throws an Error that starts with `where` for a scale that cannot be worked out.
    TdmsScale(const TdmsObject& owner, const QString& where);

    /// Whether the object has scales, or says that its values need none. If not, those of its
    /// group or its file hold.
    static bool isStatedBy(const TdmsObject& object);

    double operator()(double stored) const;
    bool changesValues() const { return !m_steps.empty(); }
    /// The DAQmx scaler whose values it takes, if it names one.
    std::optional<quint32> scaler() const { return m_scaler; }

private:
    /// A table of `inputs` and `outputs`, or else the polynomial Σ coefficients[i] × x^i.
    struct Step
    {
        std::vector<double> coefficients;
        std::vector<double> inputs;
        std::vector<double> outputs;

        double operator()(double x) const;
    };

    std::vector<Step> m_steps;
    std::optional<quint32> m_scaler;
};

} // namespace lg
