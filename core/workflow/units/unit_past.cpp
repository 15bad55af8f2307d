#include "core/workflow/units/unit_past.h"

#include "core/store/datasets.h"
#include "core/store/records.h"
#include "core/store/units.h"
#include "core/store/workspace.h"

namespace lg {

const Decision* UnitPast::scrapping() const
{
    for (const OtherTest& other : others) {
        if (other.decision && other.decision->action == Action::Scrap)
            return &*other.decision;
    }
    return nullptr;
}

QString UnitPast::warning() const
{
    QStringList sentences;
    if (const Decision* scrapped = scrapping())
        sentences << Tr::tr("This unit was scrapped by %1, %2. It should not be on the line.")
                         .arg(scrapped->stamp.person, shownMoment(scrapped->stamp.seconds()));
    if (superseded)
        sentences << Tr::tr("The unit has a later test, which is the one that counts.");
    return sentences.join(' ');
}

QString UnitPast::text() const
{
    QStringList tests;
    for (const OtherTest& other : others) {
        const QString decided =
            other.decision ? QString(", %1 (%2)")
                                 .arg(titleOf(other.decision->action), other.decision->stamp.person)
                           : QString();
        tests << Tr::tr("Test %1, %2: %3")
                     .arg(QString::number(other.unit.test),
                          shownMoment(std::floor(other.unit.testedAt / 60) * 60),
                          titleOf(other.verdict) + decided);
    }
    return tests.join("  ·  ");
}

UnitPast pastOf(Workspace& workspace, const Unit& test)
{
    constexpr std::size_t mostListed = 5;
    UnitPast past;
    const std::vector<Unit> tests = testsOfUnit(workspace, test);
    past.superseded = !tests.empty() && tests.back().id != test.id;
    for (std::size_t i = 0; i < tests.size(); ++i) {
        if (tests[i].id == test.id)
            continue;
        OtherTest other{tests[i], standingDecision(workspace, tests[i])};
        if (i + mostListed + 1 >= tests.size() ||
            (other.decision && other.decision->action == Action::Scrap))
            past.others.push_back(std::move(other));
    }
    return past;
}

} // namespace lg
