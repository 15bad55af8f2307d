#pragma once

#include "core/decision/rules.h"
#include "core/workflow/board.h"

namespace lg {

/// One result of an evaluation.
struct Figure
{
    enum class Form { Count, Share, Number, Money, Duration };

    QString key; ///< For programs.
    QString title;
    double value = missing;
    Form form = Form::Number;
    /// The 95% interval, where there is one.
    Stretch range{missing, missing};
};

struct Evaluation
{
    std::vector<Figure> figures;
    QStringList remarks;
    QString currency;
    /// Where the ranges are too wide to decide by; else 0.
    std::size_t randomLabelsWanted = 0;

    QString shown(const Figure& figure) const;
    /// Empty if the figure has no interval.
    QString shownRange(const Figure& figure) const;
    /// Has a missing value if there is no such figure.
    Figure figure(const QString& key) const;
    double value(const QString& key) const { return figure(key).value; }
    QJsonObject json() const;
    /// A line for each figure and remark.
    QString text() const;
};

Evaluation confusionFigures(const Confusion& counts, double flaggedShare,
                            const Threshold& threshold);
/// What one threshold does. Quick enough for every step of a slider.
Evaluation figuresAt(const Evidence& evidence, const Threshold& threshold);
/// How the board's model does against the labels, at the threshold in force.
/// Of a history, only `period` counts. To compare with another threshold, give it as `pricedLike`.
Evaluation evaluate(const Board& board, const Stretch& period = {},
                    const Threshold* pricedLike = nullptr);

} // namespace lg
