#pragma once

#include <QWidget>

namespace lg {

/// What the window shows while no workspace is open: the ways to get one.
class StartPage : public QWidget
{
    Q_OBJECT

public:
    StartPage();

Q_SIGNALS:
    void demoRequested();
    void importRequested();
    /// With an empty path, the user is to be asked for one.
    void openRequested(const QString& path);
};

/// Newest first.
QStringList recentWorkspaces();
void rememberWorkspace(const QString& path);

} // namespace lg
