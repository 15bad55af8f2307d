#include "core/io/layouts/layout_plan.h"

#include "core/io/layouts/column_patterns.h"
#include "core/io/layouts/decimal_marks.h"
#include "core/io/layouts/layout_choice.h"
#include "core/io/values/vocabulary.h"

#include <cmath>

namespace lg {
namespace {

/// Gives each column its role.
class Planner
{
public:
    Planner(const Table& table, std::optional<DataKind> usualKind, ImportReport& report)
        : m_table(table), m_reading(table.reading()), m_names(table.names()), m_report(report),
          m_taken(m_names.size()), m_choice(table, m_traits, m_plan, usualKind)
    {
        for (int column = 0; column < m_names.size(); ++column)
            m_traits.push_back(traitsOf(table, column));
    }

    Plan plan()
    {
        for (const QString& name : m_reading.list("ignore"))
            take(m_table.columnNamed(name, "ignore"));
        for (const char* key : {"unit-column", "time-column", "label-column", "product-column",
                                "lot-column", "tag-column", "value-column"})
            take(m_table.columnGivenBy(key).value_or(-1));
        m_plan.label = m_table.columnGivenBy("label-column").value_or(-1);
        leaveOutSideTables();
        leaveOutVerdicts();
        findTime();
        const auto fraction = fractionColumn(m_table, m_traits, m_plan);
        take(fraction ? fraction->first : -1);
        const std::vector<int> times = ownTimeColumns(m_table, m_traits, m_plan);
        for (const int column : times)
            take(column);
        const std::optional<Counted> counted = countedTime(m_table, m_traits, m_plan.time);
        for (const int column : counted ? counted->columns : std::vector<int>())
            take(column);
        if (counted && m_plan.time < 0) {
            std::tie(m_plan.firstTime, m_plan.step) = std::tie(counted->start, counted->step);
            m_choice.settle(Layout::RowPerSample);
        }
        findTags();
        m_plan.product =
            role("product-column", [this](int c) { return means(c, Meaning::Product); });
        m_plan.lot = role("lot-column", [this](int c) { return means(c, Meaning::Lot); });
        findUnit();
        collectValues();
        if (!times.empty())
            m_choice.settle(Layout::RowPerSample);
        m_choice.chooseLayout();
        chooseMarks(m_plan, m_table, m_traits);
        if (m_plan.time >= 0 && m_plan.layout != Layout::RowPerUnit)
            m_plan.timeReader.emplace(m_table, m_plan.time, m_plan.clock);
        if (m_plan.timeReader && fraction)
            m_plan.timeReader->addFraction(fraction->first, fraction->second);
        if (m_plan.timeReader && counted)
            m_plan.timeReader->countFrom(counted->start, counted->step);
        m_plan.kind = m_choice.chooseKind();
        for (ValueColumn& value : m_plan.values)
            value.keepsSentinels = m_plan.kind == DataKind::Profiles;
        if (m_plan.layout == Layout::RowPerSample)
            splitByTime(times);
        return m_plan;
    }

private:
    using Test = std::function<bool(int)>;

    bool means(int column, Meaning meaning) const { return nameMeans(m_names[column], meaning); }

    int take(int column)
    {
        if (column >= 0)
            m_taken[column] = true;
        return column;
    }

    int firstFree(const Test& test) const
    {
        for (int column = 0; column < m_names.size(); ++column) {
            if (!m_taken[column] && test(column))
                return column;
        }
        return -1;
    }

    /// The column that the option names, or else the first free one to pass the first test it can.
    template <typename... Tests>
    int role(const QString& key, const Tests&... tests)
    {
        if (const auto given = m_table.columnGivenBy(key))
            return *given;
        int column = -1;
        ((column = column < 0 ? firstFree(tests) : column), ...);
        return take(column);
    }

    void leaveOutSideTables()
    {
        QStringList names;
        for (const int column : sideTableColumns(m_table, m_traits)) {
            if (!m_taken[column])
                names << m_names[take(column)];
        }
        if (!names.isEmpty())
            m_report.note(Tr::tr("Left out, as they hold names and values beside the table: %1.")
                              .arg(names.join(", ")));
    }

