#include "core/detectors/profiles/dropout_passes.h"
#include "core/neural/training.h"
#include "tests/support/runner.h"

namespace lg {

class NetworkTest : public QObject
{
    Q_OBJECT

    static Network randomised(Network network)
    {
        int channels = network.channels;
        for (Layer& layer : network.layers) {
            layer.weight = 0.4F * Matrix::Random(layer.kernel * channels, layer.outputs);
            layer.bias = 0.2F * RowVector::Random(layer.outputs);
            channels = layer.outputs;
        }
        return network;
    }

    /// The textbook forward pass over one window, with each mask applied to its layer's output.
    static RowVector plainPass(const Network& network, const Network::Masks& masks, Matrix values)
    {
        for (std::size_t l = 0; l < network.layers.size(); ++l) {
            const Layer& layer = network.layers[l];
            Matrix next((values.rows() - layer.kernel) / layer.stride + 1, layer.outputs);
            for (int place = 0; place < next.rows(); ++place) {
                for (int out = 0; out < layer.outputs; ++out) {
                    float sum = layer.bias[out];
                    for (int i = 0; i < layer.weight.rows(); ++i)
                        sum += layer.weight(i, out) *
                               values(place * layer.stride + i / values.cols(), i % values.cols());
                    next(place, out) =
                        (layer.activation == Activation::Relu ? std::max(sum, 0.F) : sum) *
                        masks[l][out];
                }
            }
            values = next;
        }
        return values.row(0);
    }

private Q_SLOTS:
    void fastDropoutPassesEqualPlainOnesWithTheSameMasks()
    {
        const Network network = randomised({8,
                                            3,
                                            {{2, 1, 32, Activation::Relu, 0.1},
                                             {2, 1, 16, Activation::Relu, 0.1},
                                             {6, 1, 30, Activation::Relu, 0.1},
                                             {1, 1, 3}}});
        Rng random(3);
        std::vector<Network::Masks> masks(50);
        std::ranges::generate(masks, [&] { return network.drawMasks(random); });
        const Matrix curve = Matrix::Random(30, 3);
        const DropoutPasses::Moments fast = DropoutPasses(network, masks).run(curve);

        QCOMPARE(fast.mean.rows(), 23);
        for (int window = 0; window < 23; ++window) {
            Matrix passes(50, 3);
            for (int pass = 0; pass < 50; ++pass)
                passes.row(pass) = plainPass(network, masks[pass], curve.middleRows(window, 8));
            const RowVector average = passes.colwise().mean();
            const RowVector variance = (passes.rowwise() - average).colwise().squaredNorm() / 49;
            QVERIFY(variance.minCoeff() > 1e-3);
            QVERIFY(fast.mean.row(window).isApprox(average, 1e-4F));
            QVERIFY(fast.variance.row(window).isApprox(variance, 1e-4F));
        }
    }

    void eigenAndLibTorchComputeTheSameNetwork()
    {
        const Network network = randomised(
            {12, 2, {{4, 2, 5, Activation::Tanh}, {2, 2, 4, Activation::Sigmoid}, {2, 1, 1}}});
        const Matrix table = Matrix::Random(60, 2);
        const Examples examples{&table, allRows(49), Matrix::Random(49, 1)};
        const double byEigen =
            (network.run(table, examples.starts) - examples.targets).cwiseAbs2().mean();
        VERIFY_NEAR(trainingLoss({network}, network, examples), byEigen, 1e-5);
    }

    void theSparsityTermIsTheKlDivergence()
    {
        // Both code units are 0.5 for any input, and the output is 0.
        Network network = denseNetwork(1, {2, 1}, Activation::Sigmoid);
        network.layers[0].weight = network.layers[0].bias = RowVector::Zero(2);
        network.layers[1].weight = Matrix::Zero(2, 1);
        network.layers[1].bias = RowVector::Zero(1);
        const Matrix table = Matrix::Constant(4, 1, 2);
        const double divergence = 0.05 * std::log(0.1) + 0.95 * std::log(1.9);
        VERIFY_NEAR(
            trainingLoss({.shape = network, .codeLayer = 0, .sparsity = 0.05, .sparsityWeight = 6},
                         network, {&table, allRows(4)}),
            4 + 6 * 2 * divergence, 1e-5);
    }

    void maskedWeightsStayZeroOnlyUnderALastingMask()
    {
        const Matrix table = Matrix::Random(200, 3);
        TrainingPlan plan{.shape = denseNetwork(3, {3, 3}, Activation::Sigmoid),
                          .batch = 16,
                          .learningRate = 0.1,
                          .momentum = 0.9,
                          .weightDecay = 1e-3,
                          .mask = Matrix::Identity(3, 3)};
        const auto firstWeights = [&] {
            return trainNetworks(plan, {&table, allRows(200)}).front().layers[0].weight;
        };
        QCOMPARE((firstWeights().array() != 0).count(), 3);
        plan.maskLasts = false;
        QCOMPARE((firstWeights().array() != 0).count(), 9);
    }

    void trainingFitsAndIsFixedByItsSeed()
    {
        const Matrix table = Matrix::Random(400, 2);
        const Examples examples{&table, allRows(400), table.col(0).cwiseProduct(table.col(1))};
        TrainingPlan plan{.shape = denseNetwork(2, {24, 1}, Activation::Relu),
                          .members = 2,
                          .epochs = 60,
                          .batch = 32,
                          .learningRate = 1e-2,
                          .seed = 5};
        const std::vector<Network> first = trainNetworks(plan, examples);
        QVERIFY((first[1].run(table) - examples.targets).cwiseAbs2().mean() < 0.005);
        QVERIFY(first[0].layers[0].weight != first[1].layers[0].weight);
        QVERIFY(trainNetworks(plan, examples)[1].layers[0].weight == first[1].layers[0].weight);
    }
};

LINEGAUGE_TEST(NetworkTest)

} // namespace lg

#include "network_test.moc"
