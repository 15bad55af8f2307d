#include "ui/kit/theme.h"

#include <QApplication>
#include <QPalette>
#include <QSettings>
#include <QStyle>

#include <array>

namespace lg {
namespace {

Theme activeTheme = Theme::Light;

QPalette themePalette()
{
    QPalette palette(colorOf(Ink::Window).lighter(activeTheme == Theme::Dark ? 150 : 100),
                     colorOf(Ink::Window));
    for (const auto role :
         {QPalette::WindowText, QPalette::Text, QPalette::ButtonText, QPalette::ToolTipText}) {
        palette.setColor(role, colorOf(Ink::Text));
        palette.setColor(QPalette::Disabled, role, colorOf(Ink::Faint));
    }
    palette.setColor(QPalette::Base, colorOf(Ink::Surface));
    palette.setColor(QPalette::ToolTipBase, colorOf(Ink::Surface));
    palette.setColor(QPalette::PlaceholderText, colorOf(Ink::Muted));
    palette.setColor(QPalette::Highlight, colorOf(Ink::Accent));
    palette.setColor(QPalette::HighlightedText, colorOf(Ink::Surface));
    return palette;
}

/// Widgets pick a look with the property "role"; see widgets.h.
QString themeStyleSheet()
{
    QString sheet = R"(
        [role="card"] { background: $surface; border: 1px solid $grid; border-radius: 6px; }
        [role="keypad"] { background: $grid; border: 1px solid $muted; border-radius: 6px; }
        [role="bar"] { background: $surface; border-bottom: 1px solid $grid; }
        [role="rail"] { background: $surface; border-right: 1px solid $grid; }
        [role="rail"] QToolButton { border: 2px solid transparent; border-radius: 6px; padding: 6px 2px; color: $muted; }
        [role="rail"] QToolButton:hover { background: $window; }
        [role="rail"] QToolButton:checked { background: $band; color: $text; }
        [role="rail"] QToolButton:focus { border-color: $accent; }
        QLabel[role="heading"] { font-weight: 600; }
        QLabel[role="muted"] { color: $muted; }
        QLabel[role="badge"] { color: $warning; border: 1px solid $warning; border-radius: 4px; padding: 2px 8px; font-weight: 600; }
        [role="notice"] { background: $surface; border: 1px solid $warning; border-left-width: 6px; border-radius: 4px; padding: 6px; }
        [role="error"] { background: $surface; border: 1px solid $alarm; border-left-width: 6px; border-radius: 4px; padding: 6px; }
        QPushButton { background: $surface; border: 1px solid $faint; border-radius: 5px; padding: 5px 12px; }
        QPushButton:hover { background: $window; }
        QPushButton:pressed, QPushButton:checked { background: $band; }
        QPushButton:focus { border: 2px solid $accent; padding: 4px 11px; }
        QPushButton[role="primary"] { background: $accent; border-color: $accent; color: $surface; font-weight: 600; }
        QPushButton[role="primary"]:focus { border-color: $text; }
        QPushButton[role="link"] { border-color: transparent; color: $accent; padding: 2px 4px; }
        QPushButton[role="link"]:focus { border: 1px solid $accent; }
        QPushButton:disabled { background: $window; border-color: $grid; color: $faint; }
        QTableView { border: 1px solid $grid; selection-background-color: $band; selection-color: $text; outline: 0; }
        QTableView::item { padding: 0 4px; border: 0; }
        QTableView::item:selected { background: $band; }
        QHeaderView::down-arrow, QHeaderView::up-arrow { subcontrol-position: top center; }
        QTableView:focus { border-color: $accent; }
        QHeaderView::section { background: $surface; color: $muted; border: 0; border-bottom: 1px solid $grid; padding: 4px 6px; }
        QTabWidget::pane { border: 0; }
        QTabBar::tab { color: $muted; padding: 6px 14px; border-bottom: 2px solid $grid; }
        QTabBar::tab:selected { color: $text; border-bottom-color: $accent; }
        QSlider:horizontal { min-height: 26px; }
        QSlider::groove:horizontal { height: 6px; background: $band; border-radius: 3px; }
        QSlider::handle:horizontal { background: $accent; width: 18px; margin: -8px 0; border: 2px solid $accent; border-radius: 11px; }
        QSlider::handle:horizontal:focus { border-color: $text; }
        QCheckBox::indicator:unchecked, QListView::indicator:unchecked { width: 12px; height: 12px;
            background: $surface; border: 1px solid $faint; }
        QCheckBox::indicator:unchecked:focus { border-color: $accent; }
        QSplitter::handle { background: transparent; }
        QStatusBar::item { border: 0; }
    )";
    const std::array names{"$text",    "$muted", "$faint",  "$grid",  "$window",
                           "$surface", "$band",  "$accent", "$alarm", "$warning"};
    for (std::size_t ink = 0; ink < names.size(); ++ink)
        sheet.replace(names[ink], colorOf(Ink(ink)).name());
    return sheet;
}

} // namespace

QColor colorOf(Ink ink)
{
    static constexpr std::array<QRgb, 10> light{0x1d2329, 0x5a646e, 0xa3abb3, 0xdfe3e7, 0xf1f3f5,
                                                0xffffff, 0xd6dfe8, 0x2a5f94, 0xc02820, 0x9a5b00};
    static constexpr std::array<QRgb, 10> dark{0xe6e9ec, 0xa0a9b2, 0x626b74, 0x363c43, 0x1b1e22,
                                               0x25292e, 0x3b4754, 0x7fb2e5, 0xff7a70, 0xf0b347};
    return {(activeTheme == Theme::Dark ? dark : light)[std::size_t(ink)]};
}

Ink inkOf(Verdict verdict)
{
    return verdict == Verdict::Fail   ? Ink::Alarm
           : verdict == Verdict::Pass ? Ink::Text
                                      : Ink::Warning;
}

QString verdictText(Verdict verdict)
{
    static constexpr std::array symbols{"?", "✓", "▲", "✕"};
    return symbols[std::size_t(verdict)] + (' ' + titleOf(verdict));
}

Theme currentTheme()
{
    return activeTheme;
}

Theme savedTheme()
{
    const bool darkDesktop = QApplication::palette().window().color().lightness() < 128;
    return QSettings().value("dark", darkDesktop).toBool() ? Theme::Dark : Theme::Light;
}

void applyTheme(Theme theme)
{
    activeTheme = theme;
    qApp->setStyleSheet({});
    QApplication::setStyle("Fusion");
    QApplication::setPalette(themePalette());
    qApp->setStyleSheet(themeStyleSheet());
}

PaperInks::PaperInks() : m_before(std::exchange(activeTheme, Theme::Light)) {}

PaperInks::~PaperInks()
{
    activeTheme = m_before;
}

void saveTheme(Theme theme)
{
    QSettings().setValue("dark", theme == Theme::Dark);
}

} // namespace lg
