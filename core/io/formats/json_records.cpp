#include "core/io/formats/json_records.h"

#include "core/io/bytes/limits.h"
#include "core/io/formats/registry.h"
#include "core/io/reading_options.h"
#include "core/io/values/numbers.h"

#include <QRegularExpression>
#include <rapidjson/reader.h>

#include <algorithm>
#include <charconv>
#include <cmath>
#include <map>
#include <string>
#include <vector>

namespace lg {
namespace {

constexpr unsigned jsonFlags = rapidjson::kParseIterativeFlag | rapidjson::kParseStopWhenDoneFlag |
                               rapidjson::kParseNanAndInfFlag |
                               rapidjson::kParseNumbersAsStringsFlag;

} // namespace

/// The file as a stream for rapidjson, which counts lines and the bytes of a record.
class JsonInput
{
public:
    using Ch = char;
    JsonInput(QString name, TextStream text) : file(std::move(name)), m_text(std::move(text))
    {
        refill();
    }

    // NOLINTBEGIN(readability-identifier-naming): rapidjson calls these.
    char Peek() const { return *m_at; }
    char Take()
    {
        const char taken = *m_at;
        line += taken == '\n' ? 1 : 0;
        if (m_at != m_end && ++m_at == m_end)
            refill();
        return taken;
    }
    std::size_t Tell() const { return m_before + (m_at - m_piece.constData()); }
    char* PutBegin() { return nullptr; }
    void Put(char) {}
    std::size_t PutEnd(char*) { return 0; }
    // NOLINTEND(readability-identifier-naming)

    bool atEnd() const { return m_at == m_end; }
    double fraction() const { return m_text.fraction(); }
    char afterSpace()
    {
        rapidjson::SkipWhitespace(*this);
        return Peek();
    }
    void startRecord()
    {
        m_recordStart = qint64(Tell());
        recordLine = line;
    }

    QString file;
    qint64 line = 1;
    qint64 recordLine = 1;

private:
    void refill()
    {
        m_before += m_piece.size();
        if (m_before - m_recordStart > limits::jsonBytes)
            throw jsonTooLarge(file, recordLine,
                               Tr::tr("%1 MB").arg(limits::jsonBytes / 1'000'000));
        m_piece = m_text.read();
        m_at = m_piece.constData();
        m_end = m_at + m_piece.size();
    }

    TextStream m_text;
    QByteArray m_piece;
    const char* m_at = nullptr;
    const char* m_end = nullptr;
    qint64 m_before = 0;
    qint64 m_recordStart = 0;
};

/// Keeps what rapidjson reports as the values of one record.
class JsonBuilder : public rapidjson::BaseReaderHandler<rapidjson::UTF8<>, JsonBuilder>
{
public:
    using Type = JsonValue::Type;
    explicit JsonBuilder(const JsonInput& input) : m_input(input) {}

    void clear()
    {
        m_values.clear();
        m_text.Clear();
        if (m_keys.size() > limits::jsonKeys / 5)
            m_keys.clear();
        m_oldKeys = m_keys.size();
    }
    /// For an array whose bracket has been taken from the input already.
    void openArray() { open(Type::Array); }
    const JsonValue* record() const { return m_values.data(); }

