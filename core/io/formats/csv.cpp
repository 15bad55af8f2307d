#include "core/io/bytes/limits.h"
#include "core/io/formats/registry.h"
#include "core/io/reading_options.h"
#include "core/io/values/vocabulary.h"

#include <array>

namespace lg {
namespace {

struct Delimiter
{
    const char* key;
    char mark;
};
/// In order of trust: a comma or a space also turns up inside numbers and dates.
constexpr auto delimiters = std::to_array<Delimiter>(
    {{"tab", '\t'}, {"semicolon", ';'}, {"pipe", '|'}, {"comma", ','}, {"space", ' '}});

/// Splits text into rows as RFC 4180 does, with any line end.
class Splitter
{
public:
    enum class Result { Row, NeedsMore, OpenQuote };

    explicit Splitter(char delimiter) : m_delimiter(delimiter)
    {
        for (const char c : {delimiter, '\n', '\r'})
            m_endsCell[uchar(c)] = true;
    }

    /// Takes a row off the front of `text`, which must be followed by a '\n' that is not part of
    /// it.
    Result split(std::string_view& text, bool last, Row& row)
    {
        const char* at = text.data();
        const char* const end = at + text.size();
        row.cells.clear();
        m_unescaped.clear();
        m_innerLines = 0;
        for (;; ++at) {
            while (*at == ' ')
                ++at;
            const char* const start = at;
            std::optional<std::string_view> cell;
            if (*at == '"') {
                cell = quoted(at, end);
                if (!cell && at == end)
                    return last ? Result::OpenQuote : Result::NeedsMore;
            }
            if (cell) {
                row.cells.push_back(*cell);
            } else {
                while (!m_endsCell[uchar(*at)])
                    ++at;
                const std::string_view bare = trimmed({start, std::size_t(at - start)});
                // Copying the view as a whole stalls the processor, here in the innermost loop.
                row.cells.emplace_back(bare.data(), bare.size());
            }
            if (*at != m_delimiter)
                break;
        }
        if (!last && end - at < 2)
            return Result::NeedsMore;
        row.terminated = at != end;
        if (row.terminated)
            at += at[0] == '\r' && at + 1 != end && at[1] == '\n' ? 2 : 1;
        row.line = m_line + 1;
        m_line += 1 + m_innerLines;
        text = {at, std::size_t(end - at)};
        return Result::Row;
    }

    qint64 nextLine() const { return m_line + 1; }

private:
    /// The cell in quotes at `at`. Nothing if the quote never closes, when `at` is left at `end`,
    /// or if text follows the closing quote, when the cell is to be taken as it stands.
    std::optional<std::string_view> quoted(const char*& at, const char* end)
    {
        const char* close = at + 1;
        bool escaped = false;
        for (; close != end && (*close != '"' || close[1] == '"'); ++close) {
            if (*close == '"') {
                escaped = true;
                ++close;
            }
        }
        if (close == end) {
            at = end;
            return {};
        }
        const char* after = close + 1;
        while (*after == ' ' && m_delimiter != ' ')
            ++after;
        if (!m_endsCell[uchar(*after)])
            return {};
        std::string_view cell(at + 1, std::size_t(close - at - 1));
        m_innerLines += std::ranges::count(cell, '\n');
        at = after;
        if (escaped) {
            const QByteArray& plain = m_unescaped.emplace_back(
                QByteArray(cell.data(), qsizetype(cell.size())).replace("\"\"", "\""));
            cell = {plain.constData(), std::size_t(plain.size())};
        }
        return trimmed(cell);
    }

