// The only file that includes LibTorch. All randomness comes from our own generator, because
// LibTorch's is global, and slow where it is built without MKL.

#include "core/neural/training.h"

#include <ATen/ATen.h>
#include <ATen/Parallel.h>
#include <ATen/core/grad_mode.h>

#include <cblas.h>

#include <numbers>
#include <numeric>

namespace lg {
namespace {

using at::Tensor;

Tensor viewOf(const float* values, at::IntArrayRef sizes)
{
    return at::from_blob(const_cast<float*>(values), sizes, at::kFloat);
}

/// Several networks of one shape. Every tensor has the member as its first dimension.
class Members
{
public:
    explicit Members(const TrainingPlan& plan) : m_plan(plan), m_random(plan.seed)
    {
        int channels = plan.shape.channels;
        for (const Layer& layer : plan.shape.layers) {
            const int inputs = layer.kernel * channels;
            // He's bound for ReLU, Glorot's otherwise.
            const float bound = std::sqrt(6.F / float(layer.activation == Activation::Relu
                                                          ? 2 * inputs
                                                          : inputs + layer.outputs));
            m_parameters.push_back(
                uniform({plan.members, inputs, layer.outputs},
                        layer.activation == Activation::Sigmoid ? 4 * bound : bound));
            m_parameters.push_back(at::zeros({plan.members, 1, layer.outputs}));
            if (layer.bias.size() > 0)
                m_parameters.back().add_(viewOf(layer.bias.data(), {layer.outputs}));
            m_dropoutPools.push_back(layer.dropout > 0 ? dropoutPool(layer) : Tensor());
            channels = layer.outputs;
        }
        if (plan.mask.size() > 0) {
            m_mask = viewOf(plan.mask.data(), {plan.mask.rows(), plan.mask.cols()});
            m_parameters[0].mul_(m_mask);
        }
        for (Tensor& parameter : m_parameters) {
            m_firstMoments.push_back(at::zeros_like(parameter));
            m_secondMoments.push_back(at::zeros_like(parameter));
            parameter.requires_grad_();
        }
    }

    Rng& random() { return m_random; }

    /// The loss summed over members. `picks` holds each member's windows, one member after another.
    Tensor loss(const Examples& examples, const Rows& picks, bool dropout)
    {
        const Network& shape = m_plan.shape;
        const int64_t members = m_plan.members;
        const int64_t batch = int64_t(picks.size()) / members;
        const int64_t width = int64_t(shape.length) * shape.channels;
        const int64_t targetWidth = examples.targets.cols();
        const Tensor input = at::empty({members, batch, width});
        const Tensor target = targetWidth > 0 ? at::empty({members, batch, targetWidth}) : input;
        auto* const inputValues = input.data_ptr<float>();
        auto* const targetValues = target.data_ptr<float>();
        for (std::size_t i = 0; i < picks.size(); ++i) {
            std::copy_n(examples.table->row(examples.starts[picks[i]]).data(), width,
                        inputValues + i * width);
            if (targetWidth > 0)
                std::copy_n(examples.targets.row(picks[i]).data(), targetWidth,
                            targetValues + i * targetWidth);
        }

        Tensor values = input.view({members, batch, shape.length, shape.channels});
        Tensor penalty;
        for (std::size_t i = 0; i < shape.layers.size(); ++i) {
            values = forward(i, values, dropout);
            if (int(i) == m_plan.codeLayer)
                penalty = sparsityPenalty(values);
        }
        const Tensor fit = misfit(values.view({members, batch, -1}), target) * double(members);
        return penalty.defined() ? fit + penalty : fit;
    }

