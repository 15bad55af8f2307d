#include "core/io/table/head.h"

#include "core/data/units_of_measure.h"
#include "core/io/values/numbers.h"
#include "core/io/values/vocabulary.h"
#include "core/io/values/written_time.h"

namespace lg {
namespace {

constexpr std::size_t preambleLimit = 1000;

std::size_t filledCells(const Row& row)
{
    return std::ranges::count_if(row.cells, [](std::string_view cell) { return !cell.empty(); });
}

/// Whether both are serial numbers of one pattern, such as C0211 and C0217.
bool areSerials(std::string_view first, std::string_view second)
{
    const auto isDigit = [](char c) { return c >= '0' && c <= '9'; };
    const auto pattern = [isDigit](char c) { return isDigit(c) ? '0' : c; };
    return std::ranges::any_of(first, isDigit) &&
           std::ranges::equal(first, second, {}, pattern, pattern);
}

/// How many rows to learn the body from: 400, or more where those are all preamble.
std::size_t lastOfBody(const std::vector<KeptRow>& rows)
{
    constexpr std::size_t usual = 400;
    const auto isMostlyValues = [](const Row& row) {
        return 2 * std::size_t(std::ranges::count_if(row.cells, isValue)) > filledCells(row);
    };
    const bool goesOn = rows.size() > usual && std::none_of(rows.begin() + usual - 20,
                                                            rows.begin() + usual, isMostlyValues);
    return goesOn ? rows.size() : std::min(rows.size(), usual);
}

/// What the rows of the body look like, learnt from the later rows of the file's start.
class BodyShape
{
public:
    explicit BodyShape(const std::vector<KeptRow>& rows)
    {
        std::vector<const Row*> body;
        const std::size_t count = lastOfBody(rows);
        for (std::size_t i = count;
             i-- > 0 && (body.size() < 3 || i >= count / 2) && body.size() < 40;) {
            if (!isComment(rows[i]) && std::ranges::any_of(rows[i].cells, isValue))
                body.push_back(&rows[i]);
        }
        if (body.empty())
            return;
        m_filled = median(columnOf(body, [](const Row* row) { return filledCells(*row); }));
        width =
            std::lround(quantile(columnOf(body, [](const Row* row) { return row->width(); }), 0.9));
        for (int column = 0; column < int(width); ++column) {
            const auto values = std::ranges::count_if(
                body, [column](const Row* row) { return isValue((*row)[column]); });
            if (2 * std::size_t(values) >= body.size())
                m_valueColumns.push_back(column);
        }
    }

    std::size_t valuesIn(const Row& row) const
    {
        return std::ranges::count_if(m_valueColumns,
                                     [&](int column) { return isValue(row[column]); });
    }

    bool isData(const Row& row) const
    {
        const std::size_t filled = std::ranges::count_if(
            m_valueColumns, [&](int c) { return !meansMissing(row[c]) || isValue(row[c]); });
        return !isComment(row) && 2 * valuesIn(row) > filled &&
               double(filledCells(row)) > 0.5 * m_filled && !hasNumbersAsNames(row);
    }

    bool isHeader(const Row& row) const
    {
        if (hasNumbersAsNames(row))
            return true;
        const bool fullEnough = filledCells(row) >= std::min<std::size_t>(2, width) &&
                                double(filledCells(row)) >= 0.6 * m_filled;
        const auto numbers = std::ranges::count_if(
            m_valueColumns, [&](int c) { return isNumber(row[c]) || parseWrittenTime(row[c]); });
        return fullEnough && 4 * std::size_t(numbers) < m_valueColumns.size() &&
               valuesIn(row) < m_valueColumns.size();
    }

    /// Whether it has a word above most columns of values. A title leaves them empty.
    bool covers(const Row& row) const
    {
        const auto named =
            std::ranges::count_if(m_valueColumns, [&](int c) { return !row[c].empty(); });
        return 2 * std::size_t(named) >= m_valueColumns.size();
    }

    std::size_t width = 0;

private:
    /// "time, 1001, 1002" heads a column per unit, and "unit, 0, 2, 4" a row per unit.
    bool hasNumbersAsNames(const Row& row) const
    {
        if (row.width() < std::max<std::size_t>(width, 3) || isValue(row[0]) || !isNumber(row[1]))
            return false;
        const QString first = signalTitled(cellText(row[0])).name;
        const bool plain = std::ranges::none_of(first, [](QChar c) { return c.isDigit(); });
        return plain && (nameMeans(first, Meaning::Time) || nameMeans(first, Meaning::Unit));
    }

