#pragma once

#include "core/io/formats/json_records.h"
#include "core/io/formats/registry.h"

#include <QTimeZone>

#include <string>

namespace lg {

/// What all parts of the JSON reader share: the file, the user's options, and the notes.
class JsonContext
{
public:
    /// Throws a UsageError for an unknown time zone.
    JsonContext(Source file, Settings options);

    std::unique_ptr<JsonRecords> open(bool whole) const;
    Error error(const JsonValue& where, const QString& problem) const;
    void note(const QString& remark);
    void noteLeftOut(const QString& name);
    void noteLate(const QString& name);

    /// Empty for null, and for what is no scalar.
    std::string cell(const JsonValue* value) const;
    /// Whether this is the column that the option names.
    bool isChosen(const QString& option, const QString& name) const;
    /// Seconds since 1970 of a written date or a Unix time in any unit; else missing. A date
    /// without a time of day takes that of `clock`.
    double instant(const JsonValue& value, const JsonValue* clock = nullptr);

    Source source;
    Settings reading;
    NumberWriter number;
    /// By the option time-format, or 1.
    double ticksPerSecond = 1;
    QStringList notes;

private:
    QTimeZone m_zone;
};

/// Whether the value is a written date, or a number as large as a Unix time.
bool isJsonInstant(const JsonValue& value);

} // namespace lg
