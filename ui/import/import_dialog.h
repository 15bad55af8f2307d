#pragma once

#include "core/workflow/plant/importing.h"
#include "ui/charts/plot.h"
#include "ui/import/rival_cards.h"
#include "ui/kit/settings_form.h"
#include "ui/kit/table_view.h"
#include "ui/kit/widgets.h"
#include "ui/session.h"

#include <QDialog>
#include <QPlainTextEdit>
#include <QProgressBar>
#include <QScrollArea>

namespace lg {

/// Shows how files are understood, lets every guess be changed, imports them, and reports on it.
class ImportDialog : public QDialog
{
    Q_OBJECT

public:
    ImportDialog(Session& session, const QStringList& files, QWidget* parent);

    void reject() override;

private:
    void buildForm(const QStringList& columns, const QStringList& sheets,
                   const SettingValues& values);
    void loadRecipe();
    void askAndLoadRecipe();
    void askAndSaveRecipe();
    /// Puts these options into the form, and previews them.
    void readWith(const SettingValues& reading);
    void preview();
    void previewWith(const SettingValues& reading);
    void showPreview(const ImportPreview& shown);
    void plotSignal();
    void startImport();
    void runImport(const QString& path, const ImportRequest& request, bool engineer);
    void showOutcome(const ImportOutcome& outcome);

    Session& m_session;
    QStringList m_files;
    QLineEdit* m_workspace = makeField(tr("Workspace file"), "workspacePath");
    QComboBox* m_dataset = makeCombo({}, "importDataset");
    QScrollArea* m_formArea = new QScrollArea;
    SettingsForm* m_form = nullptr;
    QStringList m_offered; ///< The columns and sheets that the form was built for.
    QLabel* m_problem = makeText({}, "error");
    QLabel* m_headline = makeText({}, "heading");
    TableView* m_table = new TableView(tr("Preview"), "previewTable");
    QComboBox* m_signal = makeCombo(tr("Signal"), "previewSignal");
    Plot* m_plot = new Plot(tr("Preview"), "previewPlot");
    QFrame* m_plotCard = nullptr;
    RivalCards* m_rivals = new RivalCards;
    QPlainTextEdit* m_notes = new QPlainTextEdit;
    QProgressBar* m_progress = new QProgressBar;
    QPushButton* m_import = makeButton(tr("Import"), "import", "primary");
    QPushButton* m_close = makeButton(tr("Cancel"), "close");

    QTimer m_delay;
    Job m_recipeJob;
    Job m_previewJob;
    Job m_importJob;
    std::shared_ptr<const std::vector<ImportedPart>> m_parts;
    bool m_dated = false;
    bool m_zoneWasOffered = false;
};

} // namespace lg