    // NOLINTBEGIN(readability-identifier-naming): rapidjson calls these.
    bool Null() { return add(Type::Null); }
    bool Bool(bool on) { return add(Type::Switch, on ? 1 : 0); }
    bool RawNumber(const char* text, rapidjson::SizeType size, bool)
    {
        double number = missing;
        std::from_chars(text, text + size, number);
        const std::string_view digits(text, size);
        const bool exact =
            size < 16 || digits.find_first_not_of("0123456789") != std::string_view::npos;
        return add(Type::Number, number, exact ? "" : kept(digits));
    }
    bool String(const char* text, rapidjson::SizeType size, bool)
    {
        return add(Type::Text, 0, kept(trimmed({text, size})));
    }
    bool Key(const char* text, rapidjson::SizeType size, bool)
    {
        const std::string_view name(text, std::min<std::size_t>(size, 300));
        auto found = m_keys.find(name);
        if (found == m_keys.end()) {
            if (m_keys.size() - m_oldKeys >= limits::jsonKeys)
                throw tooLarge(Tr::tr("%1 different keys").arg(limits::jsonKeys));
            found = m_keys.try_emplace(std::string(name)).first;
            m_unread.push_back(&*found);
        }
        m_key = &found->second;
        return true;
    }
    bool StartObject() { return open(Type::Object); }
    bool StartArray() { return open(Type::Array); }
    bool EndObject(rapidjson::SizeType) { return close(); }
    bool EndArray(rapidjson::SizeType) { return close(); }
    // NOLINTEND(readability-identifier-naming)

    /// Put off to the record's end, so that one past the limits is refused without this work.
    void readKeys()
    {
        for (Keys::value_type* key : m_unread)
            key->second = JsonKey(cellText(key->first));
        m_unread.clear();
    }

private:
    using Keys = std::map<std::string, JsonKey, std::less<>>;

    Error tooLarge(const QString& limit) const
    {
        return jsonTooLarge(m_input.file, m_input.recordLine, limit);
    }

    /// Text longer than a cell, such as a picture, is no measurement; its start will do.
    const char* kept(std::string_view text)
    {
        text = text.substr(0, limits::fieldBytes);
        char* const copy = static_cast<char*>(m_text.Malloc(text.size() + 1));
        *std::ranges::copy(text, copy).out = '\0';
        return copy;
    }

    bool add(Type type, double number = 0, const char* text = "")
    {
        if (m_values.size() >= limits::jsonValues)
            throw tooLarge(Tr::tr("%1 values").arg(limits::jsonValues));
        if (!m_open.empty())
            ++m_values[m_open.back()].number;
        m_values.push_back({number, text, m_key, std::uint32_t(m_input.line), 1, type});
        m_key = &m_noKey;
        return true;
    }

    bool open(Type type)
    {
        if (m_open.size() >= limits::jsonDepth)
            throw Error(atLine(m_input.file, m_input.line,
                               Tr::tr("the JSON is nested deeper than the limit of %1 levels. "
                                      "Export it in a flatter form.")
                                   .arg(limits::jsonDepth)));
        add(type);
        m_open.push_back(m_values.size() - 1);
        return true;
    }

    bool close()
    {
        m_values[m_open.back()].extent = m_values.size() - m_open.back();
        m_open.pop_back();
        return true;
    }

    const JsonInput& m_input;
    std::vector<JsonValue> m_values;
    std::vector<std::size_t> m_open;
    rapidjson::MemoryPoolAllocator<> m_text;
    Keys m_keys;
    std::vector<Keys::value_type*> m_unread;
    std::size_t m_oldKeys = 0;
    JsonKey m_noKey;
    const JsonKey* m_key = &m_noKey;
};

class JsonRecords::Parser
{
public:
    Parser(const QString& file, TextStream text, bool whole)
        : input(file, std::move(text)), m_builder(input), m_whole(whole)
    {}

    const JsonValue* next()
    {
        m_builder.clear();
        if (m_inArray) {
            m_inArray = takeSeparator();
            if (m_inArray)
                return element();
        }
        // Loggers that append objects often put a comma after each.
        if (input.afterSpace() == ',') {
            input.Take();
            input.afterSpace();
        }
        input.startRecord();
        if (input.atEnd())
            return nullptr;
        if (input.Peek() == '{')
            return element();
        if (input.Take() != '[')
            throw damaged();
        const char first = input.afterSpace();
        m_inArray = !m_whole && (first == '{' || first == '[');
        if (m_inArray)
            return element();
        m_builder.openArray();
        for (bool more = first != ']' || takeSeparator(); more; more = takeSeparator())
            parseValue();
        m_builder.EndArray(0);
        return finished();
    }

