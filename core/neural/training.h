#pragma once

#include "core/data/progress.h"
#include "core/neural/network.h"

namespace lg {

enum class Loss {
    Squared,
    /// Two outputs: a mean, and a variance through varianceOf().
    GaussianNll,
    /// One output for each class; the target holds the class's number.
    CrossEntropy,
    /// Each output is the log-odds of a target in 0..1.
    Logistic,
};

/// Softplus with a floor: how a network's second output becomes a variance.
inline constexpr float leastVariance = 1e-4F;
inline double varianceOf(double output)
{
    return (output > 20 ? output : std::log1p(std::exp(output))) + leastVariance;
}

/// Windows of a table, and what a network should make of each.
struct Examples
{
    const Matrix* table = nullptr;
    Rows starts;
    /// A row for each window. Empty: the window itself.
    Matrix targets;
};

struct TrainingPlan
{
    /// A layer that has a bias starts with it.
    Network shape;
    Loss loss = Loss::Squared;
    /// Networks that are trained together as batched tensors, each from its own random start.
    int members = 1;
    int epochs = 20;
    int batch = 256;
    /// At most so many windows, drawn anew, make an epoch.
    std::size_t epochLimit = std::numeric_limits<std::size_t>::max();
    double learningRate = 1e-3;
    /// Lets the learning rate fall to zero along a cosine.
    bool anneal = false;
    /// Above 0: momentum SGD instead of Adam.
    double momentum = 0;
    /// Adds weightDecay / 2 × the sum of squared weights to the loss.
    double weightDecay = 0;

    /// Adds sparsityWeight × the sum of KL(sparsity ‖ mean activation) over this layer's outputs.
    int codeLayer = -1;
    double sparsity = 0.05;
    double sparsityWeight = 0;

    /// 0 or 1 for each weight of the first layer. It starts masked, and stays so if `maskLasts`.
    Matrix mask;
    bool maskLasts = true;

    /// With validation examples: stop after so many epochs without gain, and keep the best.
    int patience = 0;
    std::uint64_t seed = 0;
};

/// Fits `plan.members` networks with LibTorch, which is loaded on the first call. The result
/// depends only on the arguments.
std::vector<Network> trainNetworks(const TrainingPlan& plan, const Examples& examples,
                                   const Examples& validation = {}, const Progress& progress = {});

/// The loss that training minimises, less the weight decay, of one network with dropout off.
double trainingLoss(const TrainingPlan& plan, const Network& network, const Examples& examples);

/// What the LibTorch module provides, from a function of the name `torchEntryPoint`.
class NetworkTrainer
{
public:
    virtual ~NetworkTrainer() = default;
    virtual std::vector<Network> train(const TrainingPlan& plan, const Examples& examples,
                                       const Examples& validation,
                                       const std::function<void(double)>& report) const = 0;
    virtual double loss(const TrainingPlan& plan, const Network& network,
                        const Examples& examples) const = 0;
};
inline constexpr const char* torchEntryPoint = "linegaugeTrainer";

} // namespace lg
