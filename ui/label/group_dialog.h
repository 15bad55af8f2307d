#pragma once

#include "core/workflow/units/explaining.h"
#include "ui/charts/plot.h"
#include "ui/kit/table_view.h"
#include "ui/kit/widgets.h"
#include "ui/session.h"

#include <QDialog>
#include <QListWidget>

namespace lg {

/// Flagged units that nobody has labelled, in groups that are alike. One press labels a group.
class GroupDialog : public QDialog
{
    Q_OBJECT

public:
    GroupDialog(Session& session, QWidget* parent);

private:
    void listGroups();
    void showGroup();
    void plotGroup(const std::vector<Series>& curves);
    void label(Quality quality);
    /// Null if none is chosen.
    const FlaggedGroup* chosenGroup() const;

    Session& m_session;
    SharedUnitBoard m_board;
    std::shared_ptr<const std::vector<FlaggedGroup>> m_groups =
        std::make_shared<std::vector<FlaggedGroup>>();
    TableView* m_table = new TableView(tr("Groups"), "groupTable");
    QListWidget* m_units = new QListWidget;
    QLabel* m_reason = makeText();
    Plot* m_plot = new Plot(tr("The curves of the group"), "groupCurves");
    QComboBox* m_code = makeCombo(tr("Fault code"), "groupFault");
    QPushButton* m_good = makeButton(tr("Label them good"), "groupGood");
    QPushButton* m_bad = makeButton(tr("Label them bad"), "groupBad");
    Job m_groupJob;
    Job m_curveJob;
};

} // namespace lg
