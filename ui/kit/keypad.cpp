#include "ui/kit/keypad.h"

#include "ui/kit/widgets.h"

#include <QApplication>
#include <QDialog>
#include <QInputDevice>
#include <QKeyEvent>
#include <QSettings>

namespace lg {
namespace {

constexpr int keysPerRow = 10;
constexpr QStringView plainKeys = u"1234567890qwertyuiopasdfghjkl-zxcvbnm,./";
constexpr QStringView accentKeys = u"1234567890äöüßáéíóúñàèìòùç_:;+()#%&*=?!'";

} // namespace

Keypad::Keypad(QLineEdit* field) : QFrame(field->window()), m_field(field)
{
    setObjectName("keypad");
    setProperty("role", "keypad");
    const auto toggle = [this](bool& state) {
        return [this, &state] {
            state = !state;
            relabel();
        };
    };
    const auto enter = [this] {
        hide();
        send(Qt::Key_Return);
    };
    auto* grid = new QGridLayout(this);
    grid->setSpacing(4);
    grid->setContentsMargins(6, 6, 6, 6);
    for (int i = 0; i < plainKeys.size(); ++i) {
        m_letters << makeKey({}, {}, [this, i] { send(0, m_letters[i]->accessibleName()); });
        m_letters.last()->setObjectName("key" + QString(plainKeys[i]));
        grid->addWidget(m_letters.last(), i / keysPerRow, i % keysPerRow);
    }
    grid->addWidget(makeKey("←", tr("Delete the last letter"), [this] { send(Qt::Key_Backspace); }),
                    0, keysPerRow);
    grid->addWidget(makeKey("▼", tr("Close"), [this] { hide(); }), 0, keysPerRow + 1);
    grid->addWidget(makeKey("Aa", tr("Capital letters"), toggle(m_upper)), 1, keysPerRow);
    grid->addWidget(makeKey("äé", tr("More letters"), toggle(m_accents)), 1, keysPerRow + 1);
    grid->addWidget(makeKey(tr("Space"), {}, [this] { send(Qt::Key_Space, " "); }), 2, keysPerRow,
                    1, 2);
    QPushButton* confirm = makeKey("OK", {}, enter);
    confirm->setProperty("role", "primary");
    confirm->setObjectName("keyOk");
    grid->addWidget(confirm, 3, keysPerRow, 1, 2);
    relabel();

    QWidget* top = parentWidget();
    if (qobject_cast<QDialog*>(top) && top->layout()) {
        top->layout()->addWidget(this);
        return;
    }
    resize(std::min(760, top->width()), sizeHint().height());
    const int fieldTop = field->mapTo(top, QPoint()).y();
    const bool below = fieldTop + field->height() + height() + 8 < top->height();
    move(std::clamp(field->mapTo(top, QPoint()).x(), 0, top->width() - width()),
         below ? fieldTop + field->height() + 6 : fieldTop - height() - 6);
}

QPushButton* Keypad::makeKey(const QString& text, const QString& name,
                             const std::function<void()>& act)
{
    QPushButton* key = makeButton(text, "key");
    key->setAccessibleName(name);
    key->setFocusPolicy(Qt::NoFocus);
    key->setMinimumSize(48, 46);
    key->setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Fixed);
    scaleFont(key, 1.25);
    connect(key, &QPushButton::clicked, this, act);
    return key;
}

void Keypad::relabel()
{
    for (int i = 0; i < m_letters.size(); ++i) {
        const QChar letter = (m_accents ? accentKeys : plainKeys)[i];
        const QString text = m_upper ? letter.toUpper() : letter;
        m_letters[i]->setAccessibleName(text);
        m_letters[i]->setText(text == "&" ? "&&" : text);
    }
}

void Keypad::send(int key, const QString& text)
{
    if (!m_field)
        return;
    QKeyEvent press(QEvent::KeyPress, key, Qt::NoModifier, text);
    // The field of a combo box or a spin box leaves the keys to that.
    QApplication::sendEvent(m_field->focusProxy() ? m_field->focusProxy() : m_field.get(), &press);
}

TouchTyping::TouchTyping()
    : m_on(
          QSettings()
              .value("keypad", std::ranges::any_of(QInputDevice::devices(),
                                                   [](const QInputDevice* device) {
                                                       return device->type() ==
                                                              QInputDevice::DeviceType::TouchScreen;
                                                   }))
              .toBool())
{
    qApp->installEventFilter(this);
}

void TouchTyping::setOn(bool on)
{
    QSettings().setValue("keypad", m_on = on);
    offerFor(nullptr);
}

bool TouchTyping::eventFilter(QObject* watched, QEvent* event)
{
    // A scan's verdict must not stay covered.
    if (m_keypad && event->type() == QEvent::KeyPress && event->spontaneous() &&
        !qobject_cast<QDialog*>(m_keypad->window()))
        offerFor(nullptr);
    if (!m_on || (event->type() != QEvent::MouseButtonRelease && event->type() != QEvent::FocusIn))
        return false;
    auto* widget = qobject_cast<QWidget*>(watched);
    auto* field = qobject_cast<QLineEdit*>(widget);
    if (event->type() == QEvent::FocusIn) {
        if (field && qobject_cast<QDialog*>(field->window()) &&
            field->echoMode() == QLineEdit::Password)
            offerFor(field);
    } else if (field) {
        offerFor(field->isReadOnly() ? nullptr : field);
    } else if (widget && m_keypad && widget != m_keypad && !m_keypad->isAncestorOf(widget) &&
               !qobject_cast<QDialog*>(m_keypad->window())) {
        offerFor(nullptr);
    }
    return false;
}

void TouchTyping::offerFor(QLineEdit* field)
{
    if (m_keypad && m_keypad->field() != field) {
        m_keypad->hide();
        std::exchange(m_keypad, nullptr)->deleteLater();
    }
    if (!field)
        return;
    if (!m_keypad)
        m_keypad = new Keypad(field);
    m_keypad->show();
    m_keypad->raise();
}

} // namespace lg