    void step(double rate)
    {
        const at::NoGradGuard noGradient;
        constexpr double beta1 = 0.9;
        constexpr double beta2 = 0.999;
        ++m_steps;
        for (std::size_t i = 0; i < m_parameters.size(); ++i) {
            Tensor& parameter = m_parameters[i];
            const Tensor gradient = std::exchange(parameter.mutable_grad(), Tensor());
            if (i % 2 == 0 && m_plan.weightDecay > 0)
                gradient.add_(parameter, m_plan.weightDecay);
            if (i == 0 && m_mask.defined() && m_plan.maskLasts)
                gradient.mul_(m_mask);
            if (m_plan.momentum > 0) {
                parameter.sub_(m_firstMoments[i].mul_(m_plan.momentum).add_(gradient), rate);
                continue;
            }
            m_firstMoments[i].lerp_(gradient, 1 - beta1);
            m_secondMoments[i].mul_(beta2).addcmul_(gradient, gradient, 1 - beta2);
            const double corrected =
                rate * std::sqrt(1 - std::pow(beta2, m_steps)) / (1 - std::pow(beta1, m_steps));
            parameter.addcdiv_(m_firstMoments[i], m_secondMoments[i].sqrt().add_(1e-8), -corrected);
        }
    }

    std::vector<Network> networks() const
    {
        std::vector<Network> result(m_plan.members, m_plan.shape);
        for (int member = 0; member < m_plan.members; ++member) {
            for (std::size_t i = 0; i < m_plan.shape.layers.size(); ++i) {
                Layer& layer = result[member].layers[i];
                const Tensor weight = m_parameters[2 * i][member];
                layer.weight = Eigen::Map<const Matrix>(weight.data_ptr<float>(), weight.size(0),
                                                        layer.outputs);
                layer.bias = Eigen::Map<const RowVector>(
                    m_parameters[2 * i + 1][member].data_ptr<float>(), layer.outputs);
            }
        }
        return result;
    }

    void assign(const Network& network)
    {
        const at::NoGradGuard noGradient;
        for (std::size_t i = 0; i < network.layers.size(); ++i) {
            const Layer& layer = network.layers[i];
            m_parameters[2 * i].copy_(
                viewOf(layer.weight.data(), {layer.weight.rows(), layer.outputs}));
            m_parameters[2 * i + 1].copy_(viewOf(layer.bias.data(), {layer.outputs}));
        }
    }

private:
    Tensor uniform(at::IntArrayRef sizes, float bound)
    {
        Tensor values = at::empty(sizes);
        std::uniform_real_distribution<float> draw(-bound, bound);
        std::generate_n(values.data_ptr<float>(), values.numel(), [&] { return draw(m_random); });
        return values;
    }

    /// A batch's masks are a slice, at a random place, of one long sequence.
    Tensor dropoutPool(const Layer& layer)
    {
        const int64_t perBatch = int64_t(m_plan.members) * m_plan.batch * layer.outputs;
        return (uniform({4 * perBatch + 4096}, 0.5F) + 0.5).ge(layer.dropout).to(at::kFloat) /
               (1 - layer.dropout);
    }

    /// From [member, window, row, channel] to the same.
    Tensor forward(std::size_t index, const Tensor& input, bool dropout)
    {
        const Layer& layer = m_plan.shape.layers[index];
        const int64_t members = input.size(0);
        const int64_t batch = input.size(1);
        const int64_t places = (input.size(2) - layer.kernel) / layer.stride + 1;
        Tensor windows = input;
        if (places * layer.kernel != input.size(2) ||
            (places > 1 && layer.stride != layer.kernel)) {
            std::vector<Tensor> shifted(layer.kernel);
            for (int k = 0; k < layer.kernel; ++k)
                shifted[k] = input.slice(2, k, k + (places - 1) * layer.stride + 1, layer.stride);
            windows = at::cat(shifted, 3);
        }
        Tensor out =
            at::baddbmm(m_parameters[2 * index + 1], windows.reshape({members, batch * places, -1}),
                        m_parameters[2 * index]);
        if (layer.activation == Activation::Relu)
            out.relu_();
        else if (layer.activation == Activation::Sigmoid)
            out.sigmoid_();
        else if (layer.activation == Activation::Tanh)
            out.tanh_();
        out = out.view({members, batch, places, layer.outputs});
        if (const Tensor& pool = m_dropoutPools[index]; dropout && pool.defined()) {
            const int64_t count = members * batch * layer.outputs;
            const auto offset = int64_t(m_random() % uint64_t(pool.numel() - count));
            out = out * pool.narrow(0, offset, count).view({members, batch, 1, layer.outputs});
        }
        return out;
    }

