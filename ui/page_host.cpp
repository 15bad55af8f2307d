#include "ui/page_host.h"

#include "core/workflow/board_kinds.h"
#include "ui/kit/icons.h"
#include "ui/label/unit_label_page.h"
#include "ui/log/log_page.h"
#include "ui/models/models_page.h"
#include "ui/operate/history_operate_page.h"
#include "ui/operate/unit_operate_page.h"
#include "ui/overview/overview_page.h"
#include "ui/review/history_review_page.h"
#include "ui/review/unit_review_page.h"
#include "ui/threshold/threshold_tabs.h"

#include <QToolButton>

namespace lg {

namespace {

// These give the pages that differ between the kinds of board, and null for the others.

Page* pageFor(PageId id, Session& session, const UnitBoard& /*kind*/)
{
    switch (id) {
    case PageId::Operate:
        return new UnitOperatePage(session);
    case PageId::Review:
        return new UnitReviewPage(session);
    case PageId::Label:
        return new UnitLabelPage(session);
    default:
        return nullptr;
    }
}

Page* pageFor(PageId id, Session& session, const HistoryBoard& /*kind*/)
{
    switch (id) {
    case PageId::Operate:
        return new HistoryOperatePage(session);
    case PageId::Review:
        return new HistoryReviewPage(session, HistoryReviewPage::Purpose::Review);
    case PageId::Label:
        return new HistoryReviewPage(session, HistoryReviewPage::Purpose::Label);
    default:
        return nullptr;
    }
}

} // namespace

PageHost::PageHost(Session& session, const QWidgetList& notices) : m_session(session)
{
    auto* rail = new QFrame;
    rail->setProperty("role", "rail");
    auto* buttons = new QVBoxLayout(rail);
    buttons->setContentsMargins(6, 8, 6, 8);
    buttons->setSpacing(4);
    for (int id = 0; id <= int(PageId::Log); ++id) {
        auto* button = new QToolButton;
        button->setObjectName(QString("page%1").arg(id));
        button->setText(pageTitle(PageId(id)));
        button->setIcon(iconOf(Symbol(id)));
        button->setIconSize({24, 24});
        button->setToolButtonStyle(Qt::ToolButtonTextUnderIcon);
        button->setCheckable(true);
        button->setMinimumWidth(76);
        button->setSizePolicy(QSizePolicy::Minimum, QSizePolicy::Fixed);
        button->setFocusPolicy(Qt::TabFocus);
        m_buttons.addButton(button, id);
        buttons->addWidget(button);
    }
    buttons->addStretch();

    scaleFont(m_hintHeading, 1.6, true);
    m_hintHeading->setAlignment(Qt::AlignCenter);
    m_hintText->setAlignment(Qt::AlignCenter);
    m_hint = makePane(makeColumn({freeSpace, m_hintHeading, m_hintText,
                                  makeRow({freeSpace, m_hintButton, freeSpace}), freeSpace}));
    m_stack->addWidget(m_hint);
    QBoxLayout* content = makeColumn({});
    content->setSpacing(0);
    for (QWidget* notice : notices)
        content->addWidget(notice);
    content->addWidget(m_stack, 1);
    setLayout(makeRow({rail, {content, 1}}));
    layout()->setSpacing(0);

    connect(&m_buttons, &QButtonGroup::idClicked, this, [this](int id) { showPage(PageId(id)); });
    connect(m_hintButton, &QPushButton::clicked, this, [this] {
        if (!m_session.board()->isEmpty())
            Q_EMIT m_session.trainRequested();
        else
            Q_EMIT m_session.importRequested();
    });
    connect(&session, &Session::switched, this, &PageHost::dropPages);
    connect(&session, &Session::changed, this, &PageHost::present);
    connect(&session, &Session::pageRequested, this, &PageHost::showPage);
}

QString PageHost::pageTitle(PageId id)
{
    return QStringList{tr("Operate"), tr("Overview"), tr("Review"), tr("Threshold"),
                       tr("Label"),   tr("Models"),   tr("Log")}[int(id)];
}

void PageHost::showPage(PageId id)
{
    m_current = id;
    // Operators always see the verdict of the model in service.
    if (id == PageId::Operate && !m_session.choice().model.isEmpty())
        m_session.choose({m_session.choice().dataset});
    present();
    focusPage();
    Q_EMIT pageChanged(id);
}

void PageHost::focusPage()
{
    m_stack->currentWidget()->setFocus();
}

Page* PageHost::createPage(PageId id)
{
    switch (id) {
    case PageId::Overview:
        return new OverviewPage(m_session);
    case PageId::Threshold:
        return new ThresholdTabs(m_session);
    case PageId::Models:
        return new ModelsPage(m_session);
    case PageId::Log:
        return new LogPage(m_session);
    default:
        return withKind(*m_session.board(),
                        [&](const auto& kind) { return pageFor(id, m_session, kind); });
    }
}

void PageHost::dropPages()
{
    // The overview is of all datasets, and is where one is chosen.
    const bool sameWorkspace = std::exchange(m_path, m_session.path()) == m_path;
    if (!sameWorkspace || m_current != PageId::Overview)
        m_stack->setCurrentWidget(m_hint);
    std::erase_if(m_pages, [sameWorkspace](const auto& entry) {
        if (sameWorkspace && entry.first == PageId::Overview)
            return false;
        delete entry.second;
        return true;
    });
}

void PageHost::present()
{
    m_buttons.button(int(m_current))->setChecked(true);
    const Board& board = *m_session.board();
    if (!board.hasData() ||
        (board.isEmpty() && m_current != PageId::Log && m_current != PageId::Overview))
        return showHint(tr("No data yet"),
                        tr("Import test curves or a machine's history. You can also drop files on "
                           "this window."),
                        tr("Import files…"));
    const bool modelMissing = m_current == PageId::Threshold
                                  ? !board.judge.model && m_session.boardAs<HistoryBoard>()
                                  : m_current == PageId::Models && board.catalog.models.empty();
    if (modelMissing)
        return showHint(
            tr("No model yet"),
            tr("A model learns what is normal in this data. It needs no labels to start."),
            tr("Train a model…"));
    Page*& page = m_pages[m_current];
    if (!page) {
        page = createPage(m_current);
        m_stack->addWidget(page);
        orderTabs(window());
    }
    m_stack->setCurrentWidget(page);
}

void PageHost::showHint(const QString& heading, const QString& text, const QString& action)
{
    m_hintHeading->setText(heading);
    m_hintText->setText(text);
    m_hintButton->setText(action);
    m_stack->setCurrentWidget(m_hint);
}

} // namespace lg
