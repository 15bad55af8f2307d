#pragma once

#include <QtGlobal>

/// What the TDMS reader refuses. Together these keep what it holds of a file under 200 MB.
namespace lg::limits {

/// Groups and channels.
inline constexpr qint64 tdmsObjects = 10'000;
inline constexpr qint64 tdmsProperties = 200'000;
/// Of a path or a property's name. A property's text is cut to this length.
inline constexpr qint64 tdmsNameBytes = 4096;
/// Of all paths and properties.
inline constexpr qint64 tdmsTextBytes = qint64(8) << 20;
/// Segments of data. Equal ones that follow each other count once.
inline constexpr qint64 tdmsSpans = 2'000'000;
/// Those segments times the channels that are read.
inline constexpr qint64 tdmsLookups = 1'000'000'000;
/// Channels, summed over the different layouts of segments.
inline constexpr qint64 tdmsPlacements = 300'000;
/// Of one DAQmx channel: its scalers, and its buffers.
inline constexpr qint64 tdmsScalers = 64;
/// Of one sample of all channels in a DAQmx buffer.
inline constexpr qint64 tdmsBufferWidth = qint64(1) << 20;
inline constexpr qint64 tdmsChainedScales = 16;
inline constexpr qint64 tdmsCoefficients = 64;
inline constexpr qint64 tdmsTablePoints = 10'000;
/// Different steps or starts among the channels of a group.
inline constexpr qint64 tdmsTimeBases = 64;

} // namespace lg::limits
