#include <QCoreApplication>
#include <QFile>

#include <qt6keychain/keychain.h>

/// keychain read|write|delete ACCOUNT, with the password on standard input or output.
///
/// QtKeychain needs the main thread's event loop, and may wait for a person. In a program of its
/// own, any thread of Linegauge can ask it, and give up.
int main(int argc, char* argv[])
{
    const QCoreApplication application(argc, argv);
    const QString action = QCoreApplication::arguments().value(1);
    const QString service = "linegauge";
    QKeychain::ReadPasswordJob read(service);
    QKeychain::WritePasswordJob write(service);
    QKeychain::DeletePasswordJob remove(service);
    QKeychain::Job* job = &read;
    if (QFile input; action == "write" && input.open(stdin, QIODevice::ReadOnly)) {
        write.setTextData(QString::fromUtf8(input.readAll()));
        job = &write;
    } else if (action == "delete") {
        job = &remove;
    }
    job->setAutoDelete(false);
    job->setKey(QCoreApplication::arguments().value(2));
    QObject::connect(job, &QKeychain::Job::finished, &application, &QCoreApplication::quit,
                     Qt::QueuedConnection);
    job->start();
    QCoreApplication::exec();
    if (QFile output; job == &read && output.open(stdout, QIODevice::WriteOnly))
        output.write(read.textData().toUtf8());
    return job->error() == QKeychain::NoError ? 0 : 1;
}
