#include "ui/label/group_dialog.h"

#include "core/workflow/records/labelling.h"
#include "ui/common/unit_plots.h"

namespace lg {

GroupDialog::GroupDialog(Session& session, QWidget* parent)
    : QDialog(parent), m_session(session), m_board(session.boardAs<UnitBoard>())
{
    setWindowTitle(tr("Flagged units in groups"));
    m_units->setObjectName("groupUnits");
    m_units->setAccessibleName(tr("The units to label"));
    m_code->setEditable(true);
    m_code->setInsertPolicy(QComboBox::NoInsert);
    m_code->setMinimumWidth(200);
    m_code->addItems(m_board->faultCodes());
    m_code->lineEdit()->setPlaceholderText(tr("Fault code"));
    QPushButton* close = makeButton(tr("Close"), "closeGroups");
    for (QPushButton* button : {m_good, m_bad, close})
        button->setAutoDefault(false);
    setLayout(makeColumn(
        {makeText(tr("These units were flagged and have no label. Those in a group are off in the "
                     "same way. Untick any that do not belong, and label the rest at once."),
                  "muted"),
         {makeSplit(makeColumn({{m_table, 1}, {m_units, 1}}),
                    makeColumn({makeCard(makeColumn({m_reason, {m_plot, 1}}))}), 380),
          1},
         makeRow({close, freeSpace, m_good, m_code, m_bad})}));
    layout()->setContentsMargins(14, 14, 14, 12);
    resize(1080, 600);

    connect(close, &QPushButton::clicked, this, &QDialog::accept);
    connect(&session, &Session::switched, this, &QDialog::reject);
    connect(m_good, &QPushButton::clicked, this, [this] { label(Quality::Good); });
    connect(m_bad, &QPushButton::clicked, this, [this] { label(Quality::Bad); });
    connect(m_table, &TableView::itemChosen, this, &GroupDialog::showGroup);
    connect(m_table, &TableView::listed, this, [this] {
        m_table->setCurrentItem(m_groups->empty() ? std::nullopt : std::optional<std::size_t>(0));
        showGroup();
    });
    listGroups();
}

void GroupDialog::listGroups()
{
    m_table->setEmptyText(tr("Looking for groups…"));
    m_good->setEnabled(false);
    m_bad->setEnabled(false);
    m_session.read(
        m_groupJob,
        [board = m_session.boardAs<UnitBoard>()](Workspace& workspace, const Progress& progress) {
            return std::pair(board, groupFlagged(workspace, *board, progress));
        },
        [this](std::pair<SharedUnitBoard, std::vector<FlaggedGroup>> found) {
            m_board = found.first;
            const auto groups = m_groups =
                std::make_shared<const std::vector<FlaggedGroup>>(std::move(found.second));
            const auto size = [groups](std::size_t g) { return double((*groups)[g].rows.size()); };
            m_table->setEmptyText(tr("No two flagged units without a label are alike."));
            m_table->setContent(
                {{{tr("Units"), [size](std::size_t g) { return shownCount(size(g)); }, size},
                  {tr("Signal"),
                   [groups](std::size_t g) {
                       const UnitView& view = (*groups)[g].typical;
                       return view.curve.signals[view.reason.signal].name;
                   }},
                  {tr("Likely fault"),
                   [groups](std::size_t g) {
                       return faultText((*groups)[g].typical.explanation.fault);
                   }}},
                 groups->size()});
        });
}

const FlaggedGroup* GroupDialog::chosenGroup() const
{
    const auto item = m_table->currentItem();
    return item && *item < m_groups->size() ? &(*m_groups)[*item] : nullptr;
}

void GroupDialog::showGroup()
{
    const FlaggedGroup* group = chosenGroup();
    m_curveJob.drop();
    m_units->clear();
    m_good->setEnabled(group != nullptr);
    m_bad->setEnabled(group != nullptr);
    m_reason->setText(group ? group->typical.reason.sentence : QString());
    m_code->setCurrentText(group ? presetFault(group->typical) : QString());
    if (!group)
        return m_plot->setContent({});
    for (const Unit& unit : m_board->units->at(group->rows))
        (new QListWidgetItem(unit.title(), m_units))->setCheckState(Qt::Checked);
    m_session.read(
        m_curveJob,
        [board = m_board, shown = *group](Workspace& workspace, const Progress&) {
            return curvesOf(workspace, *board, shown, 30);
        },
        [this](const std::vector<Series>& curves) { plotGroup(curves); });
}

void GroupDialog::plotGroup(const std::vector<Series>& curves)
{
    const FlaggedGroup* group = chosenGroup();
    if (!group)
        return;
    const UnitView& view = group->typical;
    PlotContent content = unitPlots(view, view.reason.signal).measured;
    content.layers.back().name = view.unit.title();
    addCurvesBehind(content, curves, view.curve.signals[view.reason.signal],
                    tr("Others of the group"));
    m_plot->setContent(std::move(content));
}

void GroupDialog::label(Quality quality)
{
    const FlaggedGroup* group = chosenGroup();
    if (!group || !m_session.requirePerson())
        return;
    std::vector<Label> labels;
    for (int i = 0; i < m_units->count(); ++i) {
        if (m_units->item(i)->checkState() == Qt::Checked)
            labels.push_back(
                {.subject = {m_board->units->at(group->rows[i]).uuid},
                 .quality = quality,
                 .faultCode = quality == Quality::Bad ? m_code->currentText().trimmed() : QString(),
                 .note = tr("Labelled with its group"),
                 .stamp = {m_session.person()}});
    }
    if (labels.empty())
        return;
    m_good->setEnabled(false);
    m_bad->setEnabled(false);
    const QString dataset = m_board->dataset.name;
    const auto before = std::make_shared<std::vector<Label>>();
    m_session.write(
        {tr("Units labelled \"%1\": %2.").arg(titleOf(quality), shownCount(double(labels.size()))),
         [=](Workspace& workspace) { *before = recordLabels(workspace, dataset, labels); },
         [=](Workspace& workspace) { recordLabels(workspace, dataset, *before); }},
        this, [this] { listGroups(); });
}

} // namespace lg
