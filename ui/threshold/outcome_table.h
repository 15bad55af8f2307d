#pragma once

#include "core/workflow/models/evaluating.h"

#include <QWidget>

namespace lg {

/// Figures for the threshold on the slider beside those for the one in force.
class OutcomeTable : public QWidget
{
    Q_OBJECT

public:
    OutcomeTable();

    /// Shows the figures with these keys.
    void setFigures(const QStringList& keys, const Evaluation& proposed, const Evaluation& inForce,
                    bool estimated = false);
    /// As shown for the proposed threshold, or for the one in force.
    QString textOf(const QString& key, bool inForce = false) const;

    QSize sizeHint() const override;
    QSize minimumSizeHint() const override { return {300, sizeHint().height()}; }

protected:
    void paintEvent(QPaintEvent* event) override;

private:
    struct Line
    {
        QString key;
        QString title;
        QString proposed;
        QString range;
        QString inForce;
    };
    int lineHeight() const { return fontMetrics().height() + 7; }

    std::vector<Line> m_lines;
    bool m_estimated = false;
};

} // namespace lg
