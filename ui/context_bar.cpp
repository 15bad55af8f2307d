#include "ui/context_bar.h"

#include <QSettings>

namespace lg {

ContextBar::ContextBar(Session& session) : m_session(session)
{
    setProperty("role", "bar");
    m_person->setEditable(true);
    m_person->setMinimumWidth(170);
    m_person->setInsertPolicy(QComboBox::NoInsert);
    m_person->setCompleter(nullptr);
    m_person->lineEdit()->setPlaceholderText(tr("Your name"));
    m_person->addItems(QSettings().value("people").toStringList());
    m_person->setCurrentText(session.person());
    setLayout(makeRow({makeCaption(tr("Data"), m_dataset), m_dataset,
                       makeCaption(tr("Model"), m_model), m_model, m_train, m_simulated, freeSpace,
                       makeCaption(tr("Name"), m_person), m_person}));
    layout()->setContentsMargins(12, 6, 10, 6);

    connect(m_dataset, &QComboBox::activated, this,
            [this] { m_session.choose({m_dataset->currentData().toString()}); });
    connect(m_model, &QComboBox::activated, this, [this] {
        m_session.choose({m_session.choice().dataset, m_model->currentData().toString()});
    });
    connect(m_train, &QPushButton::clicked, &session, &Session::trainRequested);
    connect(m_person, &QComboBox::currentTextChanged, &session, &Session::setPerson);
    connect(m_person->lineEdit(), &QLineEdit::editingFinished, this, [this] {
        QStringList people = QSettings().value("people").toStringList();
        if (!m_session.person().isEmpty() && !people.contains(m_session.person())) {
            m_person->addItem(m_session.person());
            QSettings().setValue("people", people << m_session.person());
        }
    });
    connect(m_person, &QComboBox::activated, this, &ContextBar::personEntered);
    connect(m_person->lineEdit(), &QLineEdit::returnPressed, this, &ContextBar::personEntered);
    connect(&session, &Session::personNeeded, this, [this] {
        m_person->setFocus();
        m_person->lineEdit()->selectAll();
    });
    connect(&session, &Session::personChanged, this, [this] {
        if (m_person->currentText().trimmed() != m_session.person())
            m_person->setCurrentText(m_session.person());
    });
    connect(&session, &Session::changed, this, &ContextBar::refresh);
    connect(&session, &Session::failed, this, &ContextBar::refresh);
}

void ContextBar::refresh()
{
    const Board& board = *m_session.board();
    QList<std::pair<QString, QVariant>> datasets;
    for (const Dataset& dataset : board.datasets) {
        if (!dataset.retired || dataset.name == board.dataset.name)
            datasets.emplace_back(dataset.title(), dataset.name);
    }
    fillCombo(m_dataset, datasets);
    m_dataset->setCurrentIndex(m_dataset->findData(board.dataset.name));

    const auto titleOfModel = [&](const ModelInfo& model) {
        QString title = model.product().isEmpty()
                            ? model.title()
                            : tr("%1 for %2").arg(model.title(), model.product());
        if (model.dataset == board.dataset.name)
            return title;
        return tr("%1, trained on %2")
            .arg(title, std::ranges::find(board.datasets, model.dataset, &Dataset::name)->title());
    };
    const ModelInfo* inService = board.catalog.leadingModel(board.dataset.name);
    QList<std::pair<QString, QVariant>> models{
        {inService ? tr("%1, in service").arg(titleOfModel(*inService)) : tr("None in service"),
         QString()}};
    for (const ModelInfo& model : board.catalog.models) {
        const bool current = board.catalog.current(model.name) == &model && !model.retired;
        const bool serves = board.catalog.holderOf({board.dataset.name, model.product()}) == &model;
        const QString key =
            current && m_session.choice().model != model.key() ? model.name : model.key();
        if (fits(model, board.dataset) &&
            (((current || serves) && &model != inService) || key == m_session.choice().model))
            models.emplace_back(titleOfModel(model), key);
    }
    fillCombo(m_model, models);
    m_model->setCurrentIndex(std::max(0, m_model->findData(m_session.choice().model)));
    m_train->setVisible(!board.isEmpty() && !inService);
    m_simulated->setVisible(board.dataset.simulated);
}

} // namespace lg
