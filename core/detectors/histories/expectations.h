#pragma once

#include "core/detectors/archive.h"
#include "core/neural/network.h"

/// Two ways to tell what a signal should read. Both take standardised samples, a row for each time.
namespace lg {

/// Each signal's ridge regression on all the others.
class Relations
{
public:
    Relations() = default;
    /// No value is missing. The fewer rows there are for each signal, the stronger the ridge.
    explicit Relations(const Matrix& samples);

    /// What the other signals leave unexplained. Where some are missing, the rest stand in, and
    /// each residual shrinks by as much as that adds to its `usual` size.
    Matrix residualsOf(const Matrix& samples, const Column& usual) const;

    void serialize(Archive& archive) { archive("centre", m_centre)("precision", m_precision); }

private:
    RowVector m_centre;
    Matrix m_precision;
};

/// States such as idling and running, which lie clearly apart and to which the machine returns.
/// A slow drift also falls into clusters, but never comes back to one.
class OperatingStates
{
public:
    OperatingStates() = default;
    /// The rows are in order of time, and no value is missing.
    OperatingStates(const Matrix& samples, Rng& random);

    /// 0 if the machine has no such states.
    std::size_t count() const { return std::size_t(m_centres.rows()); }
    /// For each row, the state that its values which are not missing lie nearest to.
    Rows statesOf(const Matrix& samples) const;
    double centreOf(std::size_t state, std::size_t signal) const
    {
        return m_centres(state, signal);
    }
    double spreadOf(std::size_t state, std::size_t signal) const
    {
        return m_spreads(state, signal);
    }

    void serialize(Archive& archive) { archive("centres", m_centres)("spreads", m_spreads); }

private:
    Matrix m_centres;
    Matrix m_spreads;
};

} // namespace lg
