#pragma once

#include "core/data/series.h"
#include "core/data/settings.h"
#include "core/data/text.h"

#include <map>

namespace lg {

enum class Layout { RowPerSample, RowPerUnit, ColumnPerUnit, RowPerTag };
std::span<const Word<Layout>> wordsFor(Layout);

/// The READING options. One that is empty or "auto" is worked out from the file.
SettingList readingOptions();
/// Whether the user has set this option.
bool isGiven(const Settings& reading, const QString& key);

/// The file can be read in more than one way, and `option` would settle it.
class Ambiguity : public Error
{
public:
    Ambiguity(const QString& message, const char* option) : Error(message), m_option(option) {}
    const char* key() const { return m_option; }
    QString option() const { return m_option; }

    /// Further options, each set of which reads the file's start soundly.
    std::vector<SettingValues> rivals;
    /// The message without the list of those.
    QString question;

private:
    const char* m_option;
};

/// A row does not fit the table, so the table may have been found wrongly.
class Misfit : public Error
{
public:
    using Error::Error;
};

/// "--unit-column Serial --layout row-per-unit".
QString optionsText(const SettingValues& reading);
QString conversionText(const QString& signal, const QString& from, const QString& to);

/// "file, line 7: problem".
QString atLine(const QString& file, qint64 line, const QString& problem);

/// What an import understood, and what it left out.
class ImportReport
{
public:
    DataKind kind = DataKind::History;
    bool dated = false;
    /// Some times named no zone, and none was given.
    bool assumedUtc = false;
    Signals signals;
    int files = 0;
    qint64 rowsRead = 0;
    qint64 tests = 0;
    QStringList machines;
    Stretch period{infinity, -infinity};
    /// The first file's columns, and its READING options as they were worked out.
    QStringList columns;
    QStringList sheets;
    SettingValues understood;
    /// Where the first file's data begins, and whether any later run of its lines would be read the
    /// same under its header.
    qint64 firstLine = 0;
    bool rowsStandAlone = false;

    /// Adds a remark, unless it is there already.
    void note(const QString& remark);
    /// Counts a line under `reason`, and remembers where the first few were.
    void noteLine(const QString& reason, const QString& file, qint64 line);

    QString headline() const;
    QStringList notes() const;

private:
    struct Lines
    {
        qint64 count = 0;
        QStringList first;
    };
    QStringList m_remarks;
    std::map<QString, Lines> m_lines;
};

} // namespace lg
