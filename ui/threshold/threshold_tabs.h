#pragma once

#include "ui/page.h"

#include <QTabWidget>

namespace lg {

/// Where the lines are drawn: the threshold on the score, the specification limits, and the checks
/// of what is usable.
class ThresholdTabs : public Page
{
    Q_OBJECT

public:
    explicit ThresholdTabs(Session& session);

private:
    void refresh() override;

    QTabWidget* m_tabs = new QTabWidget;
};

} // namespace lg