    double m_filled = 0;
    std::vector<int> m_valueColumns;
};

/// Whether at least half of its words are units of measure.
bool isUnitsRow(const Row& row)
{
    std::size_t units = 0;
    std::size_t words = 0;
    for (const std::string_view cell :
         std::span(row.cells).first(std::min<std::size_t>(row.cells.size(), 50))) {
        if (cell.empty() || isNumber(cell))
            continue;
        ++words;
        // TOA5 gives the time column the unit "TS".
        units += cell == "TS" || looksLikeUnitOfMeasure(cellText(cell)) ? 1 : 0;
    }
    return units > 0 && 2 * units >= words;
}

bool hasKeyword(const Row& row)
{
    return std::any_of(row.cells.begin(),
                       row.cells.begin() + std::min<std::ptrdiff_t>(std::ssize(row.cells), 50),
                       [](std::string_view cell) {
                           const QString name = signalTitled(cellText(cell)).name;
                           return cell != "TS" && (nameMeans(name, Meaning::Time) ||
                                                   nameMeans(name, Meaning::Verdict));
                       });
}

class HeadFinder
{
public:
    explicit HeadFinder(const std::vector<KeptRow>& rows)
        : m_rows(rows), m_body(rows), m_ranks(rows.size(), unranked)
    {}

    Head find(std::optional<std::size_t> given, bool wanted)
    {
        Head head{.width = m_body.width};
        if (m_body.width == 0)
            return head;
        std::size_t firstData = given ? std::min(*given + 1, m_rows.size() - 1) : 0;
        while (firstData + 1 < m_rows.size() && firstData < preambleLimit &&
               !(given ? m_body.isData(m_rows[firstData]) : startsBody(firstData)))
            ++firstData;
        std::optional<std::size_t> header = given;
        for (std::size_t i = 0; i < firstData && wanted && !given; ++i) {
            if (rankOf(i) >= 0 && (!header || rankOf(i) >= rankOf(*header)))
                header = i;
        }
        head.preambleRows = header.value_or(firstData);
        head.firstRow = header ? *header + 1 : firstData;
        if (wanted && takeProperties(head, firstData))
            head.preambleRows = head.firstRow = firstData;
        else if (header)
            takeHeader(head, *header, firstData);
        for (std::size_t i = head.firstRow; i < m_rows.size(); ++i) {
            if (m_body.valuesIn(m_rows[i]) > 0 || m_body.isData(m_rows[i]))
                head.dataRows.push_back(i);
        }
        return head;
    }

private:
    static constexpr int unranked = -2;
    /// From here on a row is a header beyond doubt.
    static constexpr int sure = 14;

    /// Whether row i names the columns whose units are in the next, as "x-axis, 1, 2" may.
    bool standsOverUnits(std::size_t i) const
    {
        if (i + 2 >= m_rows.size())
            return false;
        const Row& row = m_rows[i];
        const Row& next = m_rows[i + 1];
        return !isValue(row[0]) && m_body.valuesIn(next) == 0 && row.width() == next.width() &&
               row.width() >= m_body.width && filledCells(row) + 1 >= row.width() &&
               isUnitsRow(next) && !isUnitsRow(row) && !isComment(row);
    }

    /// Higher for a row of names than for a title, a comment or a row of units; -1 for no header.
    int rankOf(std::size_t i)
    {
        if (m_ranks[i] != unranked)
            return m_ranks[i];
        const Row& row = m_rows[i];
        const bool overUnits = standsOverUnits(i);
        if (!overUnits && !m_body.isHeader(row))
            return m_ranks[i] = -1;
        const bool units =
            isUnitsRow(row) && (i == 0 || standsOverUnits(i - 1) || !hasKeyword(row));
        return m_ranks[i] = (m_body.covers(row) ? 8 : 0) + (hasKeyword(row) || overUnits ? 4 : 0) +
                            (units ? 0 : 2) + (isComment(row) ? 0 : 1);
    }

    /// A line of the preamble can look like data, and so can a small table of results. Then the
    /// header is still to come.
    bool startsBody(std::size_t first)
    {
        if (!m_body.isData(m_rows[first]) || standsOverUnits(first))
            return false;
        std::optional<std::size_t> above;
        for (std::size_t i = 0; i < first; ++i)
            above = rankOf(i) >= sure ? i : above;
        const std::size_t reach = std::min(m_rows.size(), first + (above ? 100 : 9));
        for (std::size_t i = first + 1, data = 1; i < reach; ++i) {
            data += m_body.isData(m_rows[i]) ? 1 : 0;
            if (rankOf(i) < sure || (above && m_rows[i].cells == m_rows[*above].cells))
                continue;
            if (!above || dataAfter(i) > 2 * data)
                return false;
        }
        return true;
    }

