#include "core/io/layouts/layout_choice.h"

#include "core/io/values/vocabulary.h"

#include <QRegularExpression>

#include <cmath>
#include <set>

namespace lg {
namespace {

/// "p_12" as ("p", 12).
std::optional<std::pair<QString, double>> splitNumbered(const QString& name)
{
    static const QRegularExpression numbered(R"(^(.*?)[ _=@-]*(\d+(?:[.,]\d+)?) ?s?$)");
    const auto match = numbered.match(name);
    if (!match.hasMatch())
        return {};
    return std::pair(match.captured(1), match.captured(2).replace(',', '.').toDouble());
}

} // namespace

LayoutChoice::LayoutChoice(const Table& table, const AllTraits& traits, Plan& plan,
                           std::optional<DataKind> usualKind)
    : m_table(table), m_reading(table.reading()), m_names(table.names()), m_traits(traits),
      m_plan(plan), m_kind(usualKind)
{
    if (isGiven(m_reading, "kind"))
        m_kind = fromKey<DataKind>(m_reading.text("kind"));
    if (isGiven(m_reading, "layout"))
        m_layout = fromKey<Layout>(m_reading.text("layout"));
}

bool LayoutChoice::looksLikeRowPerUnit() const
{
    const auto endsIn = [this](int count, const auto& test) {
        return m_names.size() > count && std::all_of(m_names.end() - count, m_names.end(), test);
    };
    return m_layout == Layout::RowPerUnit ||
           (m_table.hasHeader() && columnMeaning(m_names, Meaning::Unit) >= 0 &&
            (endsIn(8, [](const QString& n) { return splitNumbered(n).has_value(); }) ||
             endsIn(3, [](const QString& n) { return isNumber(n.toStdString()); })));
}

bool LayoutChoice::timeRestarts() const
{
    std::set<std::pair<std::string_view, std::string_view>> times;
    for (const Row& row : m_table.sample())
        times.emplace(row[m_plan.time], row[m_plan.clock]);
    return 4 * times.size() <= 3 * m_table.sample().size();
}

void LayoutChoice::chooseLayout()
{
    std::set<QString> prefixes;
    bool numbered = true;
    for (const ValueColumn& value : m_plan.values) {
        const auto parts = splitNumbered(value.signal.name);
        numbered = numbered && parts;
        prefixes.insert(parts ? parts->first : QString());
    }
    const std::size_t count = m_plan.values.size();
    const bool wide = numbered && count >= 8 * prefixes.size();
    if (!m_layout && m_kind != DataKind::History) {
        const bool unitPerRow = m_plan.unit < 0 ? m_plan.time < 0
                                                : !m_traits[m_plan.unit].inRuns() &&
                                                      (m_plan.time < 0 || looksLikeRowPerUnit());
        const bool serials =
            numbered && prefixes.size() == 1 && count > 1 && m_table.hasHeader() &&
            (nameMeans(*prefixes.begin(), Meaning::Unit) || prefixes.begin()->isEmpty() ||
             (wide && m_traits[m_plan.values[0].index].distinct > 4));
        if (unitPerRow && (wide || (numbered && m_plan.unit >= 0 && m_plan.time < 0 &&
                                    prefixes.size() == 1 && count > 2)))
            m_layout = Layout::RowPerUnit;
        else if (m_plan.unit < 0 && m_plan.time >= 0 && m_traits[m_plan.time].numeric() &&
                 serials && !m_table.source().oneOfMany && startsNearZero() && !areChannels())
            m_layout = Layout::ColumnPerUnit;
    }
    m_plan.layout = m_layout.value_or(Layout::RowPerSample);
    if (m_plan.layout == Layout::RowPerUnit)
        timeColumns(numbered && m_table.hasHeader());
    else if (m_plan.time < 0 && std::isnan(m_plan.step) && !m_table.columnGivenBy("time-column"))
        throw Ambiguity(
            Tr::tr("%1 has no column that looks like a time. Name it with --time-column, or "
                   "use --time-column none to count the rows. The columns are: %2.")
                .arg(m_table.file(), m_names.mid(0, 12).join(", ")),
            "time-column");
}

bool LayoutChoice::areChannels() const
{
    const bool small = std::ranges::all_of(m_plan.values, [](const ValueColumn& value) {
        return value.signal.name.size() <= 3 && value.signal.name.toInt() > 0;
    });
    if (!small || m_table.hasUnitsRow() || m_plan.values.size() > 20 || m_kind)
        return small && m_table.hasUnitsRow();
    throw Ambiguity(Tr::tr("%1: the numbered columns could be channels of one recording, or units "
                           "that were tested. Say which with --layout.")
                        .arg(m_table.file()),
                    "layout");
}

bool LayoutChoice::startsNearZero() const
{
    return parseNumber(m_table.sample().front()[m_plan.time], '.').value_or(0) < 1000;
}

void LayoutChoice::timeColumns(bool fromNames)
{
    const double step = m_reading.real("step") > 0 ? m_reading.real("step") : 1;
    for (std::size_t i = 0; i < m_plan.values.size(); ++i) {
        ValueColumn& value = m_plan.values[i];
        const auto parts =
            fromNames ? *splitNumbered(value.signal.name) : std::pair(QString(), double(i));
        value.time = parts.second * step;
        value.signal.name =
            parts.first.isEmpty() || nameMeans(parts.first, Meaning::Time) ? "value" : parts.first;
    }
}

DataKind LayoutChoice::chooseKind() const
{
    if (m_plan.layout == Layout::RowPerUnit || m_plan.layout == Layout::ColumnPerUnit)
        return DataKind::Profiles;
    const bool dated = m_plan.timeReader && m_plan.timeReader->dated();
    if (isGiven(m_reading, "kind") || (m_kind && (m_plan.unit >= 0) == dated))
        return *m_kind;
    if (m_plan.unit < 0)
        return !dated && m_table.source().oneOfMany ? DataKind::Profiles
                                                    : m_kind.value_or(DataKind::History);
    if (nameMeans(m_names[m_plan.unit], Meaning::Machine))
        return DataKind::History;
    // Machines run side by side or for long; units are tested one after another.
    const bool oneLongRun = m_traits[m_plan.unit].distinct == 1 && m_table.hasMore();
    return dated && (timeRestarts() || oneLongRun) ? DataKind::History : DataKind::Profiles;
}

} // namespace lg
