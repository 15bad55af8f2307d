#include "core/data/records.h"

#include <QDateTime>

#include <array>
#include <cmath>

namespace lg {

std::span<const Word<DataKind>> wordsFor(DataKind)
{
    static constexpr auto words = std::to_array<Word<DataKind>>({
        {DataKind::Profiles, "profiles", QT_TRANSLATE_NOOP("lg::Tr", "Test curves")},
        {DataKind::History, "history", QT_TRANSLATE_NOOP("lg::Tr", "Machine history")},
    });
    return words;
}

std::span<const Word<Quality>> wordsFor(Quality)
{
    static constexpr auto words = std::to_array<Word<Quality>>({
        {Quality::Good, "good", QT_TRANSLATE_NOOP("lg::Tr", "Good")},
        {Quality::Bad, "bad", QT_TRANSLATE_NOOP("lg::Tr", "Bad")},
        {Quality::Unsure, "unsure", QT_TRANSLATE_NOOP("lg::Tr", "Unsure")},
        {Quality::None, "withdrawn", QT_TRANSLATE_NOOP("lg::Tr", "Withdrawn")},
    });
    return words;
}

std::span<const Word<Origin>> wordsFor(Origin)
{
    static constexpr auto words = std::to_array<Word<Origin>>({
        {Origin::Chosen, "chosen", QT_TRANSLATE_NOOP("lg::Tr", "Chosen by hand")},
        {Origin::Imported, "imported", QT_TRANSLATE_NOOP("lg::Tr", "Imported")},
        {Origin::Suggested, "suggested", QT_TRANSLATE_NOOP("lg::Tr", "Suggested")},
        {Origin::Random, "random", QT_TRANSLATE_NOOP("lg::Tr", "Drawn at random")},
    });
    return words;
}

std::span<const Word<Verdict>> wordsFor(Verdict)
{
    static constexpr auto words = std::to_array<Word<Verdict>>({
        {Verdict::Unscored, "unscored", QT_TRANSLATE_NOOP("lg::Tr", "Not scored")},
        {Verdict::Pass, "pass", QT_TRANSLATE_NOOP("lg::Tr", "Pass")},
        {Verdict::Check, "check", QT_TRANSLATE_NOOP("lg::Tr", "Check by hand")},
        {Verdict::Fail, "fail", QT_TRANSLATE_NOOP("lg::Tr", "Fail")},
    });
    return words;
}

std::span<const Word<Action>> wordsFor(Action)
{
    static constexpr auto words = std::to_array<Word<Action>>({
        {Action::Release, "release", QT_TRANSLATE_NOOP("lg::Tr", "Release")},
        {Action::Retest, "retest", QT_TRANSLATE_NOOP("lg::Tr", "Retest")},
        {Action::Rework, "rework", QT_TRANSLATE_NOOP("lg::Tr", "Rework")},
        {Action::Scrap, "scrap", QT_TRANSLATE_NOOP("lg::Tr", "Scrap")},
        {Action::Acknowledge, "acknowledge", QT_TRANSLATE_NOOP("lg::Tr", "Acknowledge")},
        {Action::Inspect, "inspect", QT_TRANSLATE_NOOP("lg::Tr", "Inspect")},
        {Action::Stop, "stop", QT_TRANSLATE_NOOP("lg::Tr", "Stop")},
        {Action::KeepRunning, "keep-running", QT_TRANSLATE_NOOP("lg::Tr", "Keep running")},
        {Action::None, "withdrawn", QT_TRANSLATE_NOOP("lg::Tr", "Withdrawn")},
    });
    return words;
}

std::span<const Word<Filter>> wordsFor(Filter)
{
    static constexpr auto words = std::to_array<Word<Filter>>({
        {Filter::None, "none", QT_TRANSLATE_NOOP("lg::Tr", "No filter")},
        {Filter::Pre, "pre", QT_TRANSLATE_NOOP("lg::Tr", "Smooth the score (pre)")},
        {Filter::Post, "post", QT_TRANSLATE_NOOP("lg::Tr", "Smooth the alarms (post)")},
    });
    return words;
}

std::vector<Action> actionsFor(DataKind kind)
{
    if (kind == DataKind::Profiles)
        return {Action::Release, Action::Retest, Action::Rework, Action::Scrap};
    return {Action::Acknowledge, Action::KeepRunning, Action::Inspect, Action::Stop};
}

double Stamp::seconds() const
{
    return double(QDateTime::fromString(time, Qt::ISODateWithMs).toMSecsSinceEpoch()) / 1000;
}

QString Subject::key() const
{
    return unit.isEmpty() ? plainNumber(stretch.from) + '/' + plainNumber(stretch.to) : unit;
}

Verdict Threshold::verdictFor(double score) const
{
    if (std::isnan(score) || std::isnan(value))
        return Verdict::Unscored;
    if (score > value)
        return Verdict::Fail;
    return score > checkFrom ? Verdict::Check : Verdict::Pass;
}

QString ModelInfo::title() const
{
    const QString plain = Tr::tr("%1 v%2").arg(name, QString::number(version));
    return twin == 0 ? plain : plain + " (" + stamp.station + ')';
}

QString ModelInfo::key() const
{
    return name + '@' + QString::number(version) +
           (twin > 1 ? '-' + stamp.uuid.left(8) : QString());
}

} // namespace lg
