#include "core/workflow/plant/demo.h"
#include "tests/support/scratch.h"
#include "tests/support/window_driver.h"
#include "ui/kit/language.h"
#include "ui/kit/theme.h"
#include "ui/workspace/pin_dialogs.h"
#include "ui/workspace/upkeep_actions.h"

#include <QCommandLineParser>
#include <QDialog>
#include <QTabWidget>

namespace lg {
namespace {

void shootDialog(WindowDriver& user, const QString& path)
{
    WindowDriver::settle();
    if (!QApplication::activeModalWidget())
        throw Error("No dialog is open for " + path);
    QApplication::activeModalWidget()->grab().save(path);
    user.press(Qt::Key_Escape);
}

void shootDataset(WindowDriver& user, const QString& prefix)
{
    const QStringList names{"operate", "overview", "review", "threshold", "label", "models", "log"};
    for (const PageId page : {PageId::Overview, PageId::Review, PageId::Operate, PageId::Threshold,
                              PageId::Label, PageId::Log, PageId::Models}) {
        user.goTo(page);
        user.window().grab().save(prefix + names[int(page)] + ".png");
        auto* tabs =
            qobject_cast<QTabWidget*>(user.visible(page == PageId::Models     ? "modelTabs"
                                                   : page == PageId::Overview ? "lineTabs"
                                                                              : "thresholdTabs"));
        for (int tab = 1; tabs && tab < tabs->count(); ++tab) {
            tabs->setCurrentIndex(tab);
            WindowDriver::settle();
            user.window().grab().save(
                QString("%1%2-%3.png").arg(prefix, names[int(page)]).arg(tab + 1));
        }
    }
    user.press(Qt::Key_T, Qt::ControlModifier);
    shootDialog(user, prefix + "train.png");
}

void shootPlantDialogs(WindowDriver& user, const QDir& folder)
{
    for (const auto& [key, name] :
         {std::pair(Qt::Key_F9, "sync"), {Qt::Key_P, "report"}, {Qt::Key_R, "retrain"}}) {
        user.press(key, key < Qt::Key_F1 ? Qt::ControlModifier : Qt::NoModifier);
        shootDialog(user, folder.filePath(name) + ".png");
    }
    user.press(Qt::Key_F1, Qt::ShiftModifier);
    shootDialog(user, folder.filePath("shortcuts.png"));
    user.press(Qt::Key_L, Qt::ControlModifier);
    for (int tab = 0; tab < user.find<QTabWidget>("liveTabs")->count(); ++tab) {
        user.find<QTabWidget>("liveTabs")->setCurrentIndex(tab);
        WindowDriver::settle();
        QApplication::activeModalWidget()->grab().save(
            folder.filePath(QString("live-%1.png").arg(tab + 1)));
    }
    user.press(Qt::Key_Escape);
    user.goTo(PageId::Review);
    user.press(Qt::Key_F1);
    user.find("manual")->window()->grab().save(folder.filePath("manual.png"));
    user.click("closeManual");
    user.press(Qt::Key_R, Qt::ControlModifier);
    user.click("dialogConfirm");
    shootDialog(user, folder.filePath("switch.png"));
    for (const auto& [item, name] : {std::pair("Datasets and imports", "holdings"),
                                     {"Scanning and releasing", "scanning"},
                                     {"Time zone and shifts", "shifts"},
                                     {"Archive old samples", "archive"}}) {
        if (currentLanguage() != "en")
            break;
        user.pick(item);
        shootDialog(user, folder.filePath(name) + ".png");
    }
    user.goTo(PageId::Operate);
    user.click("release");
    shootDialog(user, folder.filePath("release.png"));
    user.click("scrap");
    user.window().grab().save(folder.filePath("scrapped.png"));
    for (const auto& [name, ask] :
         {std::pair("restore", &askAndRestore), {"new-pin", &askForNewPin}}) {
        ask(user.window().session(), &user.window());
        shootDialog(user, folder.filePath(name) + ".png");
    }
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
    user.window().session().choose({datasets.at(0).name});
    WindowDriver::settle();
    shootPlantDialogs(user, folder);
    user.drop(options.isSet("import")
                  ? options.value("import")
                  : scratch.write("simulated.csv", csvOf(simulateVacuumTests(20, 1))));
    shootDialog(user, folder.filePath("import.png"));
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
                        {"language", "Instead of English.", "code", "en"},
                        {"dark", "The dark theme."}});
    options.process(application);
    lg::applyTheme(options.isSet("dark") ? lg::Theme::Dark : lg::Theme::Light);
    try {
        lg::applyLanguage(options.value("language"));
        lg::shoot(options);
    } catch (const std::exception& failure) {
        qCritical().noquote() << lg::messageOf(failure);
        return 1;
    }
    return 0;
}
