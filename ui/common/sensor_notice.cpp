#include "ui/common/sensor_notice.h"

#include "core/workflow/models/relaxing.h"

namespace lg {

SensorNotice::SensorNotice(Session& session)
{
    m_text->setObjectName("sensorNotice");
    scaleFont(m_text, 1.3, true);
    setLayout(makeRow({m_text}));
    layout()->setContentsMargins(10, 8, 10, 0);
    hide();
    connect(&session, &Session::changed, this, [this, &session] {
        m_job.start([board = session.boardAs<UnitBoard>()](
                        const Progress&) { return board ? sensorNotice(*board) : QString(); },
                    [this](const QString& text) {
                        m_text->setText("▲ " + text);
                        setVisible(!text.isEmpty());
                    });
    });
}

} // namespace lg
