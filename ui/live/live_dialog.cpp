#include "ui/live/live_dialog.h"

#include "ui/kit/form_dialog.h"
#include "ui/kit/settings_form.h"

#include <QFileDialog>
#include <QTabWidget>

namespace lg {
namespace {

/// The options of a watch plan, on a tab for each source and one for the upkeep of the model.
class PlanTabs : public QTabWidget
{
public:
    explicit PlanTabs(const SettingValues& values)
    {
        setObjectName("liveTabs");
        setAccessibleName(Tr::tr("Live input"));
        QPushButton* browse = makeButton(Tr::tr("Choose the folder…"), "browse");
        addForm(Tr::tr("Folder"), {"folder", "settle"}, values, makeRow({freeSpace, browse}));
        addForm("MQTT", {"mqtt", "topic", "verdict-topic", "ca-file"}, values,
                makeRow({makeCaption(Tr::tr("Password"), m_password), m_password}));
        addForm(Tr::tr("Warnings and retraining"),
                {"quiet-after", "retrain-every", "recent", "switch"}, values, makeRow({}));
        findChild<QLineEdit*>("mqtt")->setPlaceholderText("mqtt://user@server:1883");
        setCurrentIndex(values.contains("topic") ? 1 : 0);
        connect(browse, &QPushButton::clicked, this, [this] {
            if (const QString folder = QFileDialog::getExistingDirectory(this, Tr::tr("Folder"));
                !folder.isEmpty())
                findChild<QLineEdit*>("folder")->setText(folder);
        });
    }

    SettingValues values() const
    {
        SettingValues all;
        for (const SettingsForm* form : findChildren<SettingsForm*>())
            all.insert(form->values());
        return all;
    }
    QString password() const { return m_password->text(); }

private:
    void addForm(const QString& title, const QStringList& keys, const SettingValues& values,
                 QLayout* below)
    {
        SettingList options = watchOptions();
        std::erase_if(options, [&](const Setting& option) { return !keys.contains(option.key); });
        QWidget* tab =
            makePane(makeColumn({new SettingsForm(options, {}, values), below, freeSpace}));
        tab->layout()->setContentsMargins(0, 10, 0, 0);
        addTab(tab, title);
    }

    QLineEdit* m_password =
        makeSecretField(Tr::tr("Leave empty to keep the one that is remembered"), "password");
};

} // namespace

void askForWatchPlan(Session& session, const std::vector<WatchPlan>& plans, QWidget* parent,
                     const std::function<void(const WatchPlan&)>& saved)
{
    const Dataset& shown = session.board()->dataset;
    auto known = std::ranges::find(plans, shown.name, &WatchPlan::dataset);
    if (known == plans.end() && !plans.empty())
        known = plans.begin();
    const WatchPlan before =
        known != plans.end() ? *known : WatchPlan{shown.simulated ? QString() : shown.name};

    auto* dialog =
        new FormDialog(parent, Tr::tr("Live input"),
                       Tr::tr("Take in and score new data whenever this workspace is open on this "
                              "computer. Files are read as the dataset's last import was."),
                       Tr::tr("Start live input"));
    QLineEdit* dataset = makeField({}, "liveDataset");
    dataset->setText(before.dataset);
    dialog->addField(Tr::tr("Dataset"), dataset);
    auto* tabs = new PlanTabs(before.options);
    dialog->addContent(tabs, 1);

    const auto save = [=, &session](const WatchPlan& plan) {
        dialog->finishWith(
            [path = session.path(), plan, password = tabs->password()](const Progress&) {
                if (!password.isEmpty() && plan.options.contains("mqtt"))
                    rememberBrokerPassword(plan, password);
                OpenWorkspace workspace(path);
                saveWatchPlan(workspace, plan);
                return plan;
            },
            saved);
    };
    QObject::connect(dialog, &FormDialog::confirmed, dialog, [=] {
        // With the key, a plan that names no source is refused instead of ending the input.
        WatchPlan plan{dataset->text().trimmed(), {{"folder", {}}}};
        plan.options.insert(tabs->values());
        save(plan);
    });
    if (known != plans.end())
        QObject::connect(dialog->addButton(Tr::tr("End live input"), "endLive"),
                         &QPushButton::clicked, dialog, [=] { save({dataset->text().trimmed()}); });
    openDialog(dialog);
}

} // namespace lg
