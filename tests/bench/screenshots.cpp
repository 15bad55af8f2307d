#include "core/workflow/demo.h"
#include "tests/support/scratch.h"
#include "tests/support/window_driver.h"
#include "ui/kit/theme.h"

#include <QCommandLineParser>
#include <QDialog>
#include <QTabWidget>

namespace lg {
namespace {

void shootDataset(WindowDriver& user, const QString& prefix)
{
    const QStringList names{"operate", "review", "threshold", "label", "models", "log"};
    for (const PageId page : {PageId::Review, PageId::Operate, PageId::Threshold, PageId::Label,
                              PageId::Log, PageId::Models}) {
        user.goTo(page);
        user.window().grab().save(prefix + names[int(page)] + ".png");
    }
    if (auto* tabs = qobject_cast<QTabWidget*>(user.visible("modelTabs"))) {
        for (int tab = 1; tab < tabs->count(); ++tab) {
            tabs->setCurrentIndex(tab);
            WindowDriver::settle();
            user.window().grab().save(QString("%1models-%2.png").arg(prefix).arg(tab + 1));
        }
    }
    user.press(Qt::Key_T, Qt::ControlModifier);
    QApplication::activeModalWidget()->grab().save(prefix + "train.png");
    user.press(Qt::Key_Escape);
}

void shoot(const QCommandLineParser& options)
{
    const QDir folder(options.positionalArguments().value(0, "."));
    const Scratch scratch;
    QString workspace = options.value("workspace");
    if (workspace.isEmpty())
        createDemo(workspace = scratch.path("demo.linegauge"));

    WindowDriver user;
    user.window().grab().save(folder.filePath("start.png"));
    user.window().openWorkspace(workspace);
    user.window().session().setPerson("Shift A");
    WindowDriver::settle();
    const std::vector<Dataset> datasets = user.board().datasets;
    for (std::size_t i = 0; i < datasets.size(); ++i) {
        user.window().session().choose({datasets[i].name});
        WindowDriver::settle();
        shootDataset(user, folder.filePath(QString("%1-").arg(i + 1)));
    }
    user.drop(options.isSet("import")
                  ? options.value("import")
                  : scratch.write("simulated.csv", csvOf(simulateVacuumTests(20, 1))));
    QApplication::activeModalWidget()->grab().save(folder.filePath("import.png"));
}

} // namespace
} // namespace lg

/// Saves a picture of every page and dialog for every dataset of a workspace.
int main(int argc, char* argv[])
{
    const QApplication application(argc, argv);
    const lg::PrivateHome home;
    QCommandLineParser options;
    options.addHelpOption();
    options.addPositionalArgument("folder", "Where the pictures go.");
    options.addOptions({{"workspace", "Instead of the demo.", "file"},
                        {"import", "To show in the import dialog.", "file"},
                        {"dark", "The dark theme."}});
    options.process(application);
    lg::applyTheme(options.isSet("dark") ? lg::Theme::Dark : lg::Theme::Light);
    try {
        lg::shoot(options);
    } catch (const std::exception& failure) {
        qCritical().noquote() << lg::messageOf(failure);
        return 1;
    }
    return 0;
}
