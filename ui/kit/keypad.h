#pragma once

#include <QFrame>
#include <QLineEdit>
#include <QPointer>

class QPushButton;

namespace lg {

/// A keyboard on the screen, which types into one field. It never takes the focus.
class Keypad : public QFrame
{
    Q_OBJECT
public:
    /// It becomes part of the field's window: below a dialog's content, or over a main window.
    explicit Keypad(QLineEdit* field);
    QLineEdit* field() const { return m_field; }

private:
    QPushButton* makeKey(const QString& text, const QString& name,
                         const std::function<void()>& act);
    void relabel();
    void send(int key, const QString& text = {});

    QPointer<QLineEdit> m_field;
    QList<QPushButton*> m_letters;
    bool m_upper = false;
    bool m_accents = false;
};

/// While it is on, a tap on any text field brings up a Keypad, as does the focus on one for a PIN.
class TouchTyping : public QObject
{
    Q_OBJECT
public:
    TouchTyping();

    /// The user's last choice; before that, whether the computer has a touch screen.
    bool isOn() const { return m_on; }
    void setOn(bool on);

protected:
    bool eventFilter(QObject* watched, QEvent* event) override;

private:
    void offerFor(QLineEdit* field);

    bool m_on;
    QPointer<Keypad> m_keypad;
};

} // namespace lg
