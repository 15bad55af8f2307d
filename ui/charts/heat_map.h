#pragma once

#include "core/data/statistics.h"

#include <QWidget>

namespace lg {

/// A square table of counts, darker where they are higher. Those under `cut` stay blank but for a
/// dot.
class HeatMap : public QWidget
{
    Q_OBJECT

public:
    HeatMap(const QString& accessibleName, QStringList names, Column counts, double cut);

protected:
    bool event(QEvent* event) override;
    void paintEvent(QPaintEvent* event) override;

private:
    QRectF grid() const;

    QStringList m_names;
    Column m_counts;
    double m_cut;
};

} // namespace lg
