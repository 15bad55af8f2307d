#include "ui/import/import_dialog.h"

#include "core/data/plant_time.h"
#include "core/data/station.h"
#include "core/io/recipe_file.h"
#include "ui/file_actions.h"
#include "ui/import/import_preview.h"
#include "ui/kit/option_words.h"

#include <QDir>
#include <QFileDialog>
#include <QFormLayout>
#include <QStandardPaths>

namespace lg {

ImportDialog::ImportDialog(Session& session, const QStringList& files, QWidget* parent)
    : QDialog(parent), m_session(session), m_files(files)
{
    setWindowTitle(files.size() == 1 ? tr("Import %1").arg(QFileInfo(files.first()).fileName())
                                     : tr("Import %1 files").arg(files.size()));
    resize(1120, 650);
    const QString stem = Source{files.size() == 1 ? QDir::cleanPath(files.first())
                                                  : QFileInfo(files.first()).absolutePath()}
                             .stem();
    m_dataset->setEditable(true);
    m_dataset->setMaximumWidth(QWIDGETSIZE_MAX);
    m_dataset->setInsertPolicy(QComboBox::NoInsert);
    m_dataset->setCompleter(nullptr);
    m_dataset->setToolTip(plainToolTip(tr("A new name starts a dataset. An existing one is added "
                                          "to, with the choices made for it last time.")));
    // Real data does not belong in the demo.
    const bool simulated = std::ranges::any_of(session.board()->datasets, &Dataset::simulated);
    for (const Dataset& dataset : simulated ? std::vector<Dataset>() : session.board()->datasets) {
        if (!dataset.retired)
            m_dataset->addItem(dataset.title());
    }
    m_dataset->setCurrentText(stem);
    const QDir documents(QStandardPaths::writableLocation(QStandardPaths::DocumentsLocation));
    m_workspace->setText(
        session.isOpen() && !simulated
            ? session.path()
            : (documents.exists() ? documents : QDir::home()).filePath(stem + ".linegauge"));

    QPushButton* browse = makeButton(tr("Choose…"), "browse");

    auto* target = new QFormLayout;
    target->addRow(makeCaption(tr("Workspace"), m_workspace), makeRow({{m_workspace, 1}, browse}));
    target->addRow(makeCaption(tr("Dataset"), m_dataset), m_dataset);
    m_formArea->setWidgetResizable(true);
    m_formArea->setFrameShape(QFrame::NoFrame);
    m_formArea->setFocusPolicy(Qt::NoFocus);
    m_notes->setObjectName("importNotes");
    m_notes->setAccessibleName(tr("Import report"));
    m_notes->setReadOnly(true);
    m_notes->setTabChangesFocus(true);
    m_notes->setFixedHeight(84);
    m_problem->setObjectName("importProblem");
    m_problem->hide();
    m_progress->hide();
    m_progress->setAccessibleName(tr("Progress"));
    m_import->setEnabled(false);
    m_import->setDefault(true);
    m_plotCard = makeCard(makeColumn({makeRow({freeSpace, m_signal}), {m_plot, 1}}));
    QPushButton* load = makeButton(tr("Load a recipe…"), "loadRecipe");
    QPushButton* save = makeButton(tr("Save as a recipe…"), "saveRecipe");
    QBoxLayout* result =
        makeColumn({m_problem, m_headline, {m_table, 1}, {m_plotCard, 1}, {m_rivals, 2}, m_notes});
    setLayout(makeColumn({{makeSplit(makeColumn({target,
                                                 makeLabel(tr("How to read it"), "heading"),
                                                 {m_formArea, 1},
                                                 makeRow({load, save, freeSpace})}),
                                     result, 470),
                           1},
                          makeRow({{m_progress, 1}, freeSpace, m_close, m_import})}));
    layout()->setContentsMargins(12, 12, 12, 12);
    buildForm({}, {}, {});

    m_delay.setSingleShot(true);
    m_delay.setInterval(200);
    connect(&m_delay, &QTimer::timeout, this, &ImportDialog::preview);
    connect(browse, &QPushButton::clicked, this, [this] {
        if (const QString path =
                askWhereToSave(this, tr("Workspace"), m_workspace->text(), workspaceFilter(), true);
            !path.isEmpty())
            m_workspace->setText(path);
    });
    connect(load, &QPushButton::clicked, this, &ImportDialog::askAndLoadRecipe);
    connect(save, &QPushButton::clicked, this, &ImportDialog::askAndSaveRecipe);
    connect(m_rivals, &RivalCards::chosen, this, [this](const SettingValues& options) {
        SettingValues reading = m_form->values();
        reading.insert(options);
        readWith(reading);
    });
    connect(m_dataset, &QComboBox::activated, this, &ImportDialog::loadRecipe);
    connect(m_signal, &QComboBox::currentIndexChanged, this, &ImportDialog::plotSignal);
    connect(m_import, &QPushButton::clicked, this, &ImportDialog::startImport);
    connect(m_close, &QPushButton::clicked, this, &ImportDialog::reject);
    connect(&m_importJob, &Job::progressed, this,
            [this](double fraction) { m_progress->setValue(int(100 * fraction)); });
    connect(&m_importJob, &Job::runningChanged, this, [this](bool running) {
        m_progress->setVisible(running);
        m_import->setEnabled(!running);
        m_formArea->setEnabled(!running);
    });
    for (Job* job : {&m_recipeJob, &m_previewJob, &m_importJob})
        connect(job, &Job::failed, this,
                [this](const QString& message) { showText(m_problem, message); });
    preview();
    if (m_dataset->findText(stem) >= 0)
        loadRecipe();
}

void ImportDialog::reject()
{
    if (m_importJob.isRunning())
        m_importJob.cancel();
    else
        QDialog::reject();
}

void ImportDialog::buildForm(const QStringList& columns, const QStringList& sheets,
                             const SettingValues& values)
{
    SettingList options = readingOptions();
    for (Setting& option : options) {
        if (option.type == Setting::Type::Signal)
            option.choices = {"none"};
        if (option.key == "sheet")
            option = Setting::choice(option.key, option.title, option.help,
                                     QStringList{"auto"} + sheets);
    }
    std::erase_if(options,
                  [&](const Setting& option) { return option.key == "sheet" && sheets.isEmpty(); });
    std::stable_partition(options.begin(), options.end(),
                          [](const Setting& option) { return option.key == "sheet"; });
    m_form = new SettingsForm(options, columns, values);
    m_form->setContentsMargins(0, 0, 8, 0);
    m_offered = columns + sheets;
    m_formArea->setWidget(m_form);
    connect(m_form, &SettingsForm::edited, this, [this] {
        m_import->setEnabled(false);
        m_delay.start();
    });
}

void ImportDialog::loadRecipe()
{
    m_session.read(
        m_recipeJob,
        [dataset = m_dataset->currentText()](Workspace& workspace, const Progress&) {
            return recipeFor(workspace, dataset);
        },
        [this](const SettingValues& recipe) { readWith(recipe); });
}

void ImportDialog::askAndLoadRecipe()
{
    const QString path =
        QFileDialog::getOpenFileName(this, tr("Load a recipe"), {}, tr("Recipes (*.recipe)"));
    if (!path.isEmpty())
        m_recipeJob.start([path](const Progress&) { return lg::loadRecipe(path); },
                          [this](const SettingValues& recipe) { readWith(recipe); });
}

void ImportDialog::askAndSaveRecipe()
{
    const QString path =
        askWhereToSave(this, tr("Save as a recipe"), m_dataset->currentText() + ".recipe",
                       tr("Recipes (*.recipe)"));
    if (!path.isEmpty())
        m_recipeJob.start(
            [path, reading = m_form->values()](const Progress&) {
                saveRecipe(reading, path);
                return path;
            },
            [this](const QString& saved) {
                Q_EMIT m_session.informed(tr("Saved %1.").arg(saved));
            });
}

void ImportDialog::readWith(const SettingValues& reading)
{
    m_offered = {QString()};
    previewWith(reading);
}

void ImportDialog::preview()
{
    previewWith(m_form->values());
}

void ImportDialog::previewWith(const SettingValues& reading)
{
    const auto& datasets = m_session.board()->datasets;
    const auto existing = std::ranges::find(datasets, m_dataset->currentText(), &Dataset::title);
    ImportOptions options{reading};
    if (existing != datasets.end())
        suitTo(*existing, options);
    m_previewJob.start(
        [files = m_files, options](const Progress& progress) {
            return previewImport(files, options, progress);
        },
        [this, reading, isNew = existing == datasets.end()](const ImportPreview& shown) {
            // Clocks in a plant show its time. A dataset that exists stays as it was read.
            if (const QTimeZone zone =
                    m_session.isOpen() ? shownZone() : QTimeZone::systemTimeZone();
                shown.report.assumedUtc && isNew && reading.value("time-zone").isEmpty() &&
                zone.isValid() && (zone.hasDaylightTime() || offsetAt(secondsNow(), zone) != 0) &&
                !std::exchange(m_zoneWasOffered, true)) {
                SettingValues local = reading;
                local["time-zone"] = zone.id();
                return readWith(local);
            }
            if (shown.report.columns + shown.report.sheets != m_offered)
                buildForm(shown.report.columns, shown.report.sheets, reading);
            showPreview(shown);
        });
}

void ImportDialog::showPreview(const ImportPreview& shown)
{
    m_form->showGuesses(shown.report.understood);
    m_form->highlight(shown.openOption);
    if (QWidget* editor =
            shown.openOption.isEmpty() ? nullptr : m_form->findChild<QWidget*>(shown.openOption))
        m_formArea->ensureWidgetVisible(editor);
    showText(m_problem, withFieldNames(shown.problem));
    m_import->setEnabled(shown.problem.isEmpty());
    m_headline->setText(shown.problem.isEmpty()
                            ? tr("Preview of the first rows. %1").arg(shown.report.headline())
                            : QString());
    m_notes->setPlainText(withFieldNames(shown.report.notes().join('\n')));
    m_notes->setVisible(!shown.report.notes().isEmpty());
    m_table->setContent(previewTable(shown));
    m_rivals->setRivals(shown.rivals);
    m_table->setVisible(shown.rivals.empty());
    m_plotCard->setVisible(shown.rivals.empty());
    QList<std::pair<QString, QVariant>> names;
    for (const Signal& signal : shown.report.signals)
        names.emplace_back(signal.name, signal.name);
    fillCombo(m_signal, names);
    m_signal->setVisible(names.size() > 1);
    m_parts = shown.parts;
    m_dated = shown.report.dated && shown.report.kind == DataKind::History;
    plotSignal();
}

void ImportDialog::plotSignal()
{
    m_plot->setContent(previewPlot(*m_parts, m_signal->currentText(), m_dated));
}

void ImportDialog::startImport()
{
    m_problem->hide();
    const ImportRequest request{
        {}, m_dataset->currentText().trimmed(), m_form->values(), m_session.person()};
    const QString path = m_workspace->text();
    m_importJob.start([path, request](const Progress&) { return changesRecipe(path, request); },
                      [this, path, request](bool changes) {
                          // The PIN that the session asks for is that of its own workspace.
                          if (changes && QFileInfo(path).absoluteFilePath() == m_session.path())
                              m_session.asEngineer(this,
                                                   [=, this] { runImport(path, request, true); });
                          else
                              runImport(path, request, false);
                      });
}

void ImportDialog::runImport(const QString& path, const ImportRequest& request, bool engineer)
{
    m_importJob.start(
        [path, files = m_files, request, engineer](const Progress& progress) {
            ImportRequest whole = request;
            whole.sources = sourcesIn(files);
            whole.engineer = engineer;
            return importFiles(path, whole, progress);
        },
        [this](const ImportOutcome& outcome) { showOutcome(outcome); });
}

void ImportDialog::showOutcome(const ImportOutcome& outcome)
{
    m_session.open(m_workspace->text(), {outcome.datasets.first()});
    Q_EMIT m_session.informed(outcome.summary());
    if (outcome.report.notes().isEmpty())
        return accept();
    m_headline->setText(outcome.summary() + '\n' + outcome.report.headline());
    m_notes->setPlainText(withFieldNames(outcome.report.notes().join('\n')));
    m_notes->setFixedHeight(180);
    m_notes->show();
    m_formArea->setEnabled(false);
    m_import->hide();
    m_close->setText(tr("Done"));
    m_close->setDefault(true);
}

} // namespace lg
