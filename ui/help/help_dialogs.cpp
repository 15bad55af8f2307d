#include "ui/help/help_dialogs.h"

#include "core/io/export/log_file.h"
#include "ui/kit/form_dialog.h"
#include "ui/kit/table_view.h"
#include "ui/models/finding_view.h"

#include <QApplication>
#include <QMainWindow>
#include <QMenu>
#include <QMenuBar>

namespace lg {
namespace {

FormDialog* makeNote(QWidget* parent, const QString& title, const QString& text)
{
    auto* dialog = new FormDialog(parent, title, text, Tr::tr("Close"));
    dialog->setCancelText({});
    QObject::connect(dialog, &FormDialog::confirmed, dialog, &QDialog::accept);
    return dialog;
}

} // namespace

void showShortcuts(QMainWindow* window)
{
    const QString operate = Tr::tr("Operate");
    const QString label = Tr::tr("Label, Review");
    const QString chart = Tr::tr("Charts");
    Sheet sheet{{Tr::tr("Where"), Tr::tr("Keys"), Tr::tr("What it does")},
                {{operate, "F5, F6, F7, F8", Tr::tr("The four decisions, from left to right")},
                 {label, "G, B, U", Tr::tr("Good, bad, unsure")},
                 {label, "F", Tr::tr("Fault code")},
                 {Tr::tr("Label"), "S", Tr::tr("Skip the unit")},
                 {label, "N", Tr::tr("Write a note")},
                 {Tr::tr("Threshold"), "← →", Tr::tr("Move the slider")},
                 {chart, "+ −", Tr::tr("Zoom in and out")},
                 {chart, "← →", Tr::tr("Pan")},
                 {chart, QKeySequence(Qt::Key_Home).toString(QKeySequence::NativeText),
                  Tr::tr("Show everything")},
                 {chart, QKeySequence(Qt::Key_Menu).toString(QKeySequence::NativeText),
                  Tr::tr("Copy or save the picture")}}};
    for (const QAction* menu : window->menuBar()->actions()) {
        for (const QAction* action : menu->menu()->actions()) {
            if (!action->shortcut().isEmpty())
                sheet.rows.push_back({menu->iconText(),
                                      action->shortcut().toString(QKeySequence::NativeText),
                                      action->iconText()});
        }
    }
    FormDialog* dialog = makeNote(
        window, Tr::tr("Shortcuts"),
        Tr::tr("Everything can be done by keyboard. Tab moves from one control to the next."));
    auto* table = new TableView(dialog->windowTitle(), "shortcuts");
    table->setContent(tableOf(sheet));
    dialog->addContent(table, 1);
    dialog->resize(640, 640);
    openDialog(dialog);
}

void showAbout(QMainWindow* window)
{
    const QStringList lines{"Linegauge " + QApplication::applicationVersion(),
                            Tr::tr("Linegauge scores test curves and machine histories, and "
                                   "records the decisions taken on them."),
                            Tr::tr("It is built on Qt, LibTorch and SQLite. Qt Charts is used "
                                   "under the GNU GPL, version 3."),
                            Tr::tr("The German, Spanish and Italian texts are model-translated."),
                            Tr::tr("Log file: %1").arg(LogFile::usualPath())};
    openDialog(makeNote(window, Tr::tr("About Linegauge"), lines.join("\n\n")));
}

} // namespace lg
