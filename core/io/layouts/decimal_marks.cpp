#include "core/io/layouts/decimal_marks.h"

namespace lg {
namespace {

/// No cell settles it: every mark is followed by three digits.
char markByCustom(const Plan& plan, const Table& table, const std::vector<ColumnTraits>& traits)
{
    const bool semicolons = table.format().value("delimiter") == "semicolon";
    char mark = '\0';
    for (const ValueColumn& value : plan.values) {
        const auto& marks = traits[value.index].marks;
        // Fixed decimals put a mark in every cell; thousands marks only in the large ones.
        const bool comma = marks.contains(MarkEvidence::CommaOrThousands);
        const bool point = marks.contains(MarkEvidence::PointOrThousands);
        if ((comma && !semicolons) || (point && semicolons && marks.contains(MarkEvidence::None))) {
            const std::string_view cell =
                marks.at(comma ? MarkEvidence::CommaOrThousands : MarkEvidence::PointOrThousands);
            const auto row = std::ranges::find_if(
                table.sample(), [&](const Row& r) { return r[value.index].starts_with(cell); });
            throw Ambiguity(
                atLine(table.file(), row->line,
                       Tr::tr("the mark in \"%1\" could set off decimals or thousands. Say "
                              "which is the decimal mark with --decimal point or comma.")
                           .arg(cellText(cell))),
                "decimal");
        }
        mark = comma ? ',' : point && mark == '\0' ? '.' : mark;
    }
    return mark;
}

} // namespace

void chooseMarks(Plan& plan, const Table& table, const std::vector<ColumnTraits>& traits)
{
    if (isGiven(table.reading(), "decimal")) {
        plan.usualMark = table.reading().text("decimal") == "comma" ? ',' : '.';
        for (ValueColumn& value : plan.values)
            value.decimalMark = plan.usualMark;
        return;
    }
    const auto shown = [](const ColumnTraits& t) {
        return t.marks.contains(MarkEvidence::Point)   ? '.'
               : t.marks.contains(MarkEvidence::Comma) ? ','
                                                       : '\0';
    };
    if (plan.time >= 0 && traits[plan.time].numeric())
        plan.usualMark = shown(traits[plan.time]);
    for (ValueColumn& value : plan.values) {
        value.decimalMark = shown(traits[value.index]);
        plan.usualMark = plan.usualMark != '\0' ? plan.usualMark : value.decimalMark;
    }
    if (plan.usualMark == '\0')
        plan.usualMark = markByCustom(plan, table, traits);
}

} // namespace lg
