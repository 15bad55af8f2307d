#include "core/detectors/classic/outlier_method.h"
#include "core/neural/training.h"

namespace lg {
namespace {

class Autoencoder : public RebuildingMethod
{
public:
    explicit Autoencoder(AutoencoderPlan plan) : m_plan(std::move(plan)) {}

    void fit(const Matrix& rows, std::uint64_t seed, const Progress& progress) override
    {
        const int columns = int(rows.cols());
        const int hidden = std::clamp(columns, 8, 64);
        std::vector<int> widths = m_plan.widths.empty()
                                      ? std::vector{hidden, std::clamp(columns / 4, 1, 8), hidden}
                                      : m_plan.widths;
        widths.push_back(columns);
        Network shape = denseNetwork(columns, widths, Activation::Tanh);
        shape.layers.front().dropout = m_plan.dropout;
        const TrainingPlan plan{.shape = shape,
                                .epochs = m_plan.epochs,
                                .batch = m_plan.batch,
                                .learningRate = m_plan.learningRate,
                                .seed = seed};
        m_network = trainNetworks(plan, {&rows, allRows(rows.rows())}, {}, progress).front();
    }
    void serialize(Archive& archive) override { archive("network", m_network); }

private:
    Matrix rebuilt(const Matrix& rows) const override { return m_network.run(rows); }

    AutoencoderPlan m_plan;
    Network m_network;
};

} // namespace

Method makeAutoencoder(const AutoencoderPlan& plan)
{
    return std::make_unique<Autoencoder>(plan);
}

} // namespace lg
