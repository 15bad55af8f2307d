#pragma once

#include "core/workflow/records/listing.h"
#include "ui/kit/table_view.h"
#include "ui/page.h"

namespace lg {

/// Who recorded what, when, and on which evidence; with search and export.
class LogPage : public Page
{
    Q_OBJECT

public:
    explicit LogPage(Session& session);

private:
    void refresh() override;
    ListingFilter filter() const;

    QLineEdit* m_search = makeField(tr("Search units, people, notes and dates"), "logSearch");
    QComboBox* m_record = makeCombo(tr("Kind of record"), "record");
    QComboBox* m_scope = makeCombo(tr("Which datasets"), "scope");
    QLabel* m_count = makeLabel({}, "muted");
    TableView* m_table = new TableView(tr("Log"), "log");
    Job m_job;
};

} // namespace lg
