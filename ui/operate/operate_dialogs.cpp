#include "ui/operate/operate_dialogs.h"

#include "core/io/values/scanned_code.h"
#include "core/workflow/plant/housekeeping.h"
#include "ui/kit/form_dialog.h"
#include "ui/kit/settings_form.h"
#include "ui/operate/scan_catcher.h"

namespace lg {
namespace {

void showReleaseDialog(QWidget* parent, const QString& unit, const QString& objection,
                       const std::function<void(const QString&)>& release)
{
    auto* dialog = new FormDialog(
        parent, Tr::tr("Release %1?").arg(unit),
        Tr::tr("%1 has not passed. Pick or type why it is released all the same.").arg(unit),
        Tr::tr("Release %1").arg(QString(unit).replace('&', "&&")));
    dialog->addContent(makeText(objection, "error"));
    QLineEdit* reason = makeField(Tr::tr("The reason"), "releaseReason");
    for (const QString& usual :
         {Tr::tr("Checked by hand, and good"), Tr::tr("The test was at fault, not the unit"),
          Tr::tr("Released under a concession")}) {
        QPushButton* button = makeButton(usual, "usualReason");
        button->setMinimumHeight(48);
        scaleFont(button, 1.2);
        QObject::connect(button, &QPushButton::clicked, reason,
                         [reason, usual] { reason->setText(usual); });
        dialog->addContent(button);
    }
    dialog->addContent(reason);
    auto* confirm = dialog->findChild<QPushButton*>("dialogConfirm");
    for (QWidget* widget : {static_cast<QWidget*>(reason), static_cast<QWidget*>(confirm),
                            dialog->findChild<QWidget*>("dialogCancel")})
        widget->setMinimumHeight(48);
    confirm->setEnabled(false);
    QObject::connect(reason, &QLineEdit::textChanged, confirm, [confirm](const QString& text) {
        confirm->setEnabled(!text.trimmed().isEmpty());
    });
    QObject::connect(dialog, &FormDialog::confirmed, dialog, [=] {
        dialog->accept();
        release(reason->text().trimmed());
    });
    ScanCatcher::yieldToScans(dialog);
    openDialog(dialog);
    reason->setFocus();
}

} // namespace

void askToRelease(Session& session, QWidget* parent, const QString& unit, const QString& objection,
                  const std::function<void(const QString&)>& release)
{
    const auto ask = [=] { showReleaseDialog(parent, unit, objection, release); };
    if (session.board()->judge.demands->settings.value("release") != "pin")
        return ask();
    session.asEngineer(parent, [ask, &session] {
        // The PIN is for this unit, not for those that follow.
        session.lock();
        ask();
    });
}

void askForOperateSettings(Session& session, QWidget* parent)
{
    if (!session.requirePerson())
        return;
    session.asEngineer(parent, [&session, parent] {
        const SharedBoard board = session.board();
        auto* dialog = new FormDialog(
            parent, Tr::tr("Scanning and releasing"),
            Tr::tr("For %1, at every station. GS1 and ISO 15434 codes are read with no pattern; "
                   "for others, write one such as PN*;SN{unit};* where * is anything.")
                .arg(board->dataset.title()),
            Tr::tr("Apply"));
        SettingValues present;
        for (const Setting& setting : operateSettings())
            present[setting.key] =
                board->judge.demands->settings.value(setting.key, setting.standard);
        auto* form = new SettingsForm(operateSettings(), {}, present);
        QLineEdit* sample = makeField(Tr::tr("Type or paste a code to try it"), "sampleCode");
        QLabel* found = makeText({}, "muted");
        dialog->addContent(form);
        dialog->addContent(sample);
        dialog->addContent(found);
        const auto tryIt = [=] {
            const QStringList names =
                unitNamesIn(sample->text(), form->values().value("scan-pattern"));
            found->setText(names.isEmpty() ? QString()
                                           : Tr::tr("Looks for: %1").arg(names.join("  ·  ")));
        };
        QObject::connect(sample, &QLineEdit::textChanged, dialog, tryIt);
        QObject::connect(form, &SettingsForm::edited, dialog, tryIt);
        QObject::connect(dialog, &FormDialog::confirmed, dialog, [=, &session] {
            dialog->finishWith(
                [board, path = session.path(),
                 values = Settings(operateSettings(), form->values()).values(),
                 person = session.person()](const Progress&) {
                    OpenWorkspace workspace(path);
                    setOperateSettings(workspace, board->dataset, values, person);
                    return Tr::tr("The settings are recorded.");
                },
                [&session](const QString& outcome) {
                    Q_EMIT session.informed(outcome);
                    session.reload();
                });
        });
        openDialog(dialog);
    });
}

} // namespace lg