    /// Gives the values after each further time column a plan of their own.
    void splitByTime(const std::vector<int>& times)
    {
        m_plan.ownTime = !times.empty();
        const Plan whole = m_plan;
        for (std::size_t i = 0; i <= times.size() && m_plan.ownTime; ++i) {
            Plan part = whole;
            if (i > 0) {
                part.time = times[i - 1];
                part.timeReader.emplace(m_table, part.time, -1, std::vector{whole.time});
            }
            std::erase_if(part.values, [&](const ValueColumn& value) {
                return (i > 0 && value.index < part.time) ||
                       (i < times.size() && value.index > times[i]);
            });
            if (i == 0)
                m_plan = std::move(part);
            else if (!part.values.empty())
                m_plan.further.push_back(std::move(part));
        }
    }

    void leaveOutVerdicts()
    {
        const Test isVerdict = [this](int c) {
            const ColumnTraits& t = m_traits[c];
            return (means(c, Meaning::Verdict) && t.distinct <= 4 &&
                    !t.marks.contains(MarkEvidence::PointOrThousands) && m_traits[c].whole) ||
                   (t.mostly(t.verdictWords) && !means(c, Meaning::Validity));
        };
        for (int column = 0; (column = take(firstFree(isVerdict))) >= 0;) {
            if (m_traits[column].cells > 0)
                m_report.note(
                    Tr::tr("\"%1\" holds verdicts, so it is no signal. To take it as labels, "
                           "use --label-column.")
                        .arg(m_names[column]));
        }
    }

    void findTime()
    {
        const auto written = [this](int c) { return m_traits[c].mostly(m_traits[c].dates); };
        // 070000 is a time of day beside a date, under a name that says so.
        const auto clock = [&](int c) {
            return m_traits[c].mostly(m_traits[c].clocks) ||
                   (c > 0 && written(c - 1) && !written(c) && namesATime(m_names[c]) &&
                    std::isnan(secondsIn(m_table.columns()[c].unit)) &&
                    compactClockDigits(m_table, c) > 0);
        };
        const auto named = [this](int c) {
            return means(c, Meaning::Time) && m_traits[c].cells > 0 && !m_traits[c].text();
        };
        // "T" is more often a temperature than the time.
        const auto elapsed = [&](int c) {
            return named(c) && !written(c) && 2 * m_traits[c].rises + 1 >= m_traits[c].numbers &&
                   m_names[c] != "T";
        };
        // A test's date stands in all its rows, beside the time that runs.
        const bool stamped =
            firstFree(elapsed) >= 0 &&
            firstFree([&](int c) { return written(c) && !m_traits[c].inRuns(); }) < 0 &&
            firstFree(clock) < 0;
        m_plan.time = role(
            "time-column", [&](int c) { return stamped && elapsed(c); },
            [&](int c) { return written(c) && named(c); }, written,
            [&](int c) { return named(c) && m_names[c] != "T"; }, clock,
            [&](int c) {
                return m_traits[c].rising() &&
                       std::isfinite(secondsIn(m_table.columns()[c].unit)) &&
                       (c < 2 || namesATime(m_names[c])) && !m_choice.looksLikeRowPerUnit();
            },
            [&](int c) {
                const int before =
                    firstFree([this](int other) { return m_traits[other].cells > 0; });
                return m_plan.timeIsGuessed = c < std::max(0, before) + 2 && m_traits[c].rising() &&
                                              !means(c, Meaning::Unit) &&
                                              (!means(c, Meaning::Counter) || !m_traits[c].whole) &&
                                              !m_choice.looksLikeRowPerUnit();
            },
            [&](int c) {
                return c == 1 && m_traits[0].inRuns() && m_traits[1].numeric() &&
                       m_traits[1].rises + m_traits[0].distinct + 1 >= m_traits[1].numbers;
            });
        if (m_plan.time >= 0 && !clock(m_plan.time) && !stamped) {
            const auto cells = m_table.sampleCells(m_plan.time);
            const bool onlyDates = std::ranges::none_of(cells, [](std::string_view cell) {
                return parseWrittenTime(cell).value_or(WrittenTime()).clock > 0;
            });
            if (onlyDates && (written(m_plan.time) || m_traits[m_plan.time].inRuns()))
                m_plan.clock = take(firstFree(clock));
        }
    }

