#pragma once

#include "core/io/layouts/layout_plan.h"

/// A guess is not taken until its result makes sense. Where it does not, other readings of the
/// file's start compete.
namespace lg {

/// What is wrong with the sample as this plan reads it, and the option that bears on it most.
/// Nothing if it is sound, or the user has said where things are.
std::optional<Ambiguity> flawOf(const Table& table, const Plan& plan);

/// The further options under which the file's start reads soundly, at most four. They answer the
/// question about `option`, or with none try what could mend a table that was found wrongly.
std::vector<SettingValues> soundReadings(const Source& source, const SettingValues& reading,
                                         std::optional<DataKind> usualKind, const QString& option);

/// Whether there is just one, and it only splits the same lines otherwise. Any other choice says
/// what the data means or leaves some out, and is the user's.
bool isClearWinner(const std::vector<SettingValues>& readings);

/// The question with its `rivals`, and with the options to try in its text.
Ambiguity withRivals(const Error& problem, const char* option, std::vector<SettingValues> rivals);

} // namespace lg
