#pragma once

#include "ui/kit/widgets.h"
#include "ui/session.h"

namespace lg {

/// Says when the latest tests have not been usable, several in a row.
class SensorNotice : public QWidget
{
    Q_OBJECT

public:
    explicit SensorNotice(Session& session);

private:
    QLabel* m_text = makeText({}, "error");
    Job m_job;
};

} // namespace lg
