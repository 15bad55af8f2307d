#pragma once

#include "core/io/formats/tdms_contents.h"

#include <optional>
#include <vector>

namespace lg {

/// A waveform's sample i was taken at start + offset + i × step.
struct TdmsTiming
{
    /// In Unix time; 0 where it is not known.
    double start = 0;
    double offset = 0;
    double step = 1;

    /// Nothing for a channel that is no waveform.
    static std::optional<TdmsTiming> of(const TdmsObject& channel);
    bool operator==(const TdmsTiming&) const = default;
};

struct TdmsGroup
{
    QString name;
    /// Null where the file only names it in the paths of its channels.
    const TdmsObject* object = nullptr;
    /// The objects that hold numbers.
    std::vector<int> channels;
    /// The names of those that hold text or complex numbers, and of those that hold nothing.
    QStringList unreadable;
    QStringList empty;
    /// The serial number that its properties give, or else those of the file.
    QString unit;
};

std::vector<TdmsGroup> tdmsGroupsIn(const TdmsContents& contents);
/// The group with the name or number `sheet`. With none given, all that hold numbers, if they
/// make one table. Throws an Ambiguity otherwise.
std::vector<TdmsGroup> tdmsChosen(std::vector<TdmsGroup> groups, const TdmsContents& contents,
                                  const QString& file, const QString& sheet);
/// For a message: the first few, with commas.
QString tdmsListed(const QStringList& names);

} // namespace lg
