#include "ui/operate/fail_sound.h"

#include <QApplication>
#include <QProcess>
#include <QSettings>
#include <QStandardPaths>
#include <QtEndian>

#include <cmath>
#include <numbers>

namespace lg {
namespace {

/// 16-bit samples, at 16,000 a second.
QByteArray failTones()
{
    constexpr int length = 3200;
    QByteArray samples(2 * 2 * length, 0);
    for (int i = 0; i < 2 * length; ++i) {
        const double swell = std::min(1.0, std::min(i % length, length - i % length) / 160.0);
        const double phase = 2 * std::numbers::pi * (i < length ? 880 : 587) * i / 16'000;
        qToLittleEndian(qint16(20'000 * swell * std::sin(phase)), samples.data() + 2 * i);
    }
    return samples;
}

} // namespace

bool isFailSoundOn()
{
    return QSettings().value("sound").toBool();
}

void setFailSoundOn(bool on)
{
    QSettings().setValue("sound", on);
}

void playFailSound()
{
    if (!isFailSoundOn() || qApp->findChild<QProcess*>("failSound"))
        return;
    // Qt Multimedia would bring all of GStreamer for this one sound.
    for (const char* command :
         {"pacat --format=s16le --rate=16000 --channels=1", "aplay -q -f S16_LE -r 16000"}) {
        const QStringList words = QProcess::splitCommand(QString(command));
        if (QStandardPaths::findExecutable(words.first()).isEmpty())
            continue;
        auto* player = new QProcess(qApp);
        player->setObjectName("failSound");
        QObject::connect(player, &QProcess::finished, player, &QObject::deleteLater);
        QObject::connect(player, &QProcess::errorOccurred, player, &QObject::deleteLater);
        player->start(words.first(), words.mid(1));
        player->write(failTones());
        return player->closeWriteChannel();
    }
    QApplication::beep();
}

} // namespace lg
