#pragma once

#include <QtGlobal>

/// What the importer refuses. docs/importing.md lists these for users.
namespace lg::limits {

inline constexpr qint64 gigabyte = qint64(1) << 30;
/// Of one file, also once unpacked.
inline constexpr qint64 fileBytes = 16 * gigabyte;
/// Of a workbook, and of an archive inside another: these are held in memory.
inline constexpr qint64 inMemoryBytes = gigabyte;
/// Unpacked over packed size. Real tables stay under 100; deflate cannot pass 1,032.
inline constexpr qint64 packingRatio = 900;
inline constexpr int archiveDepth = 3;
inline constexpr std::size_t columns = 20'000;
inline constexpr std::size_t fieldBytes = 65'536;
inline constexpr std::size_t rowBytes = std::size_t(8) << 20;

} // namespace lg::limits