    void findTags()
    {
        const auto isTag = [this](int c) {
            const ColumnTraits& t = m_traits[c];
            return means(c, Meaning::Tag) &&
                   (t.text() || (t.whole && t.distinct > 1 && t.distinct < t.cells));
        };
        // Where the values are called just that, what changes from row to row says what they are.
        const auto standsForTag = [this](int c) {
            const ColumnTraits& t = m_traits[c];
            return t.text() && t.distinct > 1 && !t.inRuns() && m_plan.time >= 0 &&
                   !m_traits[m_plan.time].numeric() && m_choice.timeRestarts() &&
                   !means(c, Meaning::Unit) && !means(c, Meaning::Machine) &&
                   !means(c, Meaning::Validity);
        };
        const auto isValueColumn = [this](int c) {
            return means(c, Meaning::Value) && !m_traits[c].text();
        };
        const bool asked = m_choice.layout() == Layout::RowPerTag ||
                           m_table.columnGivenBy("tag-column").value_or(-1) >= 0;
        if (!asked && (m_choice.layout() || (firstFree(isTag) < 0 && firstFree(standsForTag) < 0) ||
                       firstFree(isValueColumn) < 0))
            return;
        m_plan.tag =
            role("tag-column", isTag, standsForTag, [this](int c) { return m_traits[c].text(); });
        const int value =
            role("value-column", isValueColumn, [this](int c) { return m_traits[c].numeric(); });
        if (m_plan.tag < 0 || value < 0 || m_plan.time < 0)
            throw Ambiguity(Tr::tr("%1: a row per tag needs a tag, a time and a value. Name them "
                                   "with --tag-column, --time-column and --value-column.")
                                .arg(m_table.file()),
                            "tag-column");
        m_choice.insistOn(Layout::RowPerTag);
        m_plan.values.push_back(valueColumn(value));
        // Databases have a column for each type of value.
        for (int other = 0;
             !isGiven(m_reading, "value-column") && (other = take(firstFree(isValueColumn))) >= 0;)
            m_plan.values.push_back(valueColumn(other));
        m_plan.validity = take(firstFree([this](int c) {
            return means(c, Meaning::Validity) &&
                   (m_traits[c].numbers == 0 || goodCodesIn(m_table, c));
        }));
        if (m_plan.validity >= 0)
            m_plan.goodCodes = goodCodesIn(m_table, m_plan.validity).value_or(Stretch());
    }

    ValueColumn valueColumn(int column) const
    {
        const ColumnTraits& traits = m_traits[column];
        ValueColumn value{.index = column,
                          .signal = m_table.columns()[column],
                          .suffix = m_choice.layout() == Layout::RowPerTag ? std::string()
                                                                           : traits.suffix,
                          .empty = traits.cells == 0 && m_choice.layout() != Layout::RowPerTag};
        if (value.signal.unit.isEmpty())
            value.signal.unit = cellText(value.suffix);
        if (const auto cells = m_table.sampleCells(column);
            value.signal.unit.isEmpty() && !cells.empty() &&
            (cells.front().starts_with("T#") || cells.front().starts_with("TIME#")))
            value.signal.unit = "s";
        if (m_reading.text("missing") != "none")
            value.sentinelsFrom = 5 * std::fmax(0, traits.largest);
        return value;
    }

    void findUnit()
    {
        const bool tags = m_choice.layout() == Layout::RowPerTag;
        // Where a row has a tag, "Unit" is the unit of measure; and an id that never repeats counts
        // rows.
        const auto repeating = [this](int c) {
            return m_plan.time < 0 || m_traits[c].distinct < m_traits[c].cells ||
                   m_traits[c].text();
        };
        const auto measures = [this](int c) {
            const auto cells = m_table.sampleCells(c);
            return m_traits[c].text() && std::ranges::all_of(cells, [](std::string_view cell) {
                       return cell.size() > 1 && looksLikeUnitOfMeasure(cellText(cell));
                   });
        };
        const auto isId = [&](int c) {
            return m_traits[c].text() ||
                   (m_traits[c].cells > 0 && m_traits[c].switches == 0 &&
                    (m_plan.time < 0 || m_traits[c].distinct > 1 || c < 2) && m_traits[c].whole);
        };
        m_plan.unit = role(
            "unit-column",
            [&](int c) {
                return means(c, Meaning::Unit) && m_traits[c].cells > 0 && repeating(c) &&
                       !measures(c) &&
                       (c < 2 || m_traits[c].text() || m_plan.time < 0 || m_choice.timeRestarts());
            },
            [&](int c) {
                return means(c, Meaning::Machine) && isId(c) &&
                       (m_traits[c].text() || c < m_plan.time || m_choice.timeRestarts());
            },
            [&](int c) {
                return !tags && m_traits[c].text() && !marksRowsAsData(m_table, c) &&
                       !means(c, Meaning::Remark) && !measures(c) &&
                       (m_plan.time < 0 ? c == 0
                                        : m_choice.timeRestarts() && (m_traits[c].distinct > 1));
            },
            [&](int c) {
                return !tags && c == 0 && m_plan.time == 1 && m_traits[0].inRuns() &&
                       (m_traits[0].text() || m_choice.timeRestarts()) &&
                       !marksRowsAsData(m_table, 0);
            });
    }

