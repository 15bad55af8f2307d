#include "core/decision/agreement.h"

#include "core/decision/sweep.h"

#include <map>

namespace lg {

QString Agreement::text() const
{
    return Tr::tr("%1 and %2 agree on %3 of %4; beyond chance that is %5 of 1 (kappa).")
        .arg(first, second, shownCount(alike), shownCount(shared), shownNumber(kappa, 2));
}

std::vector<Agreement> agreementsIn(const LabelBook& book)
{
    // The first labeller plays the truth, and the second the flags.
    std::map<std::pair<QString, QString>, Confusion> tables;
    for (const Opinions& opinions : book.all()) {
        for (const Label& a : opinions.labels) {
            for (const Label& b : opinions.labels) {
                if (a.stamp.person >= b.stamp.person || !isDefinite(a.quality) ||
                    !isDefinite(b.quality) || a.settles || b.settles)
                    continue;
                tables[{a.stamp.person, b.stamp.person}].add(b.quality == Quality::Bad,
                                                             a.quality == Quality::Bad);
            }
        }
    }
    std::vector<Agreement> agreements;
    for (const auto& [people, table] : tables) {
        const double count = table.bad() + table.good();
        const double alike = table.caught + table.passed;
        const double byChance = (table.bad() * (table.caught + table.falseAlarms) +
                                 table.good() * (table.missed + table.passed)) /
                                square(count);
        agreements.push_back({people.first, people.second, count, alike,
                              share(alike / count - byChance, 1 - byChance)});
    }
    std::ranges::stable_sort(agreements, std::greater(), &Agreement::shared);
    return agreements;
}

} // namespace lg
