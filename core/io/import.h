#pragma once

#include "core/data/progress.h"
#include "core/data/records.h"
#include "core/io/bytes/source.h"
#include "core/io/reading_options.h"

#include <optional>

namespace lg {

class Spool;
class Table;
struct Plan;

/// One test of a unit, or a piece of the history of the machine that `unit` names (if any does).
struct ImportedPart : Profile
{
    /// From the label column. Those of a history have their stretch set.
    std::vector<Label> labels;
    /// The lines between which all of this unit's rows stand in its file.
    qint64 firstLine = 0;
    qint64 lastLine = 0;
    /// Counts the import's files.
    int file = 0;
};

struct ImportOptions
{
    SettingValues reading;
    /// The kind of the dataset that is being added to, if it exists.
    std::optional<DataKind> usualKind;
    /// Stop after so many rows of each file, for a preview.
    qint64 rowLimit = -1;
    /// Those of that dataset. Values are converted to their units of measure.
    Signals usualSignals;
    /// It is a history in elapsed seconds, which a format that can give either then gives.
    bool usuallyElapsed = false;
};

/// Files that have been parsed whole, and found sound, before anything is stored.
class Import
{
public:
    /// Throws an Error that names file and line, or an Ambiguity that names an option.
    Import(const std::vector<Source>& sources, const ImportOptions& options,
           const Progress& progress = {});
    Import(Import&& other) noexcept;
    ~Import();

    /// Has kind, signals and machines from the start; the rest once drain() has run.
    const ImportReport& report() const { return m_report; }
    /// Throws now what drain() would throw halfway.
    void check(const Progress& progress = {});
    /// Hands over the data, once.
    void drain(const std::function<void(ImportedPart)>& take, const Progress& progress = {});

private:
    /// The table and its plan, by the guess if that is sound or else by a clear winner.
    std::pair<Table, Plan> settle(const Source& source, std::optional<DataKind> kind);
    void read(const Source& source, Table& table, Plan& plan, const Progress& progress);
    void mergeSignals(const QString& file, const Signals& signals);

    ImportOptions m_options;
    Settings m_reading;
    ImportReport m_report;
    std::vector<Source> m_sources;
    /// Of test curves: the signals that every file so far has.
    Signals m_common;
    std::unique_ptr<Spool> m_spool;
    std::size_t m_repeats = 0;
    bool m_checked = false;
};

} // namespace lg