    char m_delimiter;
    std::array<bool, 256> m_endsCell{};
    std::vector<QByteArray> m_unescaped;
    qint64 m_line = 0;
    qint64 m_innerLines = 0;
};

/// How well a delimiter splits the sample: rows of the commonest width, and their share of values.
struct DelimiterFit
{
    double rows = 0;
    double values = 0;
};

DelimiterFit fitOf(char delimiter, const QByteArray& head)
{
    const std::string sample = head.left(262'144).toStdString() + '\n';
    std::string_view rest(sample.data(), sample.size() - 1);
    std::map<std::size_t, DelimiterFit> byWidth;
    Splitter splitter(delimiter);
    Row row;
    for (int n = 0;
         n < 1000 && !rest.empty() && splitter.split(rest, true, row) == Splitter::Result::Row;) {
        n += row.width() > 0 ? 1 : 0;
        const auto values = std::ranges::count_if(row.cells, isValue);
        if (row.cells.size() > 1 && values > 0) {
            byWidth[row.cells.size()].rows += 1;
            byWidth[row.cells.size()].values += double(values) / double(row.cells.size());
        }
    }
    DelimiterFit best;
    for (const auto& [width, fit] : byWidth)
        best = fit.rows > best.rows ? fit : best;
    return best;
}

Delimiter detectDelimiter(const QByteArray& head)
{
    std::array<DelimiterFit, delimiters.size()> fits;
    double mostRows = 0;
    for (std::size_t i = 0; i < delimiters.size(); ++i) {
        if (head.startsWith(QByteArray("sep=") + delimiters[i].mark))
            return delimiters[i];
        fits[i] = fitOf(delimiters[i].mark, head);
        mostRows = std::max(mostRows, fits[i].rows);
    }
    constexpr std::size_t comma = 3;
    constexpr std::size_t space = 4;
    for (std::size_t i = 0; i < comma; ++i) {
        if (fits[i].rows > 0 && fits[i].rows >= 0.5 * mostRows)
            return delimiters[i];
    }
    return delimiters[fits[space].values > 1.3 * fits[comma].values ? space : comma];
}

class CsvRows : public RowReader
{
public:
    CsvRows(QString file, TextStream text, Delimiter delimiter)
        : m_file(std::move(file)), m_text(std::move(text)), m_splitter(delimiter.mark)
    {
        format = {{"encoding", m_text.encoding()}, {"delimiter", delimiter.key}};
        verbatim = true;
        refill();
    }

    bool next(Row& row) override
    {
        while (!m_rest.empty() || !m_last) {
            const std::size_t before = m_rest.size();
            switch (m_splitter.split(m_rest, m_last, row)) {
            case Splitter::Result::Row:
                if (before - m_rest.size() > limits::columns)
                    checkLimits(row);
                return true;
            case Splitter::Result::OpenQuote:
                throw Error(atLine(m_file, m_splitter.nextLine(),
                                   Tr::tr("a quote is opened and never closed, so the file may be "
                                          "cut off. Export it again.")));
            case Splitter::Result::NeedsMore:
                if (row.cells.size() > limits::columns)
                    throw tooManyColumns(m_file, m_splitter.nextLine());
                if (m_rest.size() > limits::rowBytes)
                    throw fieldTooLong(m_file, m_splitter.nextLine());
                refill();
            }
        }
        return false;
    }
    double fraction() const override { return m_text.fraction(); }

private:
    void refill()
    {
        QByteArray more = m_text.read();
        m_last = more.isEmpty();
        if (m_text.droppedNuls() > 0)
            notes = {
                Tr::tr("NUL bytes, as a power cut leaves them, were left out with any line that "
                       "they cut short: %1 in %2.")
                    .arg(shownCount(double(m_text.droppedNuls())), m_file)};
        // DOS programs end a file with Ctrl-Z.
        if (more.endsWith('\x1a'))
            more.chop(1);
        m_buffer.erase(0, m_buffer.size() - m_rest.size() - 1).pop_back();
        m_buffer.append(more.constData(), more.size()) += '\n';
        m_rest = {m_buffer.data(), m_buffer.size() - 1};
    }

    void checkLimits(const Row& row) const
    {
        if (row.cells.size() > limits::columns)
            throw tooManyColumns(m_file, row.line);
        if (std::ranges::any_of(row.cells,
                                [](std::string_view c) { return c.size() > limits::fieldBytes; }))
            throw fieldTooLong(m_file, row.line);
    }

    QString m_file;
    TextStream m_text;
    Splitter m_splitter;
    std::string m_buffer = "\n";
    std::string_view m_rest;
    bool m_last = false;
};

} // namespace

std::unique_ptr<RowReader> delimitedRows(const QString& file, TextStream text,
                                         const QString& delimiter)
{
    const auto* given =
        std::ranges::find_if(delimiters, [&](const Delimiter& d) { return delimiter == d.key; });
    const Delimiter chosen = given != delimiters.end() ? *given : detectDelimiter(text.head());
    return std::make_unique<CsvRows>(file, std::move(text), chosen);
}

std::unique_ptr<RowReader> csvRows(OfferedFile& file)
{
    return delimitedRows(file.source.name, std::move(file.text()), file.reading.text("delimiter"));
}

} // namespace lg
