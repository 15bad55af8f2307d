#pragma once

#include "core/detectors/detector.h"
#include "core/neural/network.h"

namespace lg {

/// A label-free method on rows of numbers, which serves test curves and histories alike.
class OutlierMethod
{
public:
    virtual ~OutlierMethod() = default;

    virtual void fit(const Matrix& rows, std::uint64_t seed, const Progress& progress) = 0;
    /// Higher is more unusual.
    virtual Column score(const Matrix& rows) const = 0;
    /// How much each number is to blame. By default, its square: rows are standardised.
    virtual Matrix blame(const Matrix& rows) const { return rows.cwiseAbs2(); }
    virtual void serialize(Archive& archive) = 0;
};

/// A method that scores by the squared error with which it can rebuild a row.
class RebuildingMethod : public OutlierMethod
{
public:
    Column score(const Matrix& rows) const override
    {
        const Matrix errors = blame(rows);
        return columnOf(allRows(rows.rows()),
                        [&](std::size_t row) { return meanOf(errors.row(row)); });
    }
    Matrix blame(const Matrix& rows) const override { return (rows - rebuilt(rows)).cwiseAbs2(); }

private:
    virtual Matrix rebuilt(const Matrix& rows) const = 0;
};

using Method = std::unique_ptr<OutlierMethod>;

/// Keeps the principal components that explain this share of the variance.
Method makePca(double explained);

enum class Kernel { Rbf, Linear, Polynomial };
/// One-class SVM by libsvm; a score above 0 lies outside its frontier. A `gamma` of 0 stands for
/// 1 / (columns × variance).
Method makeOneClassSvm(double nu, double gamma = 0, Kernel kernel = Kernel::Rbf);

/// Liu, Ting and Zhou 2008: 2^(-mean path length / expected), on samples of 256 rows.
Method makeIsolationForest(int trees);

/// Breunig et al. 2000: the neighbours' density over the row's own.
Method makeLocalOutlierFactor(int neighbours);

struct AutoencoderPlan
{
    /// Hidden widths; empty to derive them from the number of columns.
    std::vector<int> widths;
    int epochs = 60;
    int batch = 32;
    double dropout = 0;
    double learningRate = 1e-3;
};
Method makeAutoencoder(const AutoencoderPlan& plan);

/// Leading principal components as columns, and the variance along each; most first.
struct PrincipalAxes
{
    RowVector centre;
    Matrix axes;
    Column variances;

    PrincipalAxes() = default;
    explicit PrincipalAxes(const Matrix& rows);
    void keep(std::size_t count);
    Matrix project(const Matrix& rows) const { return (rows.rowwise() - centre) * axes; }
    void serialize(Archive& archive)
    {
        archive("centre", centre)("axes", axes)("variances", variances);
    }
};

} // namespace lg
