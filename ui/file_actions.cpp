#include "ui/file_actions.h"

#include "core/workflow/records/labelling.h"
#include "ui/kit/widgets.h"

#include <QFileDialog>

namespace lg {

QString workspaceFilter()
{
    return Tr::tr("Workspaces (*.linegauge *.db *.sqlite);;All files (*)");
}

QString dataFilter()
{
    return Tr::tr("Tables (*.csv *.tsv *.txt *.dat *.log *.xlsx *.xls *.xml *.json *.jsonl *.lvm "
                  "*.tdms *.gz *.zip);;All files (*)");
}

QString askWhereToSave(QWidget* parent, const QString& title, const QString& suggestion,
                       const QString& filters, bool addedTo)
{
    QFileDialog dialog(parent, title, suggestion, filters);
    dialog.setOption(QFileDialog::DontConfirmOverwrite, addedTo);
    dialog.setAcceptMode(QFileDialog::AcceptSave);
    const auto followFilter = [&dialog](const QString& filter) {
        dialog.setDefaultSuffix(filter.section("*.", 1, 1).section(')', 0, 0).section(' ', 0, 0));
    };
    followFilter(filters);
    QObject::connect(&dialog, &QFileDialog::filterSelected, followFilter);
    return dialog.exec() == QDialog::Accepted ? dialog.selectedFiles().value(0) : QString();
}

QLayout* labelFileButtons(Session& session, QWidget* parent)
{
    QPushButton* load = makeButton(Tr::tr("Import labels…"), "importLabels");
    QPushButton* save = makeButton(Tr::tr("Export…"), "exportLabels");
    QObject::connect(load, &QPushButton::clicked, parent,
                     [&session, parent] { askAndImportLabels(session, parent->window()); });
    QObject::connect(save, &QPushButton::clicked, parent, [&session, parent] {
        askAndExport(session, parent->window(), Listing::Labels, {session.board()->dataset.name});
    });
    return makeRow({{load, 1}, {save, 1}});
}

void askAndImportLabels(Session& session, QWidget* parent)
{
    if (!session.requirePerson() || !session.requireIdle())
        return;
    if (const QString path =
            QFileDialog::getOpenFileName(parent, Tr::tr("Import labels"), {}, dataFilter());
        !path.isEmpty())
        importLabelFile(session, path);
}

void importLabelFile(Session& session, const QString& path)
{
    session.read(
        session.task(),
        [path, dataset = session.board()->dataset, person = session.person()](Workspace& workspace,
                                                                              const Progress&) {
            return importLabels(workspace, dataset, sourcesIn({path}).front(), {}, person);
        },
        [&session](const LabelImport& outcome) {
            Q_EMIT session.informed(outcome.summary());
            if (!outcome.warnings.isEmpty())
                Q_EMIT session.failed(outcome.warnings.join('\n'));
            session.reload();
        });
}

void askAndExport(Session& session, QWidget* parent, Listing listing, const ListingFilter& filter)
{
    if (!session.requireIdle())
        return;
    const QString path = askWhereToSave(parent, titleOf(listing), keyOf(listing),
                                        Tr::tr("Excel workbook (*.xlsx);;CSV (*.csv)"));
    if (path.isEmpty())
        return;
    session.read(
        session.task(),
        [=](Workspace& workspace, const Progress&) {
            return exportRecords(workspace, listing, filter, path);
        },
        [&session, path](std::size_t rows) {
            Q_EMIT session.informed(
                Tr::tr("Rows written to %1: %2.").arg(path, shownCount(double(rows))));
        });
}

} // namespace lg
