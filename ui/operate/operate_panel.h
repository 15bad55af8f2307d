#pragma once

#include "core/data/scores.h"
#include "core/workflow/units/unit_past.h"
#include "ui/charts/plot.h"
#include "ui/kit/widgets.h"
#include "ui/operate/fault_row.h"
#include "ui/operate/verdict_banner.h"
#include "ui/session.h"

namespace lg {

/// What an operator decides on: the verdict, why, the curve, and large buttons on F5 to F8.
class OperatePanel : public QWidget
{
    Q_OBJECT

public:
    struct Case
    {
        QString title;
        QString detail;
        QString verdictText;
        QString reason;
        PlotContent plot;
        /// Exactly what is on screen, which is stored with the decision.
        Decision evidence;
        /// The part of the plot to show.
        Stretch view;
        UnitPast past;
        /// Of Action::None if none stands.
        Decision standing;
        LikelyFault fault;
    };

    explicit OperatePanel(Session& session);

    void showCase(const Case& shown);
    void showNothing(const QString& title, const QString& text);
    void showNotFound(const QString& code);
    /// Until the next showCase(), nothing can be decided.
    void hold();
    /// As hold(), for a change that the operator has not asked for: a press that is already under
    /// way must not land on the next case.
    void interrupt();
    bool isShowing(const Subject& subject) const;

    /// As a press of F5 to F8.
    void press(int key) { m_buttons.at(key - Qt::Key_F5)->click(); }

Q_SIGNALS:
    /// A decision is on disk and on the board.
    void decided();

private:
    void decide(Action action);
    void record(const Decision& decision, const Decision& standing, const QString& title);
    void enableButtons();

    Session& m_session;
    VerdictBanner* m_banner = new VerdictBanner;
    QLabel* m_reason = makeText();
    QLabel* m_likely = makeText();
    Plot* m_plot = new Plot(tr("Curve with its expected band"), "operateCurve");
    QLineEdit* m_note = makeField(tr("Note (optional)"), "decisionNote");
    QLabel* m_standing = makeLabel();
    QLabel* m_warning = makeText({}, "error");
    QLabel* m_past = makeText({}, "muted");
    FaultRow* m_fault = new FaultRow(m_session);
    QList<QPushButton*> m_buttons;
    QString m_title;
    QString m_noteFor;
    std::optional<Decision> m_evidence;
    Decision m_decided;
    bool m_writing = false;
    /// Runs while a press could still have been meant for what was on show before.
    QTimer m_guard;
};

} // namespace lg
