#include "core/workflow/models/evaluating.h"

#include "core/decision/sampling.h"
#include "core/workflow/board_kinds.h"
#include "core/workflow/histories/history_evidence.h"
#include "core/workflow/models/thresholding.h"

#include <QJsonArray>

#include <cmath>

namespace lg {

QString Evaluation::shown(const Figure& figure) const
{
    switch (figure.form) {
    case Figure::Form::Count:
        return shownCount(figure.value);
    case Figure::Form::Share:
        return shownPercent(figure.value);
    case Figure::Form::Money:
        return shownMoney(figure.value, currency);
    case Figure::Form::Duration:
        return shownDuration(figure.value);
    case Figure::Form::Number:
        break;
    }
    return shownNumber(figure.value, 4);
}

QString Evaluation::shownRange(const Figure& figure) const
{
    if (std::isnan(figure.range.length()))
        return {};
    const Evaluation bare;
    return bare.shown({.value = figure.range.from, .form = figure.form}) + " – " +
           bare.shown({.value = figure.range.to, .form = figure.form});
}

Figure Evaluation::figure(const QString& key) const
{
    const auto found = std::ranges::find(figures, key, &Figure::key);
    return found == figures.end() ? Figure() : *found;
}

QJsonObject Evaluation::json() const
{
    QJsonObject object{{"currency", currency}};
    for (const Figure& figure : figures) {
        object[figure.key] = figure.value;
        if (!std::isnan(figure.range.length()))
            object[figure.key + "_interval"] = QJsonArray{figure.range.from, figure.range.to};
    }
    return object;
}

QString Evaluation::text() const
{
    QStringList lines;
    for (const Figure& figure : figures)
        lines << QString("%1 %2   %3")
                     .arg(figure.title.leftJustified(40), shown(figure).rightJustified(10),
                          shownRange(figure))
                     .trimmed();
    return (lines + remarks).join('\n');
}

Evaluation confusionFigures(const Confusion& counts, double flaggedShare,
                            const Threshold& threshold)
{
    using Form = Figure::Form;
    const double labelled = counts.bad() + counts.good() > 0 ? 1 : missing;
    return {{
                {"threshold", Tr::tr("Threshold"), threshold.value},
                {"flagged_share", Tr::tr("Share to inspect"), flaggedShare, Form::Share},
                {"tp", Tr::tr("Defects caught"), labelled * counts.caught, Form::Count},
                {"fn", Tr::tr("Defects missed"), labelled * counts.missed, Form::Count},
                {"fp", Tr::tr("False alarms"), labelled * counts.falseAlarms, Form::Count},
                {"tn", Tr::tr("Good and passed"), labelled * counts.passed, Form::Count},
                {"recall", Tr::tr("Share of defects caught"), counts.recall(), Form::Share},
                {"precision", Tr::tr("Alarms that are real"), counts.precision(), Form::Share},
                {"false_alarm_rate", Tr::tr("Share of good ones flagged"), counts.falseAlarmRate(),
                 Form::Share},
                {"f1", Tr::tr("Balance (F1)"), counts.f1()},
                {"cost_per_1000", Tr::tr("Cost per 1,000"), counts.costPerThousand(threshold.costs),
                 Form::Money},
            },
            {},
            threshold.costs.currency};
}

Evaluation figuresAt(const Evidence& evidence, const Threshold& threshold)
{
    const Confusion counts = evidence.sweep.at(threshold.value, threshold.checkFrom);
    Evaluation result = confusionFigures(
        counts, evidence.shareAbove(std::fmin(threshold.value, threshold.checkFrom)), threshold);
    const Intervals intervals = evidence.estimate.intervalsAt(threshold);
    for (const auto& [key, range] : {std::pair("precision", intervals.precision),
                                     {"recall", intervals.recall},
                                     {"cost_per_1000", intervals.costPerThousand}})
        std::ranges::find(result.figures, key, &Figure::key)->range = range;
    result.figures.push_back({"checked", Tr::tr("Checked by hand"),
                              counts.checkedBad + counts.checkedGood, Figure::Form::Count});
    result.figures.push_back(
        {"outside_limits", Tr::tr("Outside a limit"), evidence.outsideLimits, Figure::Form::Count});
    result.figures.push_back(
        {"unusable", Tr::tr("Not usable, counted apart"), evidence.unusable, Figure::Form::Count});
    result.randomLabelsWanted = evidence.estimate.randomLabelsToNarrow(intervals.recall);
    if (result.randomLabelsWanted > 0)
        result.remarks << Tr::tr(
                              "The share of defects caught may be anywhere from %1 to %2, which is "
                              "too wide to decide by. About %3 more labels on random units would "
                              "narrow it.")
                              .arg(shownRoughPercent(intervals.recall.from),
                                   shownRoughPercent(intervals.recall.to),
                                   shownCount(double(result.randomLabelsWanted)));
    return result;
}

Evaluation evaluate(const Board& board, const Stretch& period, const Threshold* pricedLike)
{
    using Form = Figure::Form;
    const Threshold threshold =
        pricedLike ? board.judge.threshold.withCostsOf(*pricedLike) : board.judge.threshold;
    const Evidence evidence = evidenceOf(board, threshold, period);
    const Sweep& sweep = evidence.sweep;
    const double lowest =
        sweep.hasBothClasses()
            ? sweep.confusion(sweep.cheapestCut(threshold.costs)).costPerThousand(threshold.costs)
            : missing;
    Evaluation result = withKind(
        board, [&](const UnitBoard&) { return figuresAt(evidence, threshold); },
        [&](const HistoryBoard& machine) {
            return historyFigures(*machine.history, *machine.alarms, judgingTruth(machine),
                                  threshold, machine.history->rowsIn(period));
        });
    result.figures.insert(
        result.figures.begin(),
        {
            {"scored", Tr::tr("Scored"), double(evidence.scores.size()) + evidence.outsideLimits,
             Form::Count},
            {"labelled_good", Tr::tr("Labelled good"), double(board.labels->count(Quality::Good)),
             Form::Count},
            {"labelled_bad", Tr::tr("Labelled bad"), double(board.labels->count(Quality::Bad)),
             Form::Count},
            {"average_precision", Tr::tr("Ranking (average precision)"), sweep.averagePrecision()},
        });
    result.figures.push_back(
        {"lowest_cost_per_1000", Tr::tr("Lowest possible cost per 1,000"), lowest, Form::Money});
    if (!evidence.advice().isEmpty())
        result.remarks << evidence.advice();
    if (evidence.estimated)
        result.remarks << Tr::tr(
            "The counts are estimates for all units, the unlabelled ones too.");
    if (sweep.hasBothClasses() && !threshold.hasEnteredCosts())
        result.remarks << placeholderCostsText();
    if (board.dataset.simulated)
        result.remarks << Tr::tr("The data is simulated.");
    return result;
}

} // namespace lg
