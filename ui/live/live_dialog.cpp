#include "ui/live/live_dialog.h"

#include "core/io/reading_options.h"
#include "ui/kit/form_dialog.h"
#include "ui/kit/settings_form.h"
#include "ui/kit/table_view.h"
#include "ui/live/preview_pane.h"
#include "ui/live/register_table.h"

#include <QFileDialog>
#include <QFormLayout>
#include <QTabWidget>

namespace lg {
namespace {

TableContent previewTable(const FeedPreview& preview)
{
    const auto values = std::make_shared<const std::vector<FeedPreview::Value>>(preview.values);
    return {{{Tr::tr("Machine or unit"), [=](std::size_t i) { return (*values)[i].owner; }},
             {Tr::tr("Signal"), [=](std::size_t i) { return (*values)[i].signal.title(); }},
             {Tr::tr("Value"), [=](std::size_t i) { return (*values)[i].value; }},
             {Tr::tr("Time"),
              [=](std::size_t i) { return shownTime((*values)[i].time, (*values)[i].dated); }}},
            values->size()};
}

/// The options of a watch plan, on a tab for each source and one for the upkeep of the model.
class PlanTabs : public QTabWidget
{
public:
    PlanTabs(WatchPlan before, QString workspacePath, const QLineEdit* dataset)
        : m_before(std::move(before)), m_path(std::move(workspacePath)), m_dataset(dataset),
          m_registers(new RegisterTable(m_before.options.value("registers")))
    {
        setObjectName("liveTabs");
        setAccessibleName(Tr::tr("Live input"));
        addFolderTab();
        addBrokerTabs();
        addPlcTabs();
        addPage(Tr::tr("Warnings and retraining"),
                makeColumn({formOf(WatchGroup::Upkeep), freeSpace}));
        setCurrentIndex(m_before.options.contains("topic")       ? 1
                        : m_before.options.contains("registers") ? 3
                                                                 : 0);
    }

    WatchPlan plan() const
    {
        // With the key, a plan that names no source is refused instead of ending the input.
        WatchPlan plan{m_dataset->text().trimmed(), {{"folder", {}}}, m_before.reading};
        for (const SettingsForm* form : findChildren<SettingsForm*>())
            plan.options.insert(form->values());
        if (!m_registers->registers().isEmpty())
            plan.options["registers"] = m_registers->registers();
        plan.reading.remove("time-zone");
        if (plan.options.contains("time-zone"))
            plan.reading["time-zone"] = plan.options.take("time-zone");
        return plan;
    }
    QString password() const { return m_password->text(); }

private:
    SettingsForm* formOf(WatchGroup group) const
    {
        SettingList options = watchOptions(group);
        std::erase_if(options, [](const Setting& option) { return option.key == "registers"; });
        SettingValues values = m_before.options;
        if (group == WatchGroup::Messages) {
            const SettingList reading = readingOptions();
            options.push_back(*std::ranges::find(reading, "time-zone", &Setting::key));
            values.insert(m_before.reading);
        }
        return new SettingsForm(options, {}, values);
    }

    void addPage(const QString& title, QLayout* content)
    {
        content->setContentsMargins(0, 10, 0, 0);
        addTab(makePane(content), title);
    }

    void addFolderTab()
    {
        QPushButton* browse = makeButton(Tr::tr("Choose the folder…"), "browse");
        addPage(Tr::tr("Folder"),
                makeColumn({formOf(WatchGroup::Folder), makeRow({freeSpace, browse}), freeSpace}));
        connect(browse, &QPushButton::clicked, this, [this] {
            if (const QString folder = QFileDialog::getExistingDirectory(this, Tr::tr("Folder"));
                !folder.isEmpty())
                findChild<QLineEdit*>("folder")->setText(folder);
        });
    }

    void addBrokerTabs()
    {
        SettingsForm* broker = formOf(WatchGroup::Broker);
        qobject_cast<QFormLayout*>(broker->layout())
            ->insertRow(1, makeCaption(Tr::tr("Password"), m_password), m_password);
        addPage("MQTT", makeColumn({broker, freeSpace}));
        findChild<QLineEdit*>("mqtt")->setPlaceholderText("mqtt://user@server:1883");

        auto* listen = new PreviewPane(Tr::tr("Listen for messages"), "listen", [this] {
            return [plan = plan(), password = password(), path = m_path](const Progress& progress) {
                WatchPlan byRecipe = plan;
                byRecipe.reading = plan.readingIn(OpenWorkspace(path));
                return previewMessages(byRecipe, 3, progress, password);
            };
        });
        auto* table = new TableView(Tr::tr("What the messages give"), "messagePreview");
        table->setEmptyText(Tr::tr("Listen, to see how the messages are read."));
        SettingsForm* recipe = formOf(WatchGroup::Messages);
        addPage(Tr::tr("Messages"), makeColumn({{makeRow({{recipe, 4}, {table, 5}}), 1}, listen}));
        connect(listen, &PreviewPane::previewed, this, [=](const FeedPreview& preview) {
            table->setContent(previewTable(preview));
            if (!preview.format.isEmpty())
                recipe->showGuesses({{"message-format", preview.format}});
        });
    }

    void addPlcTabs()
    {
        auto* poll = new PreviewPane(Tr::tr("Show the values"), "poll", [this] {
            return [plan = plan()](const Progress&) { return previewRegisters(plan); };
        });
        addPage(
            "Modbus",
            makeColumn({makeRow({{formOf(WatchGroup::Plc), 1}, {formOf(WatchGroup::PlcTests), 1}}),
                        {m_registers, 1},
                        poll}));
        findChild<QLineEdit*>("modbus")->setPlaceholderText("modbus://server:502/1");
        connect(poll, &PreviewPane::previewed, m_registers, &RegisterTable::showValues);
        addPage(
            Tr::tr("Verdicts to the PLC"),
            makeColumn({makeText(Tr::tr("Linegauge then writes into the registers of the PLC named "
                                        "under Modbus. Agree on them with whoever programs it. "
                                        "The workspace must have a PIN."),
                                 "notice"),
                        formOf(WatchGroup::PlcVerdicts), freeSpace}));
    }

    WatchPlan m_before;
    QString m_path;
    const QLineEdit* m_dataset;
    RegisterTable* m_registers;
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
    auto* tabs = new PlanTabs(before, session.path(), dataset);
    dialog->resize(960, 600);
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
    QObject::connect(dialog, &FormDialog::confirmed, dialog, [=] { save(tabs->plan()); });
    if (known != plans.end())
        QObject::connect(dialog->addButton(Tr::tr("End live input"), "endLive"),
                         &QPushButton::clicked, dialog, [=] { save({dataset->text().trimmed()}); });
    openDialog(dialog);
}

} // namespace lg
