#pragma once

#include "core/data/settings.h"

namespace lg {

/// READING options as a JSON file, to give to another station. Both throw an Error that names it.
void saveRecipe(const SettingValues& reading, const QString& path);
SettingValues loadRecipe(const QString& path);

} // namespace lg
