#include "core/workflow/board.h"

#include "core/store/catalog.h"
#include "core/store/datasets.h"
#include "core/store/records.h"

#include <future>

namespace lg {
namespace {

class BoardLoader
{
public:
    BoardLoader(Workspace& workspace, const Board& previous)
        : m_workspace(workspace), m_previous(previous)
    {}

    Board load(const BoardChoice& choice, const Progress& progress)
    {
        // Read first: what arrives while the rest loads is then seen as new next time.
        m_board.revisions = revisionsOf(m_workspace);
        m_board.datasets = listDatasets(m_workspace);
        m_board.catalog = loadModelCatalog(m_workspace);
        if (m_board.datasets.empty() && choice.dataset.isEmpty())
            return m_board;
        m_board.dataset = choice.dataset.isEmpty()
                              ? *std::ranges::min_element(m_board.datasets, {}, &Dataset::retired)
                              : requireDataset(m_workspace, choice.dataset);
        m_latest = choice.latest;
        m_sameDataset = m_board.dataset.name == m_previous.dataset.name && m_latest == 0 &&
                        m_board.revisions.follows(m_previous.revisions);
        m_inService = choice.model.isEmpty();
        m_board.judge = judgeFor(m_inService ? m_board.catalog.leadingModel(m_board.dataset.name)
                                             : &m_board.catalog.require(choice.model));

        // Records are read beside the data, on a connection of their own.
        auto records = std::async(std::launch::async, [this] {
            Workspace own(m_workspace.path());
            loadRecords(own);
        });
        if (m_board.isHistory())
            loadHistoryAndAlarms(progress);
        else
            loadUnits(m_workspace, progress);
        records.get();
        return m_board;
    }

private:
    Judge judgeFor(const ModelInfo* info) { return judgeFor(m_workspace, info); }

    Judge judgeFor(Workspace& workspace, const ModelInfo* info)
    {
        Judge known =
            m_board.judge.model ? m_board.judge : Judge{.demands = m_previous.judge.demands};
        for (const Judge& earlier : m_previous.productJudges.values() + QList{m_previous.judge}) {
            if (info && earlier.uuid() == info->stamp.uuid)
                known.model = earlier.model;
        }
        Judge judge = loadJudge(workspace, info, m_board.dataset.name, known);
        try {
            if (judge.model)
                judge.model->requireFit(m_board.dataset);
        } catch (const Error& error) {
            if (!m_inService)
                throw;
            return {.demands = judge.demands, .misfit = error.message()};
        }
        return judge;
    }

    void assignJudges(Workspace& workspace, const QStringList& products)
    {
        const QString only =
            m_board.judge.model ? m_board.judge.model->info().product() : QString();
        for (const QString& product : products) {
            const ModelInfo* own =
                m_inService ? m_board.catalog.inService(m_board.dataset.name, product) : nullptr;
            if (own ? own->stamp.uuid != m_board.judge.uuid() : !only.isEmpty() && product != only)
                m_board.productJudges[product] = judgeFor(workspace, own);
        }
    }

    bool sameJudges() const
    {
        const auto uuidFor = [](const Board& board, const QString& product) {
            return board.productJudges.value(product, board.judge).uuid();
        };
        return m_board.judge.demands == m_previous.judge.demands &&
               std::ranges::all_of(m_previous.units->products, [&](const QString& p) {
                   return uuidFor(m_board, p) == uuidFor(m_previous, p);
               });
    }

    /// A test that arrives late takes its place among the unit's others by its time.
    void orderRetests(ScoredUnits& list, const QSet<QString>& names) const
    {
        QHash<QString, Rows> testsOf;
        for (std::size_t row = 0; row < list.size() && !names.isEmpty(); ++row) {
            if (names.contains(list.units[row].name))
                testsOf[list.units[row].name].push_back(row);
        }
        for (Rows& rows : testsOf) {
            std::ranges::stable_sort(rows, {},
                                     [&](std::size_t row) { return list.units[row].testedAt; });
            for (std::size_t i = 0; i < rows.size(); ++i) {
                if (m_latest == 0)
                    list.units[rows[i]].test = int(i) + 1;
                if (i + 1 < rows.size())
                    list.superseded << rows[i];
            }
        }
    }

    void loadUnits(Workspace& workspace, const Progress& progress)
    {
        const ScoredUnits& known = *(m_sameDataset ? m_previous.units : m_board.units);
        std::vector<Unit> arrived =
            m_latest > 0 ? latestUnits(workspace, m_board.dataset.name, m_latest)
                         : listUnits(workspace, m_board.dataset.name,
                                     known.units.empty() ? 0 : known.units.back().id);
        QSet<QString> products(known.products.begin(), known.products.end());
        QSet<QString> lots(known.lots.begin(), known.lots.end());
        for (const Unit& unit : arrived) {
            products << unit.product;
            lots << unit.lot;
        }
        assignJudges(workspace, products.values());
        const bool scoresStand = m_sameDataset && sameJudges();
        if (arrived.empty() && scoresStand) {
            m_board.units = m_previous.units;
            return;
        }

        const auto list = std::make_shared<ScoredUnits>(known);
        const std::size_t firstOpen = scoresStand ? list->size() : 0;
        QSet<QString> retested;
        for (Unit& unit : arrived) {
            if (unit.test > 1 || known.size() > 0)
                retested << unit.name;
            list->rowOf[unit.uuid] = list->size();
            list->units.push_back(std::move(unit));
        }
        orderRetests(*list, retested);
        list->scores.resize(list->size());
        list->products = products.values();
        list->products.sort();
        list->lots = lots.values();
        list->lots.sort();
        m_board.units = list;

        std::map<const Judge*, Rows> rowsByJudge;
        for (std::size_t row = firstOpen; row < list->size(); ++row)
            rowsByJudge[&m_board.judgeOf(row)].push_back(row);
        for (const auto& [judge, rows] : rowsByJudge) {
            std::vector<UnitScore> scores =
                scoreUnits(workspace, *judge, pick(list->units, rows), progress);
            for (std::size_t i = 0; i < rows.size(); ++i)
                list->scores[rows[i]] = std::move(scores[i]);
        }
    }

