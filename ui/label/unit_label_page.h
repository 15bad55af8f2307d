#pragma once

#include "core/workflow/units/suggesting.h"
#include "core/workflow/units/unit_view.h"
#include "ui/charts/plot.h"
#include "ui/common/label_bar.h"
#include "ui/common/similar_line.h"
#include "ui/kit/table_view.h"
#include "ui/label/learning_card.h"
#include "ui/page.h"

#include <QCheckBox>
#include <QSet>

namespace lg {

/// One unit at a time beside typical good ones. One key labels it and moves on.
class UnitLabelPage : public PageOf<UnitBoard>
{
    Q_OBJECT

public:
    explicit UnitLabelPage(Session& session);

private:
    enum class Task { Teach, SecondOpinion, Settle, Random };
    struct Shown
    {
        UnitView view;
        std::vector<Series> typical;
    };

    void refresh() override;
    void showCurrent() override;
    Task task() const { return Task(m_task->currentIndex()); }
    void restart();
    /// Puts the unit whose label has been taken back first.
    void offerAgain();
    void refill();
    void listQueue();
    void showUnit();
    void moveOn();

    QComboBox* m_task = makeCombo(tr("What to label"), "task");
    QCheckBox* m_blind = new QCheckBox(tr("Blind"));
    QLabel* m_counts = makeText({}, "muted");
    TableView* m_table = new TableView(tr("Units to label"), "toLabel");
    QLabel* m_title = makeLabel();
    QLabel* m_score = makeLabel({}, "muted");
    QLabel* m_why = makeText();
    QComboBox* m_signal = makeCombo(tr("Signal"), "labelSignal");
    Plot* m_curve = new Plot(tr("The unit beside typical good ones"), "labelCurve");
    Plot* m_residual = new Plot(tr("Residual with its band"), "labelResidual");
    LabelBar* m_labelBar;
    SimilarLine* m_similar;
    LearningCard* m_learning;

    Job m_queueJob;
    Job m_viewJob;
    std::vector<Suggestion> m_queue;
    /// Labelled or skipped here, whether or not the board shows it yet.
    QHash<std::size_t, Suggestion> m_offered;
    QSet<std::size_t> m_passed;
    std::optional<Shown> m_shown;
};

} // namespace lg
