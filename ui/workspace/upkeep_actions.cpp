#include "ui/workspace/upkeep_actions.h"

#include "core/workflow/plant/engineer_pin.h"
#include "core/workflow/plant/upkeep.h"
#include "ui/file_actions.h"
#include "ui/kit/form_dialog.h"

#include <QDateTime>
#include <QFileDialog>
#include <QPlainTextEdit>

namespace lg {

void askAndBackUp(Session& session, QWidget* parent)
{
    if (!session.requireIdle())
        return;
    const QString suggestion = QFileInfo(session.path()).completeBaseName() +
                               QDateTime::currentDateTime().toString("-yyyyMMdd-HHmm");
    const QString target =
        askWhereToSave(parent, Tr::tr("Back up"), suggestion, workspaceFilter(), true);
    if (target.isEmpty())
        return;
    session.read(
        session.task(),
        [target](Workspace& workspace, const Progress& progress) {
            backUp(workspace, target, progress);
            return target;
        },
        [&session](const QString& path) {
            Q_EMIT session.informed(Tr::tr("The backup is %1.").arg(path));
        });
}

void askAndRestore(Session& session, QWidget* parent)
{
    auto* dialog = new FormDialog(parent, Tr::tr("Restore a backup"),
                                  Tr::tr("The backup is checked and takes the workspace's place. "
                                         "The file that it replaces is kept beside it."),
                                  Tr::tr("Restore"));
    const auto browse = [dialog] {
        return QFileDialog::getOpenFileName(dialog, dialog->windowTitle(), {}, workspaceFilter());
    };
    QLineEdit* workspace = makeField({}, "restoreWorkspace");
    QLineEdit* backup = makeField({}, "restoreBackup");
    QLineEdit* pin = makeSecretField(Tr::tr("Only if the workspace has one"), "pin");
    workspace->setText(session.path());
    dialog->addPathField(Tr::tr("Workspace"), workspace, browse);
    dialog->addPathField(Tr::tr("Backup"), backup, browse);
    dialog->addField(Tr::tr("Engineer's PIN"), pin);
    QObject::connect(dialog, &FormDialog::confirmed, dialog, [=, &session] {
        const QString path = workspace->text();
        dialog->finishWith(
            [path, from = backup->text(), given = pin->text()](const Progress& progress) {
                if (path.isEmpty() || from.isEmpty())
                    throw UsageError(Tr::tr("Choose the workspace and its backup."));
                if (isLocked(path)) {
                    OpenWorkspace locked(path);
                    requirePin(locked, given);
                }
                return restoreBackup(path, from, progress);
            },
            [&session, path](const QString& outcome) {
                session.open(path);
                Q_EMIT session.informed(outcome);
            });
    });
    openDialog(dialog);
}

void askAndSalvage(Session& session, QWidget* parent)
{
    auto* dialog = new FormDialog(parent, Tr::tr("Salvage a damaged workspace"),
                                  Tr::tr("All that is sound is copied into a new workspace, and "
                                         "the rest is listed. The damaged file stays as it is."),
                                  Tr::tr("Salvage"));
    QLineEdit* damaged = makeField({}, "salvageWorkspace");
    QLineEdit* copy = makeField({}, "salvageCopy");
    damaged->setText(session.path());
    dialog->addPathField(Tr::tr("Workspace"), damaged, [dialog] {
        return QFileDialog::getOpenFileName(dialog, dialog->windowTitle(), {}, workspaceFilter());
    });
    dialog->addPathField(Tr::tr("New workspace"), copy, [dialog] {
        return askWhereToSave(dialog, dialog->windowTitle(), {}, workspaceFilter(), true);
    });
    QObject::connect(dialog, &FormDialog::confirmed, dialog, [=, &session] {
        const QString target = copy->text();
        dialog->finishWith(
            [path = damaged->text(), target](const Progress& progress) {
                if (path.isEmpty() || target.isEmpty())
                    throw UsageError(
                        Tr::tr("Choose the damaged workspace, and a name for the new one."));
                return salvage(path, target, progress);
            },
            [&session, parent, target](const QString& outcome) {
                session.open(target);
                auto* report = new FormDialog(parent, Tr::tr("Salvage"),
                                              outcome.section('\n', 0, 0), Tr::tr("Close"));
                if (outcome.contains('\n')) {
                    auto* lost = new QPlainTextEdit;
                    lost->setPlainText(outcome.section('\n', 1));
                    lost->setReadOnly(true);
                    report->addContent(lost, 1);
                }
                report->setCancelText({});
                QObject::connect(report, &FormDialog::confirmed, report, &QDialog::accept);
                openDialog(report);
            });
    });
    openDialog(dialog);
}

void checkOpenWorkspace(Session& session)
{
    if (!session.requireIdle())
        return;
    session.task().start(
        [path = session.path()](const Progress& progress) {
            if (const QStringList damage = checkWorkspace(path, progress); !damage.isEmpty())
                throw damagedWorkspace(path, damage);
            return soundWorkspace(path);
        },
        [&session](const QString& outcome) { Q_EMIT session.informed(outcome); });
}

} // namespace lg