    void loadHistoryAndAlarms(const Progress& progress)
    {
        m_board.history =
            scoreHistory(m_workspace, m_board.dataset, m_board.judge,
                         m_sameDataset ? m_previous.history : m_board.history, progress);
        if (m_board.history == m_previous.history &&
            m_board.judge.threshold.stamp.uuid == m_previous.judge.threshold.stamp.uuid) {
            m_board.alarms = m_previous.alarms;
            m_board.events = m_previous.events;
            return;
        }
        const ScoredHistory& history = *m_board.history;
        m_board.alarms = std::make_shared<Alarms>(
            raiseAlarms(history.time(), history.trace, m_board.judge.threshold));
        std::vector<Event> events;
        std::ranges::merge(
            m_board.alarms->events, history.coverage.events, std::back_inserter(events),
            [](const Event& a, const Event& b) { return a.stretch.from < b.stretch.from; });
        m_board.events = std::make_shared<std::vector<Event>>(std::move(events));
    }

    void loadRecords(Workspace& workspace)
    {
        if (m_sameDataset && m_board.revisions.labels == m_previous.revisions.labels)
            m_board.labels = m_previous.labels;
        else
            m_board.labels =
                std::make_shared<LabelBook>(loadLabels(workspace, m_board.dataset.name));

        if (m_sameDataset && m_board.revisions.decisions == m_previous.revisions.decisions) {
            m_board.decisions = m_previous.decisions;
            return;
        }
        DecisionBook standing;
        for (const Decision& decision : loadDecisions(workspace, m_board.dataset.name)) {
            if (decision.action == Action::None)
                standing.remove(decision.subject.key());
            else
                standing[decision.subject.key()] = decision;
        }
        m_board.decisions = std::make_shared<DecisionBook>(std::move(standing));
    }

    Workspace& m_workspace;
    const Board& m_previous;
    Board m_board;
    std::size_t m_latest = 0;
    bool m_sameDataset = false;
    bool m_inService = true;
};

} // namespace

const Judge& Board::judgeOf(std::size_t row) const
{
    const auto own = productJudges.constFind(units->units[row].product);
    return own == productJudges.cend() ? judge : *own;
}

Judgement Board::judgementOf(std::size_t row) const
{
    return judgeOf(row).judgementOf(units->units[row], units->scores[row]);
}

const Decision* Board::decisionOf(std::size_t row) const
{
    const auto found = decisions->constFind(units->units[row].uuid);
    return found == decisions->cend() ? nullptr : &*found;
}

Rows Board::ownRows() const
{
    return rowsWhere(units->size(), [this](std::size_t row) { return &judgeOf(row) == &judge; });
}

double Board::sampleScore(std::size_t row) const
{
    const Trace& trace = history->trace;
    return alarms->filtered.empty() || trace.isUnseen(row) ? trace.score[row]
                                                           : alarms->filtered[row];
}

Verdict Board::sampleVerdict(std::size_t row) const
{
    return judgeSample(alarms->flags[row], history->trace.score[row], history->coverage.rows[row]);
}

Event Board::eventOver(const Stretch& stretch) const
{
    const auto known = std::ranges::find(*events, stretch, &Event::stretch);
    return known == events->end() ? lg::eventOver(stretch, *history, *alarms) : *known;
}

const Decision* Board::decisionOn(const Event& event) const
{
    const Decision* newest = nullptr;
    for (const Decision& decision : *decisions) {
        const Stretch& decided = decision.subject.stretch;
        const bool onBlindTime = decision.verdict == Verdict::Unscored && !decision.model.isEmpty();
        if (decided.overlaps(event.stretch) &&
            (onBlindTime == event.isBlind() || decided == event.stretch) &&
            (!newest || decision.stamp.time > newest->stamp.time))
            newest = &decision;
    }
    return newest;
}

const Opinions* Board::opinionsOn(const Stretch& stretch) const
{
    const Opinions* newest = nullptr;
    for (const Opinions& opinions : labels->all()) {
        const Label& label = opinions.current();
        if (label.subject.stretch.overlaps(stretch) &&
            (!newest || label.stamp.time >= newest->current().stamp.time))
            newest = &opinions;
    }
    return newest;
}

Board loadBoard(Workspace& workspace, const BoardChoice& choice, const Board& previous,
                const Progress& progress)
{
    return BoardLoader(workspace, previous).load(choice, progress);
}

} // namespace lg
