#pragma once

#include "core/data/statistics.h"
#include "core/io/formats/tdms_layout.h"

#include <deque>
#include <map>
#include <set>
#include <string>

namespace lg {

struct TdmsProperty
{
    /// A timestamp is in Unix time.
    double number = missing;
    /// Also of a whole number, which may have more digits than a double.
    std::string text;
};

/// The file itself, a group or a channel.
struct TdmsObject
{
    /// None for the file, the group's for a group, the group's and its own for a channel.
    QStringList names;
    std::map<std::string, TdmsProperty, std::less<>> properties;
    /// The latest that the file gives.
    std::optional<TdmsShare> share;
    qint64 values = 0;
    /// It was being written when the file was cut short.
    bool interrupted = false;
    /// Its timing or scale was changed after its first values.
    bool redefined = false;

    /// Missing or empty where there is no such property.
    double number(std::string_view property) const;
    QString text(std::string_view property) const;
};

/// The data of `repeats` equal segments, which start `period` bytes apart.
struct TdmsSpan
{
    qint64 offset = 0;
    qint64 bytes = 0;
    const TdmsLayout* layout = nullptr;
    quint32 period = 0;
    quint32 repeats = 1;
};

/// All that a file says about its values, and where they lie.
class TdmsContents
{
public:
    /// Reads the metadata of all segments.
    explicit TdmsContents(TdmsBytes& bytes);
    Q_DISABLE_COPY_MOVE(TdmsContents)

    /// The first is the file itself.
    std::vector<TdmsObject> objects;
    std::set<TdmsLayout> layouts;
    std::deque<TdmsSpan> spans;
    bool cutShort = false;
};

} // namespace lg
