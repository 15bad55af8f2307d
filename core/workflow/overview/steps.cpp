#include "core/workflow/overview/steps.h"

#include <array>

namespace lg {

std::span<const Word<Step>> wordsFor(Step)
{
    static constexpr auto words = std::to_array<Word<Step>>({
        {Step::Import, "import", QT_TRANSLATE_NOOP("lg::Tr", "Import data")},
        {Step::Train, "train", QT_TRANSLATE_NOOP("lg::Tr", "Train a model")},
        {Step::Label, "label", QT_TRANSLATE_NOOP("lg::Tr", "Label some")},
        {Step::Costs, "costs", QT_TRANSLATE_NOOP("lg::Tr", "Enter costs")},
        {Step::Limits, "limits", QT_TRANSLATE_NOOP("lg::Tr", "Set limits")},
    });
    return words;
}

std::vector<std::pair<Step, bool>> stepsOf(const Board& board)
{
    const bool tests = board.dataset.kind == DataKind::Profiles;
    const bool served = board.catalog.leadingModel(board.dataset.name) != nullptr;
    std::vector<std::pair<Step, bool>> steps{
        {Step::Import, board.hasData() && !board.isEmpty()},
        {Step::Train, served},
        {Step::Label, board.labels->all().size() >= (tests ? 20U : 1U)},
        {Step::Costs, served && board.judge.threshold.hasEnteredCosts()}};
    if (tests)
        steps.emplace_back(Step::Limits, !board.judge.demands->limits.empty());
    return steps;
}

} // namespace lg