    JsonInput input;

private:
    const JsonValue* element()
    {
        input.afterSpace();
        input.startRecord();
        parseValue();
        return finished();
    }

    const JsonValue* finished()
    {
        m_builder.readKeys();
        return m_builder.record();
    }

    void parseValue()
    {
        if (m_reader.Parse<jsonFlags>(input, m_builder).IsError())
            throw damaged();
    }

    /// True for a comma, false for the array's end.
    bool takeSeparator()
    {
        const char mark = input.afterSpace();
        if (mark != ',' && mark != ']')
            throw damaged();
        return input.Take() == ',';
    }

    Error damaged()
    {
        const qint64 line = input.line;
        std::string rest;
        while (rest.size() < 20 && !input.atEnd() && input.Peek() != '\n')
            rest += input.Take();
        if (rest.empty() && (input.afterSpace() == '\0') && input.atEnd())
            return Error(atLine(input.file, input.recordLine,
                                Tr::tr("the JSON that starts here is incomplete, so the file is "
                                       "cut off. Copy or export it again, or remove that line.")));
        return Error(atLine(input.file, line,
                            Tr::tr("the JSON that starts on line %1 is not valid at \"%2\". "
                                   "Correct it, or export the file again.")
                                .arg(QString::number(input.recordLine), cellText(rest).trimmed())));
    }

    JsonBuilder m_builder;
    rapidjson::Reader m_reader;
    bool m_whole;
    bool m_inArray = false;
};

JsonRecords::JsonRecords(const QString& file, TextStream text, bool whole)
    : m_parser(std::make_unique<Parser>(file, std::move(text), whole))
{}

JsonRecords::~JsonRecords() = default;

const JsonValue* JsonRecords::next()
{
    return m_parser->next();
}

qint64 JsonRecords::bytesRead() const
{
    return qint64(m_parser->input.Tell());
}

double JsonRecords::fraction() const
{
    return m_parser->input.fraction();
}

const JsonValue* JsonValue::scalar(JsonRole wanted) const
{
    for (const JsonValue& member : *this) {
        if (member.role() == wanted && member.isScalar() && member.type != Type::Null)
            return &member;
    }
    return nullptr;
}

double JsonValue::numeric() const
{
    if (isText())
        return parseNumber(text, '.').value_or(parseNumber(text, ',').value_or(missing));
    return type == Type::Number && std::isfinite(number) ? number : missing;
}

QString JsonValue::shown() const
{
    if (type == Type::Switch)
        return number > 0 ? "true" : "false";
    return type == Type::Number && *text == '\0' ? QString::number(number, 'g', 15)
                                                 : cellText(text);
}

bool startsAsJson(const QByteArray& head)
{
    const QByteArray text = head.left(65'536).trimmed();
    if (!text.startsWith('{') && !text.startsWith('['))
        return false;
    rapidjson::StringStream stream(text.constData());
    rapidjson::BaseReaderHandler<> ignored;
    if (rapidjson::Reader().Parse<jsonFlags>(stream, ignored).IsError()) {
        static const QRegularExpression member(
            R"(^[\[\s]*\{\s*"[^"]*"\s*:|^\[\s*\[[^\]]*\]\s*,\s*\[)");
        return stream.Peek() == '\0' || member.match(QString::fromUtf8(text.left(1000))).hasMatch();
    }
    // A table may have a line of JSON above it.
    const QByteArray rest = text.mid(qsizetype(stream.Tell())).trimmed();
    static const QRegularExpression more(R"(^,?\s*($|\{\s*("|\}|$)|\[\s*([-\d"\[{]|$)))");
    return more.match(QString::fromUtf8(rest.left(1000))).hasMatch();
}

Error jsonTooLarge(const QString& file, qint64 line, const QString& limit)
{
    return Error(atLine(file, line,
                        Tr::tr("the JSON document or record is past the limit of %1. Export less "
                               "at a time, or as JSON lines with one sample or test a line.")
                            .arg(limit)));
}

} // namespace lg
