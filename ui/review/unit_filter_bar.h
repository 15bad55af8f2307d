#pragma once

#include "ui/kit/widgets.h"
#include "ui/session.h"

namespace lg {

/// Narrows a list of tests: by words, state, product type, lot, time, fault, and the session's
/// selection.
class UnitFilterBar : public QWidget
{
    Q_OBJECT

public:
    /// `count` is shown beside the search.
    UnitFilterBar(Session& session, QLabel* count);

    /// Offers what the session's board has.
    void refresh();
    /// For TableContent::filter.
    std::function<bool(std::size_t)> filter() const;

Q_SIGNALS:
    void changed();

private:
    void showSelection();

    Session& m_session;
    QLineEdit* m_search = makeField(tr("Search units, fault codes and notes"), "search");
    QComboBox* m_show = makeCombo(tr("Which units to show"), "show");
    QComboBox* m_period = makeCombo(tr("Time"), "period");
    QComboBox* m_product = makeCombo(tr("Product type"), "product");
    QComboBox* m_lot = makeCombo(tr("Lot"), "lot");
    QComboBox* m_fault = makeCombo(tr("Fault code"), "fault");
    QPushButton* m_selection = makeButton({}, "selection");
    QHash<QString, QString> m_decidedFaults;
    Job m_job;
};

} // namespace lg
