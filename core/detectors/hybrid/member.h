#pragma once

#include "core/decision/sweep.h"
#include "core/detectors/classic/outlier_method.h"

namespace lg {

/// One of the hybrid's three one-class methods, with its settings and its own cut.
class HybridMember
{
public:
    enum class Kind { Lof, Svm, Autoencoder };

    HybridMember() = default;
    /// The point of the paper's grid (table 6) with the best F1 over five folds, fitted on all the
    /// normal rows.
    static HybridMember search(Kind kind, const Matrix& rows, const std::vector<bool>& anomalous,
                               std::uint64_t seed, const Progress& progress);

    /// With the settings that it has.
    void fit(const Matrix& normalRows, std::uint64_t seed);
    /// Cross-validation over blocks of time: the scores of each block of `healthy`, by a fit to the
    /// other blocks' rows that are `taught`. They set the scale of loads(), and with `setsCut` the
    /// cut too. Returns them as loads.
    std::vector<Column> crossValidate(const Matrix& healthy, const std::vector<bool>& taught,
                                      bool setsCut, std::uint64_t seed);
    std::vector<bool> flags(const Matrix& rows) const;
    /// 0 for a typical healthy row, and 1 at the edge of the healthy ones.
    Column loads(const Matrix& rows) const;
    Kind kind() const { return m_kind; }
    QString name() const;
    QString settingsText() const;

    void serialize(Archive& archive);

private:
    static std::vector<HybridMember> gridOf(Kind kind);
    void createMethod(int columns);

    Kind m_kind = Kind::Lof;
    /// Neighbours, or epochs.
    int m_count = 0;
    int m_batch = 0;
    /// The share of normal rows that is flagged: contamination, or nu.
    double m_outside = 0;
    double m_gamma = 0;
    Kernel m_kernel = Kernel::Rbf;

    std::shared_ptr<OutlierMethod> m_method;
    double m_cut = 0;
    double m_typical = 0;
    double m_reach = 1;
};

Confusion confusionOf(const std::vector<bool>& flags, const std::vector<bool>& anomalous);
/// Eq. 2: each F1 over their sum. Equal weights if there is none.
Column voteWeights(const Column& f1);

} // namespace lg
