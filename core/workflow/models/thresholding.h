#pragma once

#include "core/decision/rules.h"
#include "core/workflow/board.h"

namespace lg {

/// A rule with its number, written "recall=0.9" in records.
struct RuleChoice
{
    Rule rule = Rule::Value;
    double parameter = missing;

    QString text() const;
};
/// From "recall=0.9", or from "recall" with the default. Throws a UsageError.
RuleChoice parseRule(const QString& text);

/// A recorded rule in the user's words.
QString ruleTitle(const QString& text);

/// For a model whose scores are chances: `threshold` where flagging begins to pay at its costs.
Threshold thresholdByChance(Threshold threshold);
/// Says that nobody has entered the costs.
QString placeholderCostsText();

/// Under the filter and the defect rate of `threshold`. Of a history, only `period` counts.
Evidence evidenceOf(const Board& board, const Threshold& threshold, const Stretch& period = {},
                    const Progress& progress = {});

/// What `threshold --set` takes beside the rule's own number.
SettingList thresholdSettings(DataKind kind);

struct ThresholdRequest
{
    QString rule;
    SettingValues settings;
    /// Missing ones stay as they are.
    double falseAlarmCost = missing;
    double missCost = missing;
    QString reason;
    QString person;
    /// Of a history, the part whose scores and labels the rule may use.
    Stretch period;
};

struct ThresholdOutcome
{
    Threshold threshold;
    QString remark;
};
/// The threshold that the request would set for the board's model. Changes nothing.
ThresholdOutcome proposeThreshold(const Board& board, const ThresholdRequest& request);

/// Puts it into force for this version of the model.
void applyThreshold(Workspace& workspace, const ModelInfo& model, const Threshold& threshold);

} // namespace lg
