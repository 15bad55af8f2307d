#pragma once

#include "ui/kit/widgets.h"
#include "ui/session.h"

#include <QProgressBar>
#include <QStatusBar>

namespace lg {

/// Shows what has failed until it is dismissed, or until something succeeds.
class ErrorBanner : public QWidget
{
    Q_OBJECT

public:
    explicit ErrorBanner(Session& session);
};

/// The bottom line: what was just confirmed, Undo, and the progress of long work with Cancel.
class StatusArea : public QStatusBar
{
    Q_OBJECT

public:
    /// `states` stand at its right end.
    StatusArea(Session& session, const QWidgetList& states);

private:
    void showProgress(double fraction, const QString& step);

    QLabel* m_message = makeLabel({}, "muted");
    QLabel* m_step = makeLabel();
    QProgressBar* m_progress = new QProgressBar;
    QPushButton* m_cancel = makeButton(tr("Cancel"), "cancel");
};

} // namespace lg
