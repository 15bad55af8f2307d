#include "ui/models/service_notice.h"

#include "core/data/station.h"
#include "core/workflow/models/serving.h"

#include <QSettings>

namespace lg {

ServiceNotice::ServiceNotice(Session& session) : m_session(session)
{
    m_text->setObjectName("serviceNotice");
    setLayout(makeRow({{m_text, 1}, m_button}));
    layout()->setContentsMargins(10, 8, 10, 0);
    hide();
    connect(&session, &Session::changed, this, &ServiceNotice::refresh);
    connect(m_button, &QPushButton::clicked, this, [this] {
        if (m_arrivals.isEmpty())
            return Q_EMIT m_session.pageRequested(PageId::Models);
        QSettings().setValue(
            "noted-choices",
            (m_arrivals + QSettings().value("noted-choices").toStringList()).mid(0, 200));
        refresh();
    });
}

void ServiceNotice::refresh()
{
    const Board& board = *m_session.board();
    const QStringList noted = QSettings().value("noted-choices").toStringList();
    QStringList sentences = conflictsIn(board.catalog, board.dataset);
    m_arrivals.clear();
    for (const Service& service :
         sentences.isEmpty() ? board.catalog.services.keys() : QList<Service>()) {
        const Post post = board.catalog.services[service];
        const Stamp& chosen = post.holder.stamp;
        if (service.first == board.dataset.name && !post.before.isEmpty() &&
            chosen.station != stationName() && !noted.contains(chosen.uuid)) {
            m_arrivals << chosen.uuid;
            sentences << arrivalText(board.catalog, service, board.dataset);
        }
    }
    m_text->setText(sentences.mid(0, 2).join(' '));
    m_button->setText(m_arrivals.isEmpty() ? tr("Show the models") : tr("Close"));
    setVisible(!sentences.isEmpty());
}

} // namespace lg
