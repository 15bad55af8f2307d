#include "ui/models/train_dialog.h"

#include "core/detectors/registry.h"
#include "core/workflow/models/serving.h"
#include "ui/models/renew_dialogs.h"

#include <QFormLayout>

namespace lg {

TrainDialog::TrainDialog(Session& session, QWidget* parent)
    : QDialog(parent), m_session(session), m_dataset(session.board()->dataset),
      m_detectors(detectorsFor(m_dataset.kind))
{
    const Board& board = *session.board();
    setWindowTitle(tr("Train a model on %1").arg(m_dataset.title()));
    const ModelInfo* last = board.judge.model && board.judge.model->info().dataset == m_dataset.name
                                ? &board.judge.model->info()
                                : nullptr;
    m_name->setText(last ? last->name : QString(m_dataset.title()).remove('@'));
    m_name->setToolTip(
        plainToolTip(tr("Under a name that is in use, training adds a version. You see it beside "
                        "the one in service before it takes that one's place.")));
    for (const DetectorSpec& spec : m_detectors)
        m_detector->addItem(spec.name);
    m_detector->setCurrentText(last ? last->detector : QString());
    m_product->addItem(tr("All products"), QString());
    for (const QString& product : board.products())
        m_product->addItem(product, product);
    m_product->setCurrentIndex(
        std::max(0, m_product->findData(last ? last->product() : QString())));

    auto* form = new QFormLayout;
    form->addRow(makeCaption(tr("Name"), m_name), m_name);
    form->addRow(makeCaption(tr("Product type"), m_product), m_product);
    form->setRowVisible(m_product, board.products().size() > 1);
    form->addRow(makeCaption(tr("Detector"), m_detector), m_detector);
    m_formArea->setWidgetResizable(true);
    m_formArea->setFrameShape(QFrame::NoFrame);
    m_formArea->setFocusPolicy(Qt::NoFocus);
    m_problem->setObjectName("trainProblem");
    m_problem->hide();
    m_progress->hide();
    m_progress->setAccessibleName(tr("Progress"));
    m_train->setDefault(true);
    QPushButton* cancel = makeButton(tr("Cancel"), "cancelTraining");
    QBoxLayout* choices =
        makeColumn({form, m_suits, makeLabel(tr("Settings"), "heading"), {m_formArea, 1}});
    if (const auto history = session.boardAs<HistoryBoard>())
        m_periods = new PeriodPicker(session.path(), history,
                                     last ? requestOf(*last).periods : std::vector<Stretch>());
    setLayout(makeColumn(
        {{m_periods ? makeSplit(choices, makeColumn({m_periods}), 440) : makePane(choices), 1},
         m_problem,
         makeRow({{m_progress, 4}, freeSpace, cancel, m_train})}));
    layout()->setContentsMargins(14, 14, 14, 12);
    resize(m_periods ? QSize(1180, 620) : QSize(520, 440));
    showDetector();

    connect(m_detector, &QComboBox::currentIndexChanged, this, &TrainDialog::showDetector);
    connect(m_train, &QPushButton::clicked, this, &TrainDialog::train);
    connect(cancel, &QPushButton::clicked, this, &TrainDialog::reject);
    connect(&m_job, &Job::failed, this,
            [this](const QString& message) { showText(m_problem, message); });
    connect(&m_job, &Job::progressed, this, [this](double fraction, const QString& step) {
        m_progress->setValue(int(100 * fraction));
        m_progress->setFormat(step + " %p%");
    });
    connect(&m_job, &Job::runningChanged, this, [this](bool running) {
        m_progress->setVisible(running);
        m_train->setEnabled(!running);
    });
}

void TrainDialog::reject()
{
    if (m_job.isRunning())
        m_job.cancel();
    else
        QDialog::reject();
}

void TrainDialog::showDetector()
{
    const DetectorSpec& spec = m_detectors[m_detector->currentIndex()];
    const ModelInfo* last = m_session.board()->catalog.current(m_name->text());
    m_suits->setText(spec.suits);
    SettingValues values = last && last->detector == spec.name ? last->settings : SettingValues();
    // What the user has said about the data holds for any detector.
    for (const char* key : {"target", "inputs", "when"}) {
        if (m_form && m_form->values().contains(key))
            values[key] = m_form->values()[key];
    }
    m_form = new SettingsForm(spec.settings, namesOf(m_dataset.signals), values);
    m_formArea->setWidget(m_form);
    if (m_periods) {
        const auto preview = [this] {
            m_periods->preview(m_detector->currentText(), m_form->values());
        };
        connect(m_form, &SettingsForm::edited, this, preview);
        preview();
    }
}

TrainRequest TrainDialog::request() const
{
    return {.dataset = m_dataset.name,
            .model = m_name->text().trimmed(),
            .detector = m_detector->currentText(),
            .settings = m_form->values(),
            .product = m_product->currentData().toString(),
            .periods = m_periods ? m_periods->periods() : std::vector<Stretch>(),
            .person = m_session.person()};
}

void TrainDialog::train()
{
    m_problem->hide();
    m_job.start(
        [path = m_session.path(), wanted = request()](const Progress& progress) {
            OpenWorkspace workspace(path);
            const Candidate candidate = fitCandidate(workspace, wanted, progress);
            QStringList warnings = candidate.warnings;
            if (candidate.wantsCosts())
                warnings << tr("There are labels enough now for costs to set the threshold. Enter "
                               "them on the Threshold page.");
            return std::pair(storeWithoutReplacing(workspace, candidate, wanted.person), warnings);
        },
        [this](const std::pair<ModelInfo, QStringList>& trained) {
            const ModelInfo& model = trained.first;

            Q_EMIT m_session.informed(tr("%1 is trained.").arg(model.title()));
            if (!trained.second.isEmpty())
                Q_EMIT m_session.failed(trained.second.join('\n'));
            // The factory stage is something to look over before the model is trusted.
            if (model.detector == "hybrid")
                Q_EMIT m_session.pageRequested(PageId::Models);
            accept();
            offerTrained(m_session, parentWidget(), model);
        });
}

} // namespace lg
