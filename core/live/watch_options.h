#pragma once

#include "core/data/settings.h"

namespace lg {

enum class WatchGroup { Folder, Broker, Messages, Plc, PlcTests, PlcVerdicts, Upkeep };

SettingList watchOptions(WatchGroup group);
/// The options of `watch`, and the fields of its dialog.
SettingList watchOptions();

} // namespace lg
