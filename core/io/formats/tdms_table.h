#pragma once

#include "core/data/series.h"
#include "core/data/settings.h"
#include "core/io/formats/tdms_groups.h"
#include "core/io/formats/tdms_samples.h"
#include "core/io/formats/tdms_scale.h"

#include <memory>
#include <vector>

namespace lg {

struct TdmsColumn
{
    TdmsStream stream;
    std::shared_ptr<const TdmsScale> scale;
    /// Its sample i belongs in the row at first + i × step. With no waveform, that counts rows.
    double first = 0;
    double step = 1;
    /// Its values are floats, and have no more digits than those.
    bool single = false;
};

/// How the channels of the chosen groups become a table: the time, the unit, then the values.
struct TdmsTable
{
    enum class Clock : std::uint8_t { None, Waveform, Timestamps, Numbers };

    Clock clock = Clock::None;
    /// With a clock of timestamps or numbers, that channel is the first.
    std::vector<TdmsColumn> channels;
    /// Added to the time of each row.
    double timeShift = 0;
    /// Empty where there is no column for it.
    QString unit;

    Signals columns;
    SettingValues hints;
    QStringList notes;
};

TdmsTable tdmsTableOf(const std::vector<TdmsGroup>& groups, const TdmsContents& contents,
                      TdmsBytes& bytes, const Settings& reading);

} // namespace lg
