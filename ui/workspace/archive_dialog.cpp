#include "ui/workspace/archive_dialog.h"

#include "core/workflow/plant/archiving.h"
#include "ui/file_actions.h"
#include "ui/kit/form_dialog.h"

#include <QCheckBox>
#include <QDateEdit>
#include <QFileInfo>

namespace lg {
namespace {

void openArchiveDialog(Session& session, QWidget* parent)
{
    auto* dialog =
        new FormDialog(parent, Tr::tr("Archive old samples"),
                       Tr::tr("Curves and histories from before the day move into a file of their "
                              "own, which opens as a workspace. Labels, decisions and yields stay "
                              "here. The line can go on meanwhile."),
                       Tr::tr("Archive"));
    auto* day = new QDateEdit(QDate::currentDate().addYears(-1));
    day->setObjectName("archiveBefore");
    day->setDisplayFormat(shownDateFormat());
    day->setCalendarPopup(true);
    QLineEdit* file = makeField({}, "archiveFile");
    const QFileInfo open(session.path());
    file->setText(open.path() + '/' + open.completeBaseName() +
                  QDate::currentDate().toString("-'archive'-yyyyMMdd'.linegauge'"));
    auto* keep =
        new QCheckBox(Tr::tr("Keep labelled tests here too, so that new models learn from them."));
    keep->setObjectName("keepLabelled");
    keep->setChecked(true);
    dialog->addField(withZone(Tr::tr("Before")), day);
    dialog->addPathField(Tr::tr("Save as"), file, [dialog, file] {
        return askWhereToSave(dialog, dialog->windowTitle(), file->text(), workspaceFilter(), true);
    });
    dialog->addContent(keep);

    QObject::connect(dialog, &FormDialog::confirmed, dialog, [=, &session] {
        if (!session.requireIdle())
            return;
        const ArchiveRequest request{double(day->date().startOfDay(shownZone()).toSecsSinceEpoch()),
                                     file->text(), keep->isChecked()};
        // As the window's task, so that the pages stay in use.
        dialog->accept();
        session.read(
            session.task(),
            [request](Workspace& workspace, const Progress& progress) {
                return archiveSamples(workspace, request, progress);
            },
            [&session, parent](const QStringList& told) {
                session.reload();
                Q_EMIT session.informed(told.first());
                auto* report = new FormDialog(parent, Tr::tr("Archive old samples"),
                                              told.join('\n'), Tr::tr("Close"));
                report->setCancelText({});
                QObject::connect(report, &FormDialog::confirmed, report, &QDialog::accept);
                openDialog(report);
            });
    });
    openDialog(dialog);
}

} // namespace

void askAndArchive(Session& session, QWidget* parent)
{
    if (session.requireIdle())
        session.asEngineer(parent, [&session, parent] { openArchiveDialog(session, parent); });
}

} // namespace lg
