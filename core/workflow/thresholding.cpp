#include "core/workflow/thresholding.h"

#include <cmath>

namespace lg {

QString RuleChoice::text() const
{
    return parameterOf(rule) && rule != Rule::Value ? keyOf(rule) + '=' + plainNumber(parameter)
                                                    : keyOf(rule);
}

RuleChoice parseRule(const QString& text)
{
    RuleChoice choice{fromKey<Rule>(text.section('=', 0, 0))};
    const auto setting = parameterOf(choice.rule);
    const bool hasNumber = text.contains('=');
    if (!setting && hasNumber)
        throw UsageError(Tr::tr("The rule \"%1\" takes no number.").arg(keyOf(choice.rule)));
    if (!hasNumber && choice.rule == Rule::Value)
        throw UsageError(Tr::tr("The rule \"value\" needs the threshold: add --set value=NUMBER."));
    if (setting)
        choice.parameter =
            Settings({*setting},
                     {{setting->key, hasNumber ? text.section('=', 1) : setting->standard}})
                .real(setting->key);
    return choice;
}

QString ruleTitle(const QString& text)
{
    const QString key = text.section('=', 0, 0);
    if (!keysOf<Rule>().contains(key))
        return Tr::tr("As the method prescribes");
    const auto rule = fromKey<Rule>(key);
    if (!text.contains('='))
        return titleOf(rule);
    const double number = text.section('=', 1).toDouble();
    return titleOf(rule) + ' ' +
           (rule == Rule::Percentile ? shownNumber(number, 4) : shownPercent(number));
}

Evidence unitEvidence(const std::vector<Unit>& units, const std::vector<UnitScore>& scores,
                      const LabelBook& labels, double /*defectRate*/)
{
    Evidence evidence;
    Cases cases;
    for (std::size_t row = 0; row < units.size(); ++row) {
        const Quality quality = labels.qualityOf(units[row].uuid);
        if (isDefinite(quality))
            cases.push_back({scores[row].value, quality == Quality::Bad});
        if (quality == Quality::Good)
            evidence.goodScores.push_back(scores[row].value);
    }
    evidence.reference = evidence.scores = sortedPresent(columnOf(scores, &UnitScore::value));
    evidence.goodScores = sortedPresent(evidence.goodScores);
    evidence.sweep = Sweep(std::move(cases));
    return evidence;
}

Evidence evidenceOf(const Board& board, const Threshold& threshold)
{
    const Rows rows = board.ownRows();
    return unitEvidence(pick(board.units->units, rows), pick(board.units->scores, rows),
                        *board.labels, threshold.defectRate);
}

SettingList thresholdSettings()
{
    return {
        {"currency", Tr::tr("Currency"), Tr::tr("The currency of the costs."), Setting::Type::Text},
    };
}

ThresholdOutcome proposeThreshold(const Board& board, const ThresholdRequest& request)
{
    SettingValues given = request.settings;
    QString ruleText = request.rule;
    if (given.contains(ruleText))
        ruleText += '=' + given.take(ruleText);
    const RuleChoice choice = parseRule(ruleText);
    SettingList known = thresholdSettings();
    if (const auto own = parameterOf(choice.rule))
        known.push_back(*own);
    const Settings settings(known, given);

    Threshold threshold = board.judge.threshold;
    if (request.falseAlarmCost < 0 || request.missCost < 0)
        throw UsageError(Tr::tr("A cost cannot be negative."));
    if (!std::isnan(request.falseAlarmCost))
        threshold.costs.falseAlarm = request.falseAlarmCost;
    if (!std::isnan(request.missCost))
        threshold.costs.miss = request.missCost;
    if (given.contains("currency"))
        threshold.costs.currency = settings.text("currency");

    const RuleResult result =
        applyRule(choice.rule, choice.parameter, evidenceOf(board, threshold), threshold.costs);
    threshold.value = result.value;
    threshold.rule = choice.text();
    threshold.reason = request.reason;
    threshold.stamp = {request.person};
    return {threshold, result.remark};
}

} // namespace lg
