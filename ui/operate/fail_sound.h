#pragma once

namespace lg {

/// Whether this computer's user wants it.
bool isFailSoundOn();
void setFailSoundOn(bool on);
/// Two falling tones, if it is on. Never waits.
void playFailSound();

} // namespace lg
