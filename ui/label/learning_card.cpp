#include "ui/label/learning_card.h"

#include "core/workflow/models/serving.h"
#include "core/workflow/units/suggesting.h"
#include "ui/label/cost_dialog.h"
#include "ui/models/renew_dialogs.h"

namespace lg {

namespace {

QString loadText(const Candidate& candidate, const UnitBoard& board)
{
    const QString next = shownPercent(candidate.flaggedShare(candidate.threshold.value));
    if (!board.judge.model)
        return Tr::tr("It would flag %1 of the units.").arg(next);
    Rows usable = board.ownRows();
    std::erase_if(usable, [&](std::size_t row) { return !board.isUsable(row); });
    const double now = mean(
        columnOf(usable, [&](std::size_t row) { return board.verdictOf(row) == Verdict::Fail; }));
    return Tr::tr("It would flag %1 of the units, against %2 now.").arg(next, shownPercent(now));
}

} // namespace

LearningCard::LearningCard(Session& session) : m_session(session)
{
    m_text->setObjectName("learning");
    m_load->setObjectName("inspectionLoad");
    m_accept->setToolTip(plainToolTip(tr("Shows the refitted model beside the one in service. The "
                                         "line keeps its model until you switch.")));
    m_accept->setEnabled(false);
    setLayout(makeColumn({makeCard(makeColumn({{m_curve, 1}, m_text, m_load, m_accept}))}));
    connect(m_accept, &QPushButton::clicked, this,
            [this] { m_session.asEngineer(this, [this] { accept(); }); });
    connect(&m_job, &Job::failed, m_text, &QLabel::setText);
}

void LearningCard::refresh()
{
    const SharedUnitBoard board = m_session.boardAs<UnitBoard>();
    // A refit is left to finish; the labels given meanwhile go into the next.
    if (m_job.isRunning() || std::exchange(m_fitted, board->labels) == board->labels)
        return showCandidate();
    if (board->labels->count(Quality::Good) == 0 || board->labels->count(Quality::Bad) == 0) {
        m_candidate.reset();
        return showCandidate();
    }
    m_job.start(
        [path = m_session.path(), board](const Progress& progress) {
            OpenWorkspace workspace(path);
            auto candidate = std::make_shared<const Candidate>(
                fitCandidate(workspace, refitRequest(*board), progress, *board));
            return std::pair(candidate, loadText(*candidate, *board));
        },
        [this](const std::pair<std::shared_ptr<const Candidate>, QString>& refitted) {
            std::tie(m_candidate, m_loadText) = refitted;
            refresh();
        });
    showCandidate();
}

void LearningCard::showCandidate()
{
    const Findings findings = m_candidate ? m_candidate->model.detector().findings({}) : Findings();
    PlotContent content{.x = {tr("Labels")},
                        .y = {tr("What labels have gained"), Axis::Scale::Percent, {-infinity, 1}},
                        .emptyText = m_job.isRunning()
                                         ? tr("Refitting…")
                                         : tr("Once there are good and bad labels, a model learns "
                                              "from them in the background.")};
    if (!findings.empty())
        content.layers = {{.line = lineOf(findings[0].curves[0].x, findings[0].curves[0].y)}};
    m_curve->setContent(std::move(content));
    showText(m_text, findings.empty() ? QString() : findings[0].text);

    const Board& board = *m_session.board();
    const ModelInfo* inService =
        m_candidate
            ? board.catalog.inService(board.dataset.name, m_candidate->model.info().product())
            : nullptr;
    const bool taughtAlready =
        inService && inService->detector == "auto" &&
        inService->summary["lessons"] == m_candidate->model.info().summary["lessons"];
    m_accept->setEnabled(m_candidate && !taughtAlready);
    showText(m_load, m_accept->isEnabled() ? m_loadText : QString());
}

void LearningCard::accept()
{
    if (!m_candidate || !m_session.requirePerson())
        return;
    if (!m_candidate->wantsCosts())
        return store(m_candidate, m_candidate->threshold);
    askForCosts(
        window(), m_candidate, this,
        [this, candidate = m_candidate](const Threshold& chosen) { store(candidate, chosen); });
}

void LearningCard::store(const std::shared_ptr<const Candidate>& candidate,
                         const Threshold& threshold)
{
    const auto stored = std::make_shared<ModelInfo>();
    m_session.write({tr("The refitted model is stored."),
                     [=, person = m_session.person()](Workspace& workspace) {
                         Candidate chosen = *candidate;
                         chosen.threshold = threshold;
                         *stored = storeWithoutReplacing(workspace, chosen, person);
                     }},
                    this, [this, stored] { offerTrained(m_session, window(), *stored); });
}

} // namespace lg
