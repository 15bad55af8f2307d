#include "tests/support/runner.h"
#include "ui/kit/theme.h"

#include <QApplication>

int main(int argc, char* argv[])
{
    const QApplication application(argc, argv);
    lg::applyTheme(lg::Theme::Light);
    return lg::runTests();
}
