#include "core/workflow/models/thresholding.h"

#include "core/decision/sampling.h"
#include "core/store/records.h"
#include "core/workflow/histories/history_evidence.h"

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
                      const LabelBook& labels, const Demands& demands, double defectRate)
{
    Evidence evidence;
    std::vector<Sampled> sampled;
    sampled.reserve(units.size());
    Column good;
    Column fairGood;
    for (std::size_t row = 0; row < units.size(); ++row) {
        const Judgement judged = judgeTest(scores[row], units[row].product, demands, {});
        if (!judged.isUsable() || std::isnan(scores[row].value)) {
            ++evidence.unusable;
            continue;
        }
        const bool outside = judged.isOutsideLimits();
        evidence.reference.push_back(scores[row].value);
        if (outside)
            ++evidence.outsideLimits;
        else
            evidence.scores.push_back(scores[row].value);
        Sampled& unit = sampled.emplace_back(Sampled{outside ? infinity : scores[row].value});
        if (const Opinions* opinions = labels.find(units[row].uuid))
            unit = {unit.score, opinions->current().quality, opinions->origin()};
        if (unit.quality != Quality::Good || outside)
            continue;
        good.push_back(unit.score);
        if (unit.origin == Origin::Random || unit.origin == Origin::Imported)
            fairGood.push_back(unit.score);
    }
    std::ranges::sort(evidence.reference);
    std::ranges::sort(evidence.scores);
    // Good units that were picked for looking odd would make the false-alarm rule too lax on
    // defects.
    evidence.goodScores = sortedPresent(fairGood.size() >= 100 ? fairGood : good);

    WeightedCases weighted = weighCases(std::move(sampled), defectRate);
    evidence.sweep = Sweep(weighted.cases);
    for (Case& c : weighted.cases)
        c.weight *= c.weight;
    evidence.squares = Sweep(std::move(weighted.cases));
    evidence.estimated = weighted.corrected || !std::isnan(defectRate);
    if (weighted.biased)
        evidence.warning = Tr::tr("The labelled units are mostly suspicious ones, so the share of "
                                  "defects caught is overstated. Label more of what the Label page "
                                  "suggests: its random picks correct this.");
    return evidence;
}

Evidence evidenceOf(const Board& board, const Threshold& threshold, const Stretch& period,
                    const Progress& progress)
{
    if (board.isHistory())
        return historyEvidence(*board.history, *board.judge.model, board.dataset.name,
                               *board.labels, threshold, board.history->series->rowsIn(period),
                               progress);
    const Rows rows = board.ownRows();
    return unitEvidence(pick(board.units->units, rows), pick(board.units->scores, rows),
                        *board.labels, *board.judge.demands, threshold.defectRate);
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
    if (threshold.filter == Filter::Post)
        threshold.postLevel =
            given.contains("post-level")
                ? settings.real("post-level")
                : bestPostLevel(board, threshold, board.history->series->rowsIn(request.period));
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
