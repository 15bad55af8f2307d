#include "ui/threshold/threshold_tabs.h"

#include "core/workflow/board_kinds.h"
#include "ui/kit/widgets.h"
#include "ui/threshold/checks_page.h"
#include "ui/threshold/history_threshold_page.h"
#include "ui/threshold/limits_page.h"
#include "ui/threshold/unit_threshold_page.h"

#include <QTabBar>

namespace lg {

ThresholdTabs::ThresholdTabs(Session& session) : Page(session)
{
    m_tabs->setObjectName("thresholdTabs");
    m_tabs->setAccessibleName(tr("Threshold"));
    m_tabs->tabBar()->setAccessibleName(tr("Threshold"));
    withKind(
        board(),
        [&](const UnitBoard&) {
            m_tabs->addTab(new UnitThresholdPage(session), tr("Threshold"));
            m_tabs->addTab(new LimitsPage(session), tr("Limits"));
            connect(&session, &Session::limitsRequested, this,
                    [this] { m_tabs->setCurrentIndex(1); });
        },
        [&](const HistoryBoard&) {
            m_tabs->addTab(new HistoryThresholdPage(session), tr("Threshold"));
        });
    m_tabs->addTab(new ChecksPage(session), tr("Sensor checks"));
    setLayout(makeColumn({m_tabs}));
    setFocusProxy(m_tabs->currentWidget());
    connect(m_tabs, &QTabWidget::currentChanged, this,
            [this] { setFocusProxy(m_tabs->currentWidget()); });
}

void ThresholdTabs::refresh()
{
    // Limits need no model.
    for (const int tab : {0, m_tabs->count() - 1})
        m_tabs->setTabEnabled(tab, board().judge.model != nullptr);
}

} // namespace lg