    Tensor misfit(const Tensor& output, const Tensor& target) const
    {
        switch (m_plan.loss) {
        case Loss::Squared:
            return at::mse_loss(output, target);
        case Loss::GaussianNll: {
            const Tensor variance = at::softplus(output.narrow(2, 1, 1)) + leastVariance;
            return 0.5 *
                   (variance.log() + (output.narrow(2, 0, 1) - target).square() / variance).mean();
        }
        case Loss::Logistic:
            return (at::softplus(output) - output * target).mean();
        case Loss::CrossEntropy:
            break;
        }
        return -output.log_softmax(2).gather(2, target.to(at::kLong)).mean();
    }

    /// KL(ρ ‖ r) = ρ ln(ρ / r) + (1 - ρ) ln((1 - ρ) / (1 - r)), with r a code unit's mean
    /// activation.
    Tensor sparsityPenalty(const Tensor& code) const
    {
        const double rho = m_plan.sparsity;
        const Tensor r = code.mean(1).clamp(1e-6, 1 - 1e-6);
        return m_plan.sparsityWeight *
               (rho * (rho / r).log() + (1 - rho) * ((1 - rho) / (1 - r)).log()).sum();
    }

    const TrainingPlan& m_plan;
    Rng m_random;
    std::vector<Tensor> m_parameters; ///< Weight, bias, weight, bias, ..
    std::vector<Tensor> m_firstMoments;
    std::vector<Tensor> m_secondMoments;
    std::vector<Tensor> m_dropoutPools;
    Tensor m_mask;
    int m_steps = 0;
};

double lossOnAll(Members& members, int count, const Examples& examples)
{
    const at::NoGradGuard noGradient;
    Rows picks(examples.starts.size() * count);
    for (std::size_t i = 0; i < picks.size(); ++i)
        picks[i] = i % examples.starts.size();
    return members.loss(examples, picks, false).item<double>();
}

class TorchTrainer : public NetworkTrainer
{
public:
    TorchTrainer()
    {
        at::set_num_threads(1);
        openblas_set_num_threads(1);
    }

    std::vector<Network> train(const TrainingPlan& plan, const Examples& examples,
                               const Examples& validation,
                               const std::function<void(double)>& report) const override
    {
        at::init_num_threads();
        Members members(plan);
        const std::size_t perEpoch = std::min(plan.epochLimit, examples.starts.size());
        std::vector<Rows> orders(plan.members, allRows(examples.starts.size()));
        std::vector<Network> best;
        double bestLoss = infinity;
        for (int epoch = 0, stale = 0;
             epoch < plan.epochs && (plan.patience == 0 || stale < plan.patience); ++epoch) {
            for (Rows& order : orders)
                std::shuffle(order.begin(), order.end(), members.random());
            for (std::size_t first = 0; first < perEpoch; first += plan.batch) {
                const double done = (epoch + double(first) / double(perEpoch)) / plan.epochs;
                report(done);
                Rows picks;
                for (const Rows& order : orders)
                    picks.insert(picks.end(), order.begin() + first,
                                 order.begin() + std::min(perEpoch, first + plan.batch));
                members.loss(examples, picks, true).backward();
                members.step(plan.learningRate *
                             (plan.anneal ? 0.5 + 0.5 * std::cos(std::numbers::pi * done) : 1));
            }
            if (validation.starts.empty())
                continue;
            ++stale;
            if (const double now = lossOnAll(members, plan.members, validation); now < bestLoss) {
                bestLoss = now;
                best = members.networks();
                stale = 0;
            }
        }
        return best.empty() ? members.networks() : best;
    }

    double loss(const TrainingPlan& plan, const Network& network,
                const Examples& examples) const override
    {
        Members members(plan);
        members.assign(network);
        return lossOnAll(members, plan.members, examples) / plan.members;
    }
};

} // namespace
} // namespace lg

extern "C" const lg::NetworkTrainer* linegaugeTrainer()
{
    static const lg::TorchTrainer trainer;
    return &trainer;
}
