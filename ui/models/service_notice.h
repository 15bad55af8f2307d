#pragma once

#include "ui/kit/widgets.h"
#include "ui/session.h"

namespace lg {

/// Says when another station's choice of model has arrived, and while one is in conflict with this
/// station's.
class ServiceNotice : public QWidget
{
    Q_OBJECT

public:
    explicit ServiceNotice(Session& session);

private:
    void refresh();

    Session& m_session;
    QLabel* m_text = makeText({}, "notice");
    QPushButton* m_button = makeButton({}, "serviceNoted");
    /// The UUIDs of the choices that it tells of; none while it tells of a conflict.
    QStringList m_arrivals;
};

} // namespace lg
