#include "tests/support/runner.h"

#include "tests/support/scratch.h"

#include <map>

namespace lg {
namespace {

auto& testClasses()
{
    static std::map<QString, std::function<std::unique_ptr<QObject>()>> classes;
    return classes;
}

} // namespace

bool registerTest(const char* className, std::function<std::unique_ptr<QObject>()> create) noexcept
{
    return testClasses().emplace(QString(className).toLower().chopped(4), std::move(create)).second;
}

int runTests()
{
    const PrivateHome home;
    QStringList arguments = QCoreApplication::arguments();
    const QString wanted = arguments.size() > 1 ? arguments.takeAt(1).remove('_') : QString();
    int failures = wanted.isEmpty() || testClasses().contains(wanted) ? 0 : 1;
    for (const auto& [name, create] : testClasses()) {
        if (wanted.isEmpty() || name == wanted)
            failures += QTest::qExec(create().get(), arguments);
    }
    return failures > 0 ? 1 : 0;
}

QString failureOf(const std::function<void()>& work)
{
    try {
        work();
    } catch (const Error& error) {
        return error.message();
    }
    return {};
}

} // namespace lg
