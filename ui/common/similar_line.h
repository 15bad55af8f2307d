#pragma once

#include "core/workflow/units/similar_units.h"
#include "ui/session.h"

#include <QWidget>

class QBoxLayout;

namespace lg {

/// The labelled units most like the one on show. A click on one shows that unit.
class SimilarLine : public QWidget
{
    Q_OBJECT

public:
    explicit SimilarLine(Session& session);

    void showFor(std::size_t row);

private:
    Session& m_session;
    QBoxLayout* m_buttons;
    Job m_job;
    std::shared_ptr<const SimilarUnits> m_index;
    std::shared_ptr<const LabelBook> m_indexed;
};

} // namespace lg
