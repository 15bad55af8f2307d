#pragma once

#include <QElapsedTimer>
#include <QLineEdit>
#include <QPointer>
#include <QTimer>
#include <functional>

namespace lg {

/// Takes a barcode scanner's keys wherever the focus is, while `field` is on show.
///
/// A scanner is a keyboard that types fast and ends with Enter or Tab. Typing outside a text field
/// goes to `field`. In another text field a scan is told by its speed, and taken out again. None of
/// its keys presses a button or a shortcut, though some scanners send F8 or Ctrl+6 as a separator.
class ScanCatcher : public QObject
{
    Q_OBJECT

public:
    /// `isUnit` decides for the field of the person's name, where a scan may be a badge.
    ScanCatcher(QLineEdit* field, std::function<bool(const QString&)> isUnit);

    /// A scan while this dialog is open closes it.
    static void yieldToScans(QWidget* dialog);

Q_SIGNALS:
    void scanned(const QString& code);
    /// F5 to F8, once it is clear that no scan follows.
    void decisionKey(int key);

protected:
    bool eventFilter(QObject* watched, QEvent* event) override;

private:
    bool takeKey(QWidget* target, const QKeyEvent& key);
    bool finishScan(QWidget* target, QLineEdit* edit, bool inBurst, bool byTab);
    qint64 timeOf(const QKeyEvent& key) const;
    bool continuesBurst(const QKeyEvent& key) const;

    QLineEdit* m_field;
    std::function<bool(const QString&)> m_isUnit;
    /// The keys that have come fast, and what the field with the focus held before them.
    QString m_burst;
    QString m_textBefore;
    QPointer<QWidget> m_burstTarget;
    qint64 m_lastKey = 0;
    QElapsedTimer m_clock;
    QTimer m_wait;
    int m_waitingKey = 0;
};

} // namespace lg
