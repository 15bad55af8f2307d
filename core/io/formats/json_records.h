#pragma once

#include "core/data/error.h"
#include "core/io/bytes/text_stream.h"
#include "core/io/formats/json_keys.h"

#include <cstdint>
#include <memory>
#include <string_view>

namespace lg {

/// What the JSON reader refuses. All are of one record: a document, a line, or an element of an
/// array at the top.
namespace limits {
inline constexpr std::size_t jsonDepth = 64;
inline constexpr qint64 jsonBytes = 50'000'000;
inline constexpr std::size_t jsonValues = 2'000'000;
inline constexpr std::size_t jsonKeys = 25'000;
inline constexpr std::size_t jsonCurves = 50'000;
} // namespace limits

/// A value of a record. What it holds follows it in memory, in the order of the file.
struct JsonValue
{
    enum class Type : std::uint8_t { Null, Switch, Number, Text, Array, Object };

    struct Iterator
    {
        const JsonValue* at;
        const JsonValue& operator*() const { return *at; }
        void operator++() { at += at->extent; }
        bool operator==(const Iterator&) const = default;
    };
    Iterator begin() const { return {this + 1}; }
    Iterator end() const { return {this + extent}; }
    std::size_t size() const { return isScalar() ? 0 : std::size_t(number); }
    /// Of an array or object that is not empty.
    const JsonValue& front() const { return *begin(); }

    bool isScalar() const { return type < Type::Array; }
    bool isText() const { return type == Type::Text; }
    bool isArray() const { return type == Type::Array; }
    bool isObject() const { return type == Type::Object; }
    JsonRole role() const { return key->role; }
    /// The first scalar member with this role that is not null.
    const JsonValue* scalar(JsonRole wanted) const;
    /// A number, also one written as text; else missing.
    double numeric() const;
    /// A scalar as a name.
    QString shown() const;

    double number = 0;
    /// Also of a whole number with more digits than a double holds.
    const char* text = "";
    /// Never null; empty for an element of an array.
    const JsonKey* key = nullptr;
    std::uint32_t line = 0;
    std::uint32_t extent : 24 = 1;
    Type type : 8 = Type::Null;
};

/// Whether the text starts as JSON or JSON lines do, even if it is cut off or damaged later.
bool startsAsJson(const QByteArray& head);
Error jsonTooLarge(const QString& file, qint64 line, const QString& limit);

/// The records of a file, one in memory at a time.
class JsonRecords
{
public:
    /// With `whole`, an array at the top is one record.
    JsonRecords(const QString& file, TextStream text, bool whole);
    ~JsonRecords();

    /// Null at the end; valid until the next call. Throws an Error where the text is not JSON.
    const JsonValue* next();
    qint64 bytesRead() const;
    double fraction() const;

private:
    class Parser;
    std::unique_ptr<Parser> m_parser;
};

} // namespace lg
