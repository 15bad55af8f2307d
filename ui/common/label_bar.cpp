#include "ui/common/label_bar.h"

#include "core/workflow/records/labelling.h"

#include <QShortcut>

namespace lg {

LabelBar::LabelBar(Session& session) : m_session(session)
{
    m_faultCode->setEditable(true);
    m_faultCode->setInsertPolicy(QComboBox::NoInsert);
    m_faultCode->setMinimumWidth(150);
    m_faultCode->lineEdit()->setPlaceholderText(tr("Fault code (F)"));
    QBoxLayout* row = makeRow({m_faultCode, {m_note, 1}});
    const auto onKey = [this](Qt::Key key, const std::function<void()>& action) {
        auto* shortcut = new QShortcut(key, this, this, action);
        shortcut->setAutoRepeat(false);
    };
    for (const auto& pair : {std::pair(Quality::Good, Qt::Key_G),
                             {Quality::Bad, Qt::Key_B},
                             {Quality::Unsure, Qt::Key_U}}) {
        const Quality quality = pair.first;
        QPushButton* button = makeButton(
            QString("%1 (%2)").arg(titleOf(quality), QKeySequence(pair.second).toString()),
            wordOf(quality).key);
        button->setMinimumSize(100, 34);
        button->setFocusPolicy(Qt::TabFocus);
        connect(button, &QPushButton::clicked, this, [this, quality] { record(quality); });
        onKey(pair.second, [this, quality] { record(quality); });
        row->addWidget(m_buttons.emplace_back(button));
    }
    setLayout(row);
    onKey(Qt::Key_F, [this] { m_faultCode->setFocus(); });
    onKey(Qt::Key_N, [this] { m_note->setFocus(); });
    // Enter leaves the field, so that the letters are keys again.
    for (QLineEdit* field : {m_faultCode->lineEdit(), m_note})
        connect(field, &QLineEdit::returnPressed, this, [this] { m_buttons[1]->setFocus(); });
    setSubject({});
}

void LabelBar::setSubject(const std::optional<Subject>& subject, const QString& title,
                          Origin origin)
{
    const bool same = subject && m_subject && subject->key() == m_subject->key();
    m_subject = subject;
    m_companions.clear();
    m_title = title;
    m_origin = origin;
    for (QPushButton* button : m_buttons)
        button->setEnabled(subject.has_value());
    if (!subject || same)
        return;
    const LabelBook& labels = *m_session.board()->labels;
    const Opinions* opinions = labels.find(subject->key());
    const Label* own = opinions ? opinions->by(m_session.person()) : nullptr;
    m_offered.clear();
    m_faultCode->clear();
    m_faultCode->addItems(m_session.board()->faultCodes());
    m_faultCode->setCurrentText(own ? own->faultCode : QString());
    m_note->setText(own ? own->note : QString());
}

void LabelBar::offerFault(const QString& code)
{
    if (m_faultCode->currentText() == m_offered)
        m_faultCode->setCurrentText(m_offered = code);
}

void LabelBar::record(Quality quality)
{
    if (!m_subject || !m_session.requirePerson())
        return;
    // Only "bad" agrees with the model's guess.
    const bool guessed = quality != Quality::Bad && m_faultCode->currentText() == m_offered;
    const QString faultCode =
        quality == Quality::Good || guessed ? QString() : m_faultCode->currentText().trimmed();
    const Label label{*m_subject, quality,    faultCode,           m_note->text().trimmed(),
                      m_origin,   m_settling, {m_session.person()}};
    const QString dataset = m_session.board()->dataset.name;
    std::vector<Label> labels(1 + m_companions.size(), label);
    for (std::size_t i = 0; i < m_companions.size(); ++i)
        labels[i + 1].subject = m_companions[i];
    // Filled in when the labels are written: the board may not show those before them yet.
    const auto before = std::make_shared<std::vector<Label>>();
    m_session.write(
        {m_companions.empty() ? tr("%1 is labelled \"%2\".").arg(m_title, titleOf(quality))
                              : tr("%1 units are labelled \"%2\".")
                                    .arg(shownCount(double(labels.size())), titleOf(quality)),
         [=](Workspace& workspace) { *before = recordLabels(workspace, dataset, labels); },
         [=](Workspace& workspace) { recordLabels(workspace, dataset, *before); }, m_subject});
    Q_EMIT labelled();
}

} // namespace lg
