#pragma once

#include "core/live/preview.h"
#include "ui/kit/job.h"
#include "ui/kit/widgets.h"

namespace lg {

/// A button that shows what a source gives, again and again while it is down, with what is wrong
/// beside it.
class PreviewPane : public QWidget
{
    Q_OBJECT
public:
    using Look = std::function<FeedPreview(const Progress&)>;
    /// `prepare` is called on the GUI thread before each look, and what it returns off it.
    PreviewPane(const QString& action, const char* name, std::function<Look()> prepare);

Q_SIGNALS:
    void previewed(const lg::FeedPreview& preview);

protected:
    void hideEvent(QHideEvent* event) override;

private:
    void look();

    std::function<Look()> m_prepare;
    QPushButton* m_button;
    QLabel* m_problem = makeText({}, "error");
    Job m_job;
};

} // namespace lg
