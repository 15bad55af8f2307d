#include "core/neural/training.h"

#include "core/data/error.h"

#include <QLibrary>

namespace lg {
namespace {

const NetworkTrainer& trainer()
{
    static const NetworkTrainer* const loaded = [] {
        QLibrary library(QCoreApplication::applicationDirPath() +
                         "/../lib/linegauge/liblinegauge_torch");
        const auto entry =
            reinterpret_cast<const NetworkTrainer* (*)()>(library.resolve(torchEntryPoint));
        if (!entry)
            throw Error(Tr::tr("The neural network module cannot be loaded: %1. Install Linegauge "
                               "again, with LibTorch.")
                            .arg(library.errorString()));
        return entry();
    }();
    return *loaded;
}

} // namespace

std::vector<Network> trainNetworks(const TrainingPlan& plan, const Examples& examples,
                                   const Examples& validation, const Progress& progress)
{
    // Threads do not speed up one small network, so groups of members run side by side. The size of
    // a group is fixed, to get the same result on any number of cores.
    constexpr int groupSize = 5;
    const NetworkTrainer& torch = trainer();
    std::vector<std::vector<Network>> groups((plan.members + groupSize - 1) / groupSize);
    parallelParts(
        groups.size(),
        [&](std::size_t group, const Progress& own) {
            TrainingPlan part = plan;
            part.members = std::min(groupSize, plan.members - int(group) * groupSize);
            part.seed = plan.seed * 1000 + group;
            groups[group] = torch.train(part, examples, validation,
                                        [&own](double fraction) { own.report(fraction); });
        },
        progress);
    std::vector<Network> networks;
    for (const auto& group : groups)
        networks.insert(networks.end(), group.begin(), group.end());
    for (const Network& network : networks) {
        if (!std::ranges::all_of(network.layers,
                                 [](const Layer& layer) { return layer.weight.allFinite(); }))
            throw Error(Tr::tr("Training did not settle. Look for extreme values in the data, or "
                               "lower the learning rate."));
    }
    return networks;
}

double trainingLoss(const TrainingPlan& plan, const Network& network, const Examples& examples)
{
    return trainer().loss(plan, network, examples);
}

} // namespace lg
