#include "core/workflow/board_loader.h"

#include "core/store/catalog.h"
#include "core/store/datasets.h"
#include "core/store/names.h"
#include "core/store/records.h"

namespace lg {

BoardLoader::BoardLoader(Workspace& workspace, BoardChoice choice, const Board& previous)
    : m_workspace(workspace), m_choice(std::move(choice)), m_previous(previous)
{
    // Read first: what arrives while the rest loads is then seen as new next time.
    m_board.revisions = revisionsOf(workspace);
    m_board.datasets = listDatasets(workspace);
    m_board.catalog = loadModelCatalog(workspace);
    m_board.plantTime =
        previous.hasData() && previous.revisions.settings == m_board.revisions.settings
            ? previous.plantTime
            : loadPlantTime(workspace);
    if (m_board.datasets.empty() && m_choice.dataset.isEmpty())
        return;
    m_board.dataset = m_choice.dataset.isEmpty()
                          ? *std::ranges::min_element(m_board.datasets, {}, &Dataset::retired)
                          : requireDataset(workspace, m_choice.dataset);
    m_board.judge.demands = previous.judge.demands;
    m_board.judge =
        judgeFor(m_choice.model.isEmpty() ? m_board.catalog.leadingModel(m_board.dataset.name)
                                          : &m_board.catalog.require(m_choice.model));

    if (continues() && m_board.revisions.labels == previous.revisions.labels) {
        m_labels = std::async(std::launch::deferred, [&previous] { return previous.labels; });
        return;
    }
    m_labels =
        std::async(std::launch::async, [path = workspace.path(), dataset = m_board.dataset.name] {
            Workspace own(path);
            return std::make_shared<const LabelBook>(loadLabels(own, dataset));
        });
}

Judge BoardLoader::judgeFor(const ModelInfo* info) const
{
    Judge known = m_board.judge;
    for (const Judge& earlier : m_previous.judges()) {
        if (info && earlier.uuid() == info->stamp.uuid)
            known.model = earlier.model;
    }
    Judge judge = loadJudge(m_workspace, info, m_board.dataset.name, known);
    try {
        if (judge.model)
            judge.model->requireFit(m_board.dataset);
    } catch (const Error& error) {
        if (!m_choice.model.isEmpty())
            throw;
        return {.demands = judge.demands, .misfit = error.message()};
    }
    return judge;
}

bool BoardLoader::continues() const
{
    return m_board.dataset.name == m_previous.dataset.name &&
           m_board.revisions.follows(m_previous.revisions);
}

} // namespace lg
