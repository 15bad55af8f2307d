#include "ui/workspace/pin_dialogs.h"

#include "core/workflow/plant/engineer_pin.h"
#include "ui/kit/form_dialog.h"

namespace lg {

void askForPin(Session& session, QWidget* parent, const std::function<void()>& then)
{
    auto* dialog = new FormDialog(parent, Tr::tr("Engineer's PIN"),
                                  Tr::tr("Only an engineer may change this. The PIN holds for five "
                                         "minutes, or until the name at the top changes."),
                                  Tr::tr("Unlock"));
    QLineEdit* pin = makeSecretField({}, "pin");
    dialog->addField(Tr::tr("PIN"), pin);
    QObject::connect(dialog, &FormDialog::confirmed, dialog, [=, &session] {
        dialog->finishWith(
            [path = session.path(), given = pin->text()](const Progress&) {
                OpenWorkspace workspace(path);
                requirePin(workspace, given);
                return true;
            },
            [then, &session](bool) {
                session.unlock();
                then();
            });
        pin->clear();
    });
    openDialog(dialog);
}

void askForNewPin(Session& session, QWidget* parent)
{
    auto* dialog =
        new FormDialog(parent, Tr::tr("Set the engineer's PIN"),
                       Tr::tr("With a PIN, only an engineer can change models, thresholds and "
                              "costs in this workspace. Operators still decide and label."),
                       Tr::tr("Set the PIN"));
    QLineEdit* pin = makeSecretField({}, "newPin");
    QLineEdit* again = makeSecretField({}, "newPinAgain");
    dialog->addField(Tr::tr("New PIN"), pin);
    dialog->addField(Tr::tr("Once more"), again);
    const auto finish = [dialog, &session](const QString& confirmation,
                                           const std::function<void(Workspace&)>& change) {
        dialog->finishWith(
            [path = session.path(), change, confirmation](const Progress&) {
                OpenWorkspace workspace(path);
                change(workspace);
                return confirmation;
            },
            [&session](const QString& text) {
                session.lock();
                Q_EMIT session.informed(text);
            });
    };
    QObject::connect(dialog, &FormDialog::confirmed, dialog, [=] {
        finish(Tr::tr("The PIN is set."),
               [first = pin->text(), second = again->text()](Workspace& workspace) {
                   if (first != second)
                       throw UsageError(Tr::tr("The two PINs differ. Type them again."));
                   setPin(workspace, first);
               });
    });
    QObject::connect(dialog->addButton(Tr::tr("Use no PIN"), "removePin"), &QPushButton::clicked,
                     dialog, [finish] { finish(Tr::tr("The PIN is removed."), removePin); });
    openDialog(dialog);
}

} // namespace lg
