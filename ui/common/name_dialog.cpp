#include "ui/common/name_dialog.h"

#include "ui/kit/form_dialog.h"

namespace lg {

void askToRename(Session& session, QWidget* parent, const QString& present,
                 const std::function<void(Workspace&, const QString&, const QString&)>& rename)
{
    if (!session.requirePerson())
        return;
    session.asEngineer(parent, [=, &session] {
        auto* dialog =
            new FormDialog(parent, Tr::tr("Rename %1").arg(present),
                           Tr::tr("The new name reaches other stations by sync. Live input and "
                                  "scripts that use the old one keep working."),
                           Tr::tr("Rename"));
        QLineEdit* name = makeField({}, "newName");
        name->setText(present);
        name->selectAll();
        dialog->addField(Tr::tr("Name"), name);
        QObject::connect(dialog, &FormDialog::confirmed, dialog, [=, &session] {
            dialog->finishWith(
                [rename, path = session.path(), wanted = name->text(),
                 person = session.person()](const Progress&) {
                    OpenWorkspace workspace(path);
                    rename(workspace, wanted, person);
                    return wanted;
                },
                [&session](const QString& given) {
                    Q_EMIT session.informed(Tr::tr("It is now called %1.").arg(given));
                    session.choose({session.choice().dataset});
                });
        });
        openDialog(dialog);
    });
}

} // namespace lg