    void collectValues()
    {
        QStringList leftOut;
        for (int column = 0; column < m_names.size(); ++column) {
            const ColumnTraits& traits = m_traits[column];
            if (m_taken[column] ||
                (traits.cells == 0 && !m_table.isNamed(column) && m_table.hasHeader()))
                continue;
            const bool named = means(column, Meaning::Counter) || means(column, Meaning::Unit) ||
                               (m_table.hasHeader() && !m_table.isNamed(column));
            // It may start again, and have any name if it stands before the time.
            const bool counts = traits.counts >= 2 &&
                                10 * (traits.counts + 1) >= 9 * traits.cells &&
                                (named || column < m_plan.time);
            const bool counter = counts || (named && traits.rising() && traits.whole);
            // The Unix time, beside the time that is used.
            const bool isClock =
                traits.largest > 3e8 && traits.rises > 0 && namesATime(m_names[column]);
            const bool measured = (traits.numeric() && !isClock) || traits.cells == 0;
            if (m_choice.layout() == Layout::RowPerTag || counter || !measured ||
                means(column, Meaning::Remark)) {
                leftOut << m_names[column];
                m_plan.leftOut.push_back(column);
                continue;
            }
            m_plan.values.push_back(valueColumn(column));
        }
        if (!leftOut.isEmpty())
            m_report.note(
                Tr::tr("Left out, as they hold no measurements: %1.").arg(leftOut.join(", ")));
        if (m_plan.values.empty())
            refuseWithoutNumbers();
    }

    [[noreturn]] void refuseWithoutNumbers() const
    {
        if (const int column = firstFree([this](int c) { return m_traits[c].text(); });
            column >= 0) {
            const auto row = std::ranges::find_if(m_table.sample(), [column](const Row& r) {
                return !r[column].empty() && !isNumber(r[column]);
            });
            throw Error(
                atLine(m_table.file(), row->line,
                       Tr::tr("\"%1\" in the column \"%2\" is not a number, and no other column "
                              "holds numbers. Check the file, or its separator with --delimiter.")
                           .arg(cellText((*row)[column]).left(60), m_names[column])));
        }
        throw Error(Tr::tr("%1 has no column of measurements beside unit and time. Check the file, "
                           "or its separator with --delimiter.")
                        .arg(m_table.file()));
    }

    const Table& m_table;
    const Settings& m_reading;
    QStringList m_names;
    ImportReport& m_report;
    std::vector<bool> m_taken;
    std::vector<ColumnTraits> m_traits;
    Plan m_plan;
    LayoutChoice m_choice;
};

} // namespace

SettingValues Plan::understood(const Table& table) const
{
    SettingValues options = table.format();
    const QStringList names = table.names();
    options["kind"] = keyOf(kind);
    options["layout"] = keyOf(layout);
    options["unit-column"] = names.value(unit, "none");
    options["time-column"] = names.value(time, "none");
    options["label-column"] = names.value(label, "none");
    options["product-column"] = names.value(product, "none");
    options["lot-column"] = names.value(lot, "none");
    options["decimal"] = usualMark == ',' ? "comma" : "point";
    if (layout == Layout::RowPerTag) {
        options["tag-column"] = names[tag];
        options["value-column"] = names[values.front().index];
    }
    return options;
}

Plan planFor(const Table& table, std::optional<DataKind> usualKind, ImportReport& report)
{
    return Planner(table, usualKind, report).plan();
}

} // namespace lg
