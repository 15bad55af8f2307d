#include "ui/kit/form_dialog.h"

#include <QFormLayout>
#include <QProgressBar>

namespace lg {

FormDialog::FormDialog(QWidget* parent, const QString& title, const QString& text,
                       const QString& action)
    : QDialog(parent), m_form(new QFormLayout)
{
    setWindowTitle(title);
    setMinimumWidth(560);
    QPushButton* confirm = makeButton(action, "dialogConfirm", "primary");
    confirm->setDefault(true);
    auto* progress = new QProgressBar;
    progress->setAccessibleName(tr("Progress"));
    progress->hide();
    m_problem->setObjectName("dialogProblem");
    m_problem->hide();
    m_content = makeColumn({makeText(text), m_form});
    m_content->setSpacing(12);
    m_buttons = makeRow({{progress, 4}, freeSpace, m_cancel, confirm});
    setLayout(makeColumn({{m_content, 1}, m_problem, m_buttons}));
    layout()->setContentsMargins(16, 16, 16, 14);
    layout()->setSpacing(12);

    connect(confirm, &QPushButton::clicked, this, &FormDialog::confirmed);
    connect(m_cancel, &QPushButton::clicked, this, &FormDialog::reject);
    connect(&m_job, &Job::failed, this, [this](const QString& message) {
        showText(m_problem, message);
        resize(width(), std::max(height(), heightForWidth(width())));
    });
    connect(&m_job, &Job::progressed, this, [progress](double fraction) {
        progress->setValue(int(100 * fraction));
        progress->show();
    });
    connect(&m_job, &Job::runningChanged, this, [confirm, progress](bool running) {
        confirm->setEnabled(!running);
        progress->hide();
    });
}

void FormDialog::addField(const QString& title, QWidget* field)
{
    m_form->addRow(makeCaption(title, field), field);
}

void FormDialog::addPathField(const QString& title, QLineEdit* field,
                              const std::function<QString()>& browse)
{
    QPushButton* choose = makeButton(tr("Choose…"), "browse");
    m_form->addRow(makeCaption(title, field), makeRow({{field, 1}, choose}));
    connect(choose, &QPushButton::clicked, field, [field, browse] {
        if (const QString path = browse(); !path.isEmpty())
            field->setText(path);
    });
}

void FormDialog::addContent(QWidget* content, int stretch)
{
    m_content->addWidget(content, stretch);
}

QPushButton* FormDialog::addButton(const QString& text, const char* name)
{
    QPushButton* button = makeButton(text, name);
    m_buttons->insertWidget(0, button);
    return button;
}

void FormDialog::reject()
{
    if (m_job.isRunning())
        m_job.cancel();
    else
        QDialog::reject();
}

void openDialog(QDialog* dialog)
{
    dialog->setAttribute(Qt::WA_DeleteOnClose);
    orderTabs(dialog);
    dialog->open();
}

QLineEdit* makeSecretField(const QString& placeholder, const char* name)
{
    QLineEdit* field = makeField(placeholder, name);
    field->setEchoMode(QLineEdit::Password);
    return field;
}

} // namespace lg
