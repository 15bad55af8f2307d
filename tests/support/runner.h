#pragma once

#include "core/data/error.h"

#include <QTest>

#include <functional>
#include <memory>

namespace lg {

bool registerTest(const char* className, std::function<std::unique_ptr<QObject>()> create) noexcept;
/// Runs the test class that the first argument names ("sweep" for SweepTest), or all of them.
/// Other arguments go to Qt Test. Settings and data folders are kept apart from the user's.
int runTests();

/// The message of the Error that `work` throws; empty if it throws none.
QString failureOf(const std::function<void()>& work);

} // namespace lg

#define LINEGAUGE_TEST(Class)                                                                      \
    const bool registered##Class =                                                                 \
        lg::registerTest(#Class, [] { return std::make_unique<Class>(); });

#define VERIFY_CONTAINS(text, part)                                                                \
    do {                                                                                           \
        const QString whole = QString() + (text);                                                  \
        QVERIFY2(whole.contains(part), qPrintable("Got: " + whole));                               \
    } while (false)

#define VERIFY_NEAR(actual, expected, tolerance)                                                   \
    do {                                                                                           \
        const double got = (actual);                                                               \
        QVERIFY2(std::abs(got - (expected)) <= (tolerance),                                        \
                 qPrintable(QString("Got %1, not %2")                                              \
                                .arg(got, 0, 'g', 12)                                              \
                                .arg(double(expected), 0, 'g', 12)));                              \
    } while (false)
