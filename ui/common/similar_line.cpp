#include "ui/common/similar_line.h"

#include "ui/common/unit_table.h"
#include "ui/kit/widgets.h"

namespace lg {

SimilarLine::SimilarLine(Session& session) : m_session(session), m_buttons(makeRow({}))
{
    setObjectName("similar");
    setLayout(makeRow({makeLabel(tr("Most like it:"), "muted"), m_buttons, freeSpace}));
    // However long the names, the charts above keep their size.
    setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Fixed);
    setFixedHeight(fontMetrics().height() + 10);
}

void SimilarLine::showFor(std::size_t row)
{
    const SharedUnitBoard board = m_session.boardAs<UnitBoard>();
    setVisible(!board->labels->all().empty());
    m_session.read(
        m_job,
        [board, row, known = m_indexed == board->labels ? m_index : nullptr](Workspace& workspace,
                                                                             const Progress&) {
            const auto index =
                known ? known : std::make_shared<const SimilarUnits>(workspace, *board);
            return std::pair(index, index->nearest(workspace, *board, row, 3));
        },
        [this, board](const std::pair<std::shared_ptr<const SimilarUnits>, Rows>& found) {
            m_index = found.first;
            m_indexed = board->labels;
            qDeleteAll(findChildren<QPushButton*>());
            for (const std::size_t other : found.second) {
                const Unit unit = board->units->at(other);
                const QString text = unit.title() + " · " + labelText(board->opinionsOf(other));
                QPushButton* button =
                    makeButton(QString(text).replace('&', "&&"), "similarUnit", "link");
                connect(button, &QPushButton::clicked, this,
                        [this, uuid = unit.uuid] { m_session.setCurrent(Subject{uuid}); });
                m_buttons->addWidget(button);
            }
        });
}

} // namespace lg