    /// How many rows of data follow a header before the next one.
    std::size_t dataAfter(std::size_t header)
    {
        std::size_t count = 0;
        for (std::size_t i = header + 1; i < m_rows.size() && count <= 200 && rankOf(i) < sure; ++i)
            count += m_body.isData(m_rows[i]) ? 1 : 0;
        return count;
    }

    void takeHeader(Head& head, std::size_t header, std::size_t firstData) const
    {
        head.names = m_rows[header];
        for (; head.firstRow < firstData; ++head.firstRow) {
            const Row& row = m_rows[head.firstRow];
            const bool hasValues = m_body.valuesIn(row) > 0;
            // A row of data that is mostly empty, or one of limits or other properties.
            if (areSerials(row[0], m_rows[firstData][0]) ||
                (hasValues && (isValue(row[0]) || !isValue(m_rows[firstData][0]))))
                break;
            if (hasValues)
                head.skipped.push_back(row.line);
            else if (!head.units && !isComment(row))
                head.units = m_rows[head.firstRow];
        }
    }

    /// The columns that repeat the row's first cell, if that is a word.
    static Rows keyColumnsOf(const Row& row)
    {
        if (row[0].empty() || isValue(row[0]))
            return {};
        return rowsWhere(row.cells.size(), [&](std::size_t c) { return row.cells[c] == row[0]; });
    }

    /// Scopes write a row for each property: its key above each time column, and its values above
    /// the signals. Moves `firstData` past them.
    bool takeProperties(Head& head, std::size_t& firstData) const
    {
        const Rows keys = firstData > 0 ? keyColumnsOf(m_rows[firstData - 1]) : Rows();
        const auto isProperty = [&](std::size_t i) { return keyColumnsOf(m_rows[i]) == keys; };
        std::size_t first = firstData;
        std::size_t end = firstData;
        while (!keys.empty() && first > 0 && isProperty(first - 1))
            --first;
        while (!keys.empty() && end + 1 < m_rows.size() && isProperty(end))
            ++end;
        if (end - first < 3 || !isNumber(m_rows[end][0]))
            return false;

        const std::size_t width = m_rows[end].width();
        Row names{.cells = std::vector<std::string_view>(width)};
        Row units = names;
        std::string timeUnit;
        for (const Row& row : std::span(m_rows).subspan(first, end - first)) {
            const Signal key = signalTitled(cellText(row[0]));
            // With one key column, the file's own name may stand further up under the same key.
            if (nameMeans(key.name, Meaning::Tag) && row.width() == width &&
                (names.line == 0 || keys.size() == 1))
                names = {{row.cells.begin(), row.cells.begin() + std::ptrdiff_t(width)}, row.line};
            if (std::isfinite(secondsIn(key.unit)) && timeUnit.empty() && isNumber(row[1]))
                timeUnit = key.unit.toStdString();
            for (std::size_t column = 0; column < width && key.name == "Unit"; ++column) {
                if (const std::string_view unit = row[int(column)]; unit != "(None)")
                    units.cells[column] = unit.substr(0, unit.find(" ("));
            }
        }
        // With one key column, only the sample time tells these rows from a preamble and a header.
        if (names.line == 0 || keys.back() >= width ||
            (keys.size() == 1 && (timeUnit.empty() || hasKeyword(m_rows[end - 1]))))
            return false;
        for (const std::size_t column : keys) {
            names.cells[column] = "Time";
            units.cells[column] = timeUnit;
        }
        head.names.emplace(names);
        head.units.emplace(units);
        firstData = end;
        return true;
    }

    const std::vector<KeptRow>& m_rows;
    BodyShape m_body;
    std::vector<int> m_ranks;
};

} // namespace

bool isComment(const Row& row)
{
    const std::string_view first = row[0];
    if (first.starts_with("//") || first == "#" || first.starts_with("# "))
        return true;
    if (!first.starts_with('#'))
        return false;
    const bool isWord = first.size() > 3 && std::all_of(first.begin() + 1, first.end(), [](char c) {
                            return c >= 'a' && c <= 'z';
                        });
    return isWord || std::none_of(row.cells.begin() + 1, row.cells.end(), isValue);
}

Head findHead(const std::vector<KeptRow>& rows, std::optional<std::size_t> given, bool wanted)
{
    return HeadFinder(rows).find(given, wanted);
}

} // namespace lg
