#pragma once

#include "ui/import/import_preview.h"

#include <QWidget>

namespace lg {

/// The rival readings of a file side by side, each as a small chart to click on.
class RivalCards : public QWidget
{
    Q_OBJECT

public:
    RivalCards();

    /// Hides itself where there are none.
    void setRivals(const std::vector<ImportPreview::Rival>& rivals);

Q_SIGNALS:
    void chosen(const lg::SettingValues& options);

private:
    QWidget* m_cards = nullptr;
};

} // namespace lg
