#include "core/io/table/table.h"

#include "core/io/formats/registry.h"
#include "core/io/values/numbers.h"
#include "core/io/values/vocabulary.h"
#include "core/io/values/written_time.h"

#include <QSet>

namespace lg {
namespace {

constexpr std::size_t sampleCellLimit = 60'000;
constexpr std::size_t sampleRowLimit = 2000;
constexpr std::size_t preambleLimit = 200;

std::size_t filledCells(const Row& row)
{
    return std::ranges::count_if(row.cells, [](std::string_view cell) { return !cell.empty(); });
}

/// "#123" is a serial number; "# 123" and "#note" are comments.
bool isComment(const Row& row)
{
    const std::string_view first = row[0];
    if (first.starts_with("//") || first == "#" || first.starts_with("# "))
        return true;
    return first.starts_with('#') && std::none_of(row.cells.begin() + 1, row.cells.end(), isValue);
}

/// Whether both are serial numbers of one pattern, such as C0211 and C0217.
bool areSerials(std::string_view first, std::string_view second)
{
    const auto isDigit = [](char c) { return c >= '0' && c <= '9'; };
    const auto pattern = [isDigit](char c) { return isDigit(c) ? '0' : c; };
    return std::ranges::any_of(first, isDigit) &&
           std::ranges::equal(first, second, {}, pattern, pattern);
}

/// What the rows of the body look like, learnt from the later rows of the file's start.
class BodyShape
{
public:
    explicit BodyShape(const std::vector<KeptRow>& rows)
    {
        std::vector<const Row*> body;
        const std::size_t count = std::min(rows.size(), 2 * preambleLimit);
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

/// Higher for a row of names than for a title, a comment or a row of units.
int headerRank(const Row& row)
{
    bool keyword = false;
    std::size_t units = 0;
    for (std::size_t column = 0; column < std::min<std::size_t>(row.cells.size(), 50); ++column) {
        const QString text = cellText(row.cells[column]);
        const QString name = signalTitled(text).name;
        // TOA5 gives the time column the unit "TS".
        units += looksLikeUnitOfMeasure(text) || text == "TS" ? 1 : 0;
        keyword =
            keyword ||
            (text != "TS" && (nameMeans(name, Meaning::Time) || nameMeans(name, Meaning::Verdict)));
    }
    const bool unitsRow = 2 * units >= std::min<std::size_t>(filledCells(row), 50);
    return (keyword ? 4 : 0) + (unitsRow ? 0 : 2) + (isComment(row) ? 0 : 1);
}

} // namespace

Table::Table(Source source, Settings reading)
    : m_source(std::move(source)), m_reading(std::move(reading)),
      m_rows(openRows(m_source, m_reading))
{
    SettingValues options = m_reading.values();
    for (auto hint = m_rows->hints.begin(); hint != m_rows->hints.end(); ++hint) {
        if (!isGiven(m_reading, hint.key()))
            options[hint.key()] = hint.value();
    }
    m_reading = Settings(readingOptions(), options);

    Row row;
    for (std::size_t cells = 0;
         m_start.size() < sampleRowLimit && (cells < sampleCellLimit || m_start.size() < 30);) {
        m_hasMore = m_rows->next(row);
        if (!m_hasMore)
            break;
        if (row.width() > 0) {
            m_start.emplace_back(row);
            cells += row.cells.size();
        }
    }
    if (m_rows->columns.empty())
        findHeader();
    else
        takeKnownColumns();
}

void Table::takeKnownColumns()
{
    if (m_start.empty())
        throw Error(Tr::tr("%1 has no rows of data. Export the data again, or choose another file.")
                        .arg(file()));
    m_columns = m_rows->columns;
    m_sample = m_start;
}

void Table::findHeader()
{
    const BodyShape body(m_start);
    if (body.width == 0)
        throw Error(Tr::tr("%1 has no rows of data. Export the data again, or choose another file.")
                        .arg(file()));

    // A line of the preamble can look like data, but then the header is still to come.
    const auto startsBody = [&](std::size_t i) {
        const auto ahead = std::span(m_start).subspan(i + 1).first(
            std::min<std::size_t>(8, m_start.size() - i - 1));
        const bool headed = std::any_of(m_start.begin(), m_start.begin() + i, [&](const Row& r) {
            return body.isHeader(r) && headerRank(r) >= 6;
        });
        return body.isData(m_start[i]) && (headed || std::ranges::none_of(ahead, [&](const Row& r) {
                                               return body.isHeader(r) && headerRank(r) >= 6;
                                           }));
    };
    std::size_t firstData = 0;
    while (firstData + 1 < m_start.size() && firstData < preambleLimit && !startsBody(firstData))
        ++firstData;

    std::optional<std::size_t> header;
    if (isGiven(m_reading, "header-line") && m_reading.text("header-line") != "none") {
        const auto given = std::ranges::find(m_start, m_reading.integer("header-line"), &Row::line);
        if (given == m_start.end())
            throw Error(Tr::tr("%1 has no text on line %2. Correct --header-line.")
                            .arg(file(), m_reading.text("header-line")));
        header = given - m_start.begin();
    } else if (!isGiven(m_reading, "header-line")) {
        for (std::size_t i = 0; i < firstData; ++i) {
            if (body.isHeader(m_start[i]) &&
                (!header || headerRank(m_start[i]) >= headerRank(m_start[*header])))
                header = i;
        }
    }

    m_next = header ? *header + 1 : firstData;
    for (std::size_t i = 0; i < header.value_or(firstData); ++i) {
        for (const std::string_view cell : m_start[i].cells)
            m_preamble += cellText(cell) + ' ';
        m_preamble += '\n';
    }
    if (header) {
        m_header = m_start[*header];
        for (; m_next < firstData && body.valuesIn(m_start[m_next]) == 0 &&
               !areSerials(m_start[m_next][0], m_start[firstData][0]);
             ++m_next) {
            if (!m_units && !isComment(m_start[m_next]))
                m_units = m_start[m_next];
        }
    }
    std::size_t width = m_header ? m_header->width() : body.width;
    for (std::size_t i = m_next; i < m_start.size(); ++i) {
        if (!isFiller(m_start[i]) && (body.valuesIn(m_start[i]) > 0 || body.isData(m_start[i]))) {
            m_sample.push_back(m_start[i]);
            width = m_header ? width : std::max(width, m_start[i].width());
        }
    }
    if (m_sample.empty())
        throw Error(Tr::tr("%1 has no rows of data. Export the data again, or choose another file.")
                        .arg(file()));
    m_columns.resize(std::max(width, m_header ? std::min(body.width, m_header->cells.size()) : 0));
    nameColumns(m_units ? &*m_units : nullptr);
}

void Table::nameColumns(const Row* unitsRow)
{
    // Separated by spaces, "2025-03-13 07:00" is two cells under one name.
    const Row& first = m_sample.front();
    if (m_header && m_rows->format.value("delimiter") == "space" &&
        first.width() == m_header->width() + 1) {
        const auto clock = std::ranges::find_if(first.cells, [](std::string_view cell) {
            return cell.find(':') != std::string_view::npos;
        });
        if (clock != first.cells.end() && clock != first.cells.begin()) {
            m_header->cells.insert(m_header->cells.begin() + (clock - first.cells.begin()), "Time");
            m_columns.resize(first.width());
        }
    }
    QStringList titles;
    QHash<QString, int> uses;
    for (int column = 0; column < int(m_columns.size()); ++column) {
        QString title = isNamed(column) ? cellText((*m_header)[column]).simplified() : QString();
        if (column == 0 && title.startsWith('#'))
            title = title.mid(1).trimmed();
        titles << (title.isEmpty() ? QString("Column %1").arg(column + 1) : title);
        // Where a row gives the unit, brackets in the name are part of the name.
        const bool unitBelow = unitsRow && !(*unitsRow)[column].empty();
        m_columns[column] = unitBelow ? Signal{titles.last()} : signalTitled(titles.last());
        ++uses[m_columns[column].name];
    }
    QSet<QString> taken;
    for (int column = 0; column < int(m_columns.size()); ++column) {
        Signal& signal = m_columns[column];
        if (uses[signal.name] > 1)
            signal = {titles[column], {}};
        for (int n = 2; taken.contains(signal.name); n = std::max(n + 1, column))
            signal.name = titles[column] + ' ' + QString::number(n);
        taken << signal.name;
        if (unitsRow && signal.unit.isEmpty()) {
            const QString unit = cellText((*unitsRow)[column]);
            signal.unit =
                unit.startsWith('[') || unit.startsWith('(') ? unit.mid(1, unit.size() - 2) : unit;
        }
    }
}

SettingValues Table::format() const
{
    SettingValues values = m_rows->format;
    if (m_rows->columns.empty())
        values["header-line"] = m_header ? QString::number(m_header->line) : "none";
    return values;
}

std::optional<int> Table::columnGivenBy(const QString& key) const
{
    if (!isGiven(m_reading, key))
        return {};
    const QString name = m_reading.text(key);
    return name == "none" && indexOf(m_columns, name) < 0 ? -1 : columnNamed(name, key);
}

int Table::columnNamed(const QString& name, const QString& option) const
{
    int column = indexOf(m_columns, name);
    if (column < 0)
        column = indexOf(m_columns, signalTitled(name).name);
    if (column < 0 && name.toInt() >= 1 && name.toInt() <= int(m_columns.size()))
        column = name.toInt() - 1;
    if (column < 0)
        throw Error(Tr::tr("%1 has no column \"%2\". The nearest name is \"%3\". Correct --%4.")
                        .arg(file(), name, nearestName(name, names()), option));
    return column;
}

std::vector<std::string_view> Table::sampleCells(int column) const
{
    std::vector<std::string_view> cells;
    for (const Row& row : m_sample) {
        if (!row[column].empty())
            cells.push_back(row[column]);
    }
    return cells;
}

bool Table::isFiller(const Row& row) const
{
    if (!m_rows->columns.empty())
        return row.width() == 0;
    const auto repeats = [&](const std::optional<KeptRow>& other) {
        return other && row.cells == other->cells;
    };
    return row.width() == 0 || isComment(row) || repeats(m_header) || repeats(m_units);
}

bool Table::next(Row& row)
{
    do {
        if (m_next < m_start.size())
            row = m_start[m_next++];
        else if (!m_hasMore || !m_rows->next(row))
            return false;
    } while (isFiller(row));
    return true;
}

} // namespace lg
