#include "core/workflow/models/thresholding.h"

#include "core/decision/sampling.h"
#include "core/store/records.h"
#include "core/workflow/board_kinds.h"
#include "core/workflow/histories/history_evidence.h"
#include "core/workflow/units/unit_evidence.h"

#include <cmath>

namespace lg {

namespace {

const char* const byChanceRule = "cost-ratio";

} // namespace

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
    if (key == byChanceRule)
        return Tr::tr("By the costs and the chance of being bad");
    if (!keysOf<Rule>().contains(key))
        return Tr::tr("As the method prescribes");
    const auto rule = fromKey<Rule>(key);
    if (!text.contains('='))
        return titleOf(rule);
    const double number = text.section('=', 1).toDouble();
    return titleOf(rule) + ' ' +
           (rule == Rule::Percentile ? shownNumber(number, 4) : shownPercent(number));
}

Threshold thresholdByChance(Threshold threshold)
{
    // With a chance p of being bad, flagging pays once p × miss > (1 - p) × false alarm.
    const Costs& costs = threshold.costs;
    threshold.value = positiveOr(share(costs.falseAlarm, costs.falseAlarm + costs.miss), 0.5);
    threshold.rule = byChanceRule;
    return threshold;
}

QString placeholderCostsText()
{
    return Tr::tr("Nobody has entered what a false alarm and a missed defect cost. Until then, "
                  "costs are placeholders of 1 and 10, and do not move the threshold.");
}

Evidence evidenceOf(const Board& board, const Threshold& threshold, const Stretch& period,
                    const Progress& progress)
{
    return withKind(
        board,
        [&](const UnitBoard& tests) {
            return unitEvidence(*tests.units, tests.ownRows(), *tests.labelsByRow,
                                threshold.defectRate);
        },
        [&](const HistoryBoard& machine) {
            return historyEvidence(*machine.history, *board.judge.model, board.dataset.name,
                                   *board.labels, threshold, machine.history->rowsIn(period),
                                   progress);
        });
}

SettingList thresholdSettings(DataKind kind)
{
    const Threshold standard;
    const Setting currency{"currency", Tr::tr("Currency"), Tr::tr("The currency of the costs."),
                           Setting::Type::Text};
    if (kind == DataKind::Profiles)
        return {currency,
                Setting::real("defect-rate", Tr::tr("Defect rate"),
                              Tr::tr("The plant's true share of bad units; 0 goes by the labels."),
                              0, 0, 0.99),
                {"check", Tr::tr("Check by hand"),
                 Tr::tr("The score from which units are checked by hand; \"auto\" with the rule "
                        "cost, or \"none\"."),
                 Setting::Type::Text},
                Setting::real("cost-check", Tr::tr("A check"),
                              Tr::tr("The cost of checking one unit by hand."),
                              standard.costs.check, 0, 1e12)};
    return {
        currency,
        Setting::choice("filter", Tr::tr("Filter"),
                        Tr::tr("A low-pass filter on the score (pre) or on the flags (post)."),
                        keysOf<Filter>()),
        Setting::real("smoothing", Tr::tr("Filter speed"),
                      Tr::tr("The a in z += a (y - z). Smaller is smoother and slower."),
                      standard.smoothing, 0.001, 1),
        Setting::real("post-level", Tr::tr("Second threshold"),
                      Tr::tr("On the filtered flags. If it is not given, labels choose it by F1."),
                      standard.postLevel, 0, 1),
        Setting::integer("join", Tr::tr("Join within"),
                         Tr::tr("Flags at most this many samples apart are one event."),
                         standard.joinRows, 1, 100'000)};
}

ThresholdOutcome proposeThreshold(const Board& board, const ThresholdRequest& request)
{
    SettingValues given = request.settings;
    QString ruleText = request.rule;
    if (given.contains(ruleText))
        ruleText += '=' + given.take(ruleText);
    const RuleChoice choice = parseRule(ruleText);
    SettingList known = thresholdSettings(board.dataset.kind);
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

    if (given.contains("filter"))
        threshold.filter = fromKey<Filter>(settings.text("filter"));
    if (given.contains("smoothing"))
        threshold.smoothing = settings.real("smoothing");
    if (given.contains("join"))
        threshold.joinRows = settings.integer("join");

    if (given.contains("defect-rate"))
        threshold.defectRate = positiveOr(settings.real("defect-rate"), missing);
    if (given.contains("cost-check"))
        threshold.costs.check = settings.real("cost-check");
    const QString check = settings.text("check");
    bool checkIsNumber = false;
    const double checkFrom = check.toDouble(&checkIsNumber);
    if (!check.isEmpty() && !checkIsNumber && check != "none" &&
        !(check == "auto" && choice.rule == Rule::Cost))
        throw UsageError(Tr::tr("The setting check cannot be \"%1\". Use a score, \"none\", or "
                                "\"auto\" with the rule cost.")
                             .arg(check));

    const RuleResult result =
        applyRule(choice.rule, choice.parameter, evidenceOf(board, threshold, request.period),
                  threshold.costs, check == "auto");
    threshold.value = result.value;
    if (!check.isEmpty())
        threshold.checkFrom = checkIsNumber ? checkFrom : result.checkFrom;
    if (const auto* machine = dynamic_cast<const HistoryBoard*>(&board);
        machine && threshold.filter == Filter::Post)
        threshold.postLevel =
            given.contains("post-level")
                ? settings.real("post-level")
                : bestPostLevel(*machine, threshold, machine->history->rowsIn(request.period));
    threshold.rule = choice.text();
    threshold.reason = request.reason;
    threshold.stamp = {request.person};
    return {threshold, result.remark};
}

void applyThreshold(Workspace& workspace, const ModelInfo& model, const Threshold& threshold)
{
    appendThreshold(workspace, model, threshold);
}

} // namespace lg
