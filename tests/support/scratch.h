#pragma once

#include "core/simulation/vacuum.h"
#include "core/workflow/board.h"
#include "core/workflow/training.h"

#include <QTemporaryDir>

namespace lg {

/// While it lives, settings and application data go to a temporary folder, and numbers are English.
class PrivateHome
{
public:
    PrivateHome();

private:
    QTemporaryDir m_folder;
};

struct ProgramRun
{
    int exitCode = -1;
    QString output;
    QString messages;

    /// The output's lines split at commas, with the header.
    QList<QStringList> rows() const;
};

/// A temporary folder with a workspace in it.
class Scratch
{
public:
    QString path(const QString& name) const { return m_folder.filePath(name); }
    QString workspace() const { return path("plant.linegauge"); }
    /// Returns the file's path.
    QString write(const QString& name, const QByteArray& content) const;
    QByteArray read(const QString& name) const;

    /// Runs the real program in this folder, with no display. "WS" stands for the workspace.
    ProgramRun run(QStringList arguments) const;

    // These work on the workspace, through core/workflow.
    void import(const QString& dataset, const QByteArray& csv,
                const SettingValues& reading = {}) const;
    void label(const QString& dataset, const QByteArray& csv,
               const QString& person = "tester") const;
    ModelInfo train(const TrainRequest& request) const;
    Board board(const BoardChoice& choice = {}) const;

private:
    QTemporaryDir m_folder;
};

QString programPath();

QByteArray csvOf(const std::vector<SimulatedTest>& tests);
QByteArray labelCsvOf(const std::vector<SimulatedTest>& tests);
QByteArray csvOf(const Series& history, bool dated = true);

} // namespace lg
