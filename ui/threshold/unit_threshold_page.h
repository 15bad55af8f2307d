#pragma once

#include "ui/threshold/threshold_page.h"

#include <QCheckBox>

namespace lg {

/// The Threshold page for test curves: with the plant's defect rate, and a zone to check by hand.
class UnitThresholdPage : public ThresholdPage
{
    Q_OBJECT

public:
    explicit UnitThresholdPage(Session& session);

private:
    void loadControls() override;
    void showOutcome() override;
    void switchZone(bool on);

    QDoubleSpinBox* m_defectRate = makeNumberBox("defectRate", 99, 2, " %");
    QCheckBox* m_zone = new QCheckBox(tr("Check doubtful ones by hand"));
    QDoubleSpinBox* m_checkCost = makeNumberBox("checkCost", 1e9, 2);
    QSlider* m_zoneSlider = new QSlider(Qt::Horizontal);
    QWidget* m_zoneRow;
    QLabel* m_tooWide = makeText({}, "notice");
    QWidget* m_tooWideRow = new QWidget;
};

} // namespace lg
