#pragma once

#include "ui/kit/widgets.h"
#include "ui/session.h"

namespace lg {

/// The strip across the top: which dataset and model are on show, and who is at work.
class ContextBar : public QFrame
{
    Q_OBJECT

public:
    explicit ContextBar(Session& session);

    void setModelChoosable(bool choosable) { m_model->setEnabled(choosable); }

Q_SIGNALS:
    /// A name has been confirmed, so the work can go on.
    void personEntered();

private:
    void refresh();

    Session& m_session;
    QComboBox* m_dataset = makeCombo({}, "dataset");
    QComboBox* m_model = makeCombo({}, "model");
    QPushButton* m_train = makeButton(tr("Train a model…"), "trainFirst", "primary");
    QLabel* m_simulated = makeLabel(tr("Simulated data"), "badge");
    QComboBox* m_person = makeCombo({}, "person");
};

} // namespace lg
