#pragma once

#include "ui/kit/widgets.h"
#include "ui/session.h"

namespace lg {

/// Good, Bad and Unsure on the keys G, B and U, with fault code and note. It records the label
/// itself, in a way that can be undone.
class LabelBar : public QWidget
{
    Q_OBJECT

public:
    explicit LabelBar(Session& session);

    /// What is on show, and so would be labelled; nothing disables the buttons.
    void setSubject(const std::optional<Subject>& subject, const QString& title = {},
                    Origin origin = Origin::Chosen);
    /// Further ones that get the same label, until the next setSubject().
    void setCompanions(std::vector<Subject> companions) { m_companions = std::move(companions); }
    /// Fills in the fault code, unless somebody has chosen one. An empty one takes the offer back.
    void offerFault(const QString& code);
    /// Labels given from now on are rulings on a disagreement.
    void setSettling(bool settling) { m_settling = settling; }

Q_SIGNALS:
    /// The label is on its way to disk, so the next subject can be shown.
    void labelled();

private:
    void record(Quality quality);

    Session& m_session;
    std::optional<Subject> m_subject;
    std::vector<Subject> m_companions;
    QString m_title;
    QString m_offered;
    Origin m_origin = Origin::Chosen;
    bool m_settling = false;
    QList<QPushButton*> m_buttons;
    QComboBox* m_faultCode = makeCombo(tr("Fault code"), "faultCode");
    QLineEdit* m_note = makeField(tr("Note (N)"), "labelNote");
};

} // namespace lg
