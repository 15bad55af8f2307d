#include "core/io/table/table.h"

#include "core/io/formats/registry.h"
#include "core/io/table/head.h"
#include "core/io/values/numbers.h"
#include "core/io/values/vocabulary.h"

#include <QSet>

namespace lg {
namespace {

constexpr std::size_t sampleCellLimit = 60'000;
constexpr std::size_t sampleRowLimit = 2000;
} // namespace

NoRows::NoRows(const QString& file)
    : Error(Tr::tr("%1 has no rows of data. Export the data again, or choose another file.")
                .arg(file))
{}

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
        throw NoRows(file());
    m_columns = m_rows->columns;
    m_sample = m_start;
}

void Table::findHeader()
{
    std::optional<std::size_t> given;
    if (isGiven(m_reading, "header-line") && m_reading.text("header-line") != "none") {
        const auto row = std::ranges::find(m_start, m_reading.integer("header-line"), &Row::line);
        if (row == m_start.end())
            throw Error(Tr::tr("%1 has no text on line %2. Correct --header-line.")
                            .arg(file(), m_reading.text("header-line")));
        given = row - m_start.begin();
    }
    const Head head = findHead(m_start, given, m_reading.text("header-line") != "none");
    m_header = head.names;
    m_units = head.units;
    m_next = head.firstRow;
    for (const Row& row : std::span(m_start).first(head.preambleRows)) {
        for (const std::string_view cell : row.cells)
            m_preamble += cell.empty() ? QString() : cellText(cell) + ", ";
        m_preamble += '\n';
    }
    std::size_t width = m_header ? m_header->width() : head.width;
    for (const std::size_t i : head.dataRows) {
        if (!isFiller(m_start[i])) {
            m_sample.push_back(m_start[i]);
            width = m_header ? width : std::max(width, m_start[i].width());
        }
    }
    if (m_sample.empty())
        throw NoRows(file());
    // A file that is written in blocks repeats its titles, each time with other figures.
    for (const Row& row : std::span(m_start).first(m_next)) {
        if (!row[0].empty() && !isValue(row[0]) && isValue(m_sample.front()[0]))
            m_titles.emplace(row[0]);
    }
    std::erase_if(m_sample, [this](const Row& row) { return isFiller(row); });
    for (const qint64 line : head.skipped)
        m_rows->notes << Tr::tr("Line %1, between the names and the data, was left out.").arg(line);
    // A title is no news, but rows of numbers are.
    if (std::any_of(m_start.begin(), m_start.begin() + std::ptrdiff_t(head.preambleRows),
                    [](const Row& row) { return std::ranges::count_if(row.cells, isNumber) > 2; }))
        m_rows->notes << Tr::tr("The table begins on line %1; what stands above it was left out.")
                             .arg(m_start[head.preambleRows].line);
    m_columns.resize(std::max(width, m_header ? std::min(head.width, m_header->cells.size()) : 0));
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

QString Table::encodingNote() const
{
    const QString encoding = m_rows->format.value("encoding");
    if (encoding.isEmpty() || encoding.startsWith("UTF") || isGiven(m_reading, "encoding"))
        return {};
    return Tr::tr("The text was read as %1. Use --encoding if letters look wrong.").arg(encoding);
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
    return row.width() == 0 || isComment(row) || repeats(m_header) || repeats(m_units) ||
           (!m_titles.empty() && m_titles.contains(row[0]));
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
