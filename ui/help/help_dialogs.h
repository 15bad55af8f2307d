#pragma once

class QMainWindow;

namespace lg {

/// Lists the shortcuts of the window's menus, and those of the pages.
void showShortcuts(QMainWindow* window);
void showAbout(QMainWindow* window);

} // namespace lg
