#pragma once

#include "core/detectors/detector.h"
#include "core/workflow/models/training.h"
#include "ui/kit/settings_form.h"
#include "ui/kit/widgets.h"
#include "ui/models/period_picker.h"
#include "ui/session.h"

#include <QDialog>
#include <QProgressBar>
#include <QScrollArea>

namespace lg {

/// Asks for a name, a detector and its settings, and trains with progress and Cancel.
class TrainDialog : public QDialog
{
    Q_OBJECT

public:
    TrainDialog(Session& session, QWidget* parent);

    void reject() override;

private:
    void showDetector();
    TrainRequest request() const;
    void train();

    Session& m_session;
    Dataset m_dataset;
    std::vector<DetectorSpec> m_detectors;
    QLineEdit* m_name = makeField({}, "modelName");
    QComboBox* m_detector = makeCombo({}, "detector");
    QComboBox* m_product = makeCombo({}, "trainProduct");
    QLabel* m_suits = makeText({}, "muted");
    QScrollArea* m_formArea = new QScrollArea;
    SettingsForm* m_form = nullptr;
    PeriodPicker* m_periods = nullptr;
    QLabel* m_problem = makeText({}, "error");
    QProgressBar* m_progress = new QProgressBar;
    QPushButton* m_train = makeButton(tr("Train"), "train", "primary");
    Job m_job;
};

} // namespace lg
