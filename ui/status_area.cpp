#include "ui/status_area.h"

namespace lg {

ErrorBanner::ErrorBanner(Session& session)
{
    QLabel* text = makeText({}, "error");
    text->setObjectName("error");
    QPushButton* dismiss = makeButton(tr("Close"), "dismiss");
    setLayout(makeRow({{text, 1}, dismiss}));
    layout()->setContentsMargins(10, 8, 10, 8);
    hide();
    connect(&session, &Session::failed, this, [this, text](const QString& message) {
        qWarning().noquote() << message;
        text->setText(message);
        show();
    });
    connect(&session, &Session::informed, this, &QWidget::hide);
    connect(&session, &Session::switched, this, &QWidget::hide);
    connect(dismiss, &QPushButton::clicked, this, &QWidget::hide);
}

StatusArea::StatusArea(Session& session, const QWidgetList& states)
{
    setSizeGripEnabled(false);
    setContentsMargins(8, 0, 8, 2);
    setMinimumHeight(m_cancel->sizeHint().height() + 6);
    m_message->setObjectName("confirmation");
    m_message->setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Preferred);
    m_progress->setFixedWidth(200);
    m_progress->setAccessibleName(tr("Progress"));
    QPushButton* undo = makeButton(tr("Undo"), "undo");
    addWidget(m_message, 1);
    for (QWidget* widget : QWidgetList{m_step, m_progress, m_cancel, undo} + states) {
        addPermanentWidget(widget);
        widget->hide();
    }

    const auto offerUndo = [undo, &session] { undo->setVisible(session.canUndo()); };
    connect(&session, &Session::informed, m_message, &QLabel::setText);
    connect(&session, &Session::informed, this, offerUndo);
    connect(&session, &Session::switched, this, offerUndo);
    connect(&session, &Session::personChanged, this, offerUndo);
    connect(undo, &QPushButton::clicked, &session, &Session::undo);
    for (Job* job : {&session.task(), &session.loading()}) {
        connect(job, &Job::progressed, this, &StatusArea::showProgress);
        connect(job, &Job::runningChanged, this, [this, &session] {
            showProgress(0, session.task().isRunning() ? tr("Working") : QString());
        });
    }
    connect(m_cancel, &QPushButton::clicked, this, [&session] {
        (session.task().isRunning() ? session.task() : session.loading()).cancel();
    });
}

void StatusArea::showProgress(double fraction, const QString& step)
{
    showText(m_step, step);
    m_progress->setValue(int(100 * fraction));
    m_progress->setVisible(!step.isEmpty());
    m_cancel->setVisible(!step.isEmpty());
}

} // namespace lg
