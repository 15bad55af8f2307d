#pragma once

#include "ui/kit/job.h"
#include "ui/kit/widgets.h"

#include <QDialog>

class QFormLayout;

namespace lg {

/// A dialog with a few words of explanation, some fields and one main action, whose work runs in
/// the background. It stays open, with the cause, if that work fails.
class FormDialog : public QDialog
{
    Q_OBJECT
public:
    FormDialog(QWidget* parent, const QString& title, const QString& text, const QString& action);

    void addField(const QString& title, QWidget* field);
    /// A path, with a button that fills in what `browse` returns unless that is empty.
    void addPathField(const QString& title, QLineEdit* field,
                      const std::function<QString()>& browse);
    void addContent(QWidget* content, int stretch = 0);
    /// A further button, at the left end of the row.
    QPushButton* addButton(const QString& text, const char* name);
    /// With no text there is no such button.
    void setCancelText(const QString& text)
    {
        m_cancel->setText(text);
        m_cancel->setVisible(!text.isEmpty());
    }

    /// As Job::start(); the dialog closes once `done` has been called.
    template <typename Work, typename Done>
    void finishWith(Work work, Done done)
    {
        m_problem->hide();
        m_job.start(work, [this, done](auto result) {
            accept();
            done(std::move(result));
        });
    }
    void reject() override;

Q_SIGNALS:
    void confirmed();

private:
    QBoxLayout* m_content;
    QFormLayout* m_form;
    QBoxLayout* m_buttons;
    QLabel* m_problem = makeText({}, "error");
    QPushButton* m_cancel = makeButton(tr("Cancel"), "dialogCancel");
    Job m_job;
};

/// Shows the dialog over its parent, and deletes it once it is closed.
void openDialog(QDialog* dialog);
/// A field that shows dots for what is typed.
QLineEdit* makeSecretField(const QString& placeholder, const char* name);

} // namespace lg
