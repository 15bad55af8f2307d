#include "ui/operate/scan_catcher.h"

#include <QApplication>
#include <QComboBox>
#include <QKeyEvent>

namespace lg {
namespace {

/// Scanners type a key every 1 to 30 ms, and people hardly three in a row at this pace.
constexpr int burstMilliseconds = 60;
constexpr qsizetype shortestBurst = 3;
const char* const yieldsProperty = "yieldsToScans";

bool isDecisionKey(const QKeyEvent& key)
{
    return key.key() >= Qt::Key_F5 && key.key() <= Qt::Key_F8 && key.modifiers() == Qt::NoModifier;
}

/// GS, RS and EOT as a keyboard can send them.
bool isSeparator(const QKeyEvent& key)
{
    static const QList<int> withControl{Qt::Key_BracketRight, Qt::Key_AsciiCircum, Qt::Key_5,
                                        Qt::Key_6, Qt::Key_D};
    return (key.key() >= Qt::Key_F1 && key.key() <= Qt::Key_F12) ||
           (key.modifiers().testFlag(Qt::ControlModifier) && withControl.contains(key.key())) ||
           (key.text().size() == 1 && QString("\x1d\x1e\x04").contains(key.text()));
}

QLineEdit* editorOf(QWidget* widget)
{
    const auto* box = qobject_cast<QComboBox*>(widget);
    return box ? box->lineEdit() : qobject_cast<QLineEdit*>(widget);
}

} // namespace

ScanCatcher::ScanCatcher(QLineEdit* field, std::function<bool(const QString&)> isUnit)
    : QObject(field), m_field(field), m_isUnit(std::move(isUnit))
{
    m_clock.start();
    m_wait.setSingleShot(true);
    m_wait.setInterval(burstMilliseconds);
    connect(&m_wait, &QTimer::timeout, this, [this] {
        m_burst.clear();
        Q_EMIT decisionKey(m_waitingKey);
    });
    qApp->installEventFilter(this);
}

void ScanCatcher::yieldToScans(QWidget* dialog)
{
    dialog->setProperty(yieldsProperty, true);
}

qint64 ScanCatcher::timeOf(const QKeyEvent& key) const
{
    // The system's own stamp, which holds even if this program was busy when the key came.
    return key.timestamp() > 0 ? qint64(key.timestamp()) : m_clock.elapsed();
}

bool ScanCatcher::continuesBurst(const QKeyEvent& key) const
{
    return !m_burst.isEmpty() && timeOf(key) - m_lastKey <= burstMilliseconds;
}

bool ScanCatcher::eventFilter(QObject* watched, QEvent* event)
{
    if (event->type() != QEvent::KeyPress && event->type() != QEvent::ShortcutOverride)
        return false;
    auto* target = qobject_cast<QWidget*>(watched);
    if (!target || !m_field->isVisible())
        return false;
    QWidget* top = target->window();
    // A key that its widget ignores comes by again for each parent.
    if ((top != m_field->window() && !top->property(yieldsProperty).toBool()) ||
        target != (top->focusWidget() ? top->focusWidget() : top))
        return false;

    const auto& key = *static_cast<QKeyEvent*>(event);
    if (event->type() == QEvent::KeyPress)
        return takeKey(target, key);
    if (!isDecisionKey(key) && !(isSeparator(key) && continuesBurst(key)))
        return false;
    event->accept();
    return true;
}

bool ScanCatcher::takeKey(QWidget* target, const QKeyEvent& key)
{
    QLineEdit* edit = editorOf(target);
    const bool inBurst = continuesBurst(key) && target == m_burstTarget;
    if (key.key() == Qt::Key_Return || key.key() == Qt::Key_Enter || key.key() == Qt::Key_Tab)
        return finishScan(target, edit, inBurst, key.key() == Qt::Key_Tab);

    const bool separator = isSeparator(key);
    const bool printable = !key.text().isEmpty() && key.text()[0].isPrint() &&
                           !(key.modifiers() & (Qt::ControlModifier | Qt::AltModifier));
    // Space presses the button that a person has tabbed to.
    if ((!separator && !printable) || (!edit && !inBurst && key.key() == Qt::Key_Space))
        return false;
    if (key.isAutoRepeat())
        return separator;
    if (!inBurst) {
        m_burst.clear();
        m_textBefore = edit ? edit->text() : QString();
        m_burstTarget = target;
    }
    const QString text = separator ? "␝" : key.text();
    m_burst += text;
    m_lastKey = timeOf(key);
    m_wait.stop();

    if (isDecisionKey(key) && !inBurst) {
        m_waitingKey = key.key();
        if (target->window() == m_field->window())
            m_wait.start();
        return true;
    }
    if (target == m_field || (!edit && target->window() == m_field->window())) {
        m_field->setFocus();
        m_burstTarget = m_field;
        m_field->insert(text);
        return true;
    }
    return separator || !edit;
}

bool ScanCatcher::finishScan(QWidget* target, QLineEdit* edit, bool inBurst, bool byTab)
{
    QString code = std::exchange(m_burst, {});
    const bool fast = inBurst && code.size() >= shortestBurst;
    if (target == m_field) {
        if (byTab && !fast)
            return false;
        code = m_field->text();
    } else if (!fast || (target->objectName() == "person" && !m_isUnit(code))) {
        return false;
    } else if (edit) {
        edit->setText(m_textBefore);
    }
    if (target->window() != m_field->window())
        target->window()->close();
    m_field->setText({});
    m_field->setFocus();
    Q_EMIT scanned(code);
    return true;
}

} // namespace lg
