#include "ui/live/preview_pane.h"

#include <QTimer>

namespace lg {

PreviewPane::PreviewPane(const QString& action, const char* name, std::function<Look()> prepare)
    : m_prepare(std::move(prepare)), m_button(makeButton(action, name))
{
    m_button->setCheckable(true);
    m_problem->setObjectName("previewProblem");
    m_problem->hide();
    setLayout(makeRow({m_button, {m_problem, 100}, freeSpace}));
    connect(m_button, &QPushButton::toggled, this,
            [this](bool down) { down ? look() : m_job.drop(); });
    connect(&m_job, &Job::failed, this, [this](const QString& message) {
        showText(m_problem, message);
        m_button->setChecked(false);
        Q_EMIT previewed({});
    });
}

void PreviewPane::hideEvent(QHideEvent* /*event*/)
{
    m_button->setChecked(false);
}

void PreviewPane::look()
{
    if (!m_button->isChecked() || m_job.isRunning())
        return;
    m_job.start(m_prepare(), [this](const FeedPreview& preview) {
        showText(m_problem, preview.problems.value(0));
        Q_EMIT previewed(preview);
        // A message may come only once a minute, and should stay to be looked at.
        if (!preview.format.isEmpty())
            m_button->setChecked(false);
        QTimer::singleShot(500, this, &PreviewPane::look);
    });
}

} // namespace lg
