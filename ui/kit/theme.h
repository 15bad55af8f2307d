#pragma once

#include "core/data/records.h"

#include <QColor>

namespace lg {

enum class Theme { Light, Dark };

/// Colours by purpose. As in a control room, all is grey unless someone has to act.
enum class Ink {
    Text,
    Muted,
    Faint,
    Grid,
    Window,
    Surface,
    Band,
    Accent, ///< What is selected, or being adjusted.
    Alarm,
    Warning,
};

QColor colorOf(Ink ink);
Ink inkOf(Verdict verdict);
/// The verdict's title behind a symbol, so that colour never stands alone.
QString verdictText(Verdict verdict);

Theme currentTheme();
/// The user's last choice; before that, what the desktop looks like.
Theme savedTheme();
void applyTheme(Theme theme);
void saveTheme(Theme theme);

/// While it lives, colorOf() gives the light theme's colours.
class PaperInks
{
public:
    PaperInks();
    ~PaperInks();
    Q_DISABLE_COPY_MOVE(PaperInks)

private:
    Theme m_before;
};

} // namespace lg
