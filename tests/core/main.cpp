#include "tests/support/runner.h"

int main(int argc, char* argv[])
{
    const QCoreApplication application(argc, argv);
    return lg::runTests();
}
