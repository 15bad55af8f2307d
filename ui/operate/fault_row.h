#pragma once

#include "ui/kit/widgets.h"
#include "ui/session.h"

#include <QCheckBox>

namespace lg {

/// Offered once a unit is scrapped or reworked: what was wrong with it, and whether the model
/// should learn from that.
class FaultRow : public QWidget
{
    Q_OBJECT

public:
    explicit FaultRow(Session& session);

    /// Hides itself unless the decision is to scrap or rework.
    void showFor(const Decision& standing, const QString& title, const QString& likelyCode);

private:
    void record();

    Session& m_session;
    QComboBox* m_code = makeCombo(tr("Fault code"), "decisionFault");
    QCheckBox* m_label = new QCheckBox(tr("Count it as a bad label"));
    Decision m_standing;
    QString m_title;
};

} // namespace lg
