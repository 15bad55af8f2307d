#include "core/decision/verdict.h"

#include <QJsonArray>
#include <QJsonDocument>
#include <QJsonObject>

namespace lg {
namespace {

QString sentenceOn(const Doubts& doubts)
{
    // A test of the wrong length puts every signal in doubt, which says nothing more.
    if (doubts.front().signal.name.isEmpty())
        return doubts.front().sentence();
    QStringList others;
    for (const Doubt& doubt : doubts) {
        if (doubt.signal.name != doubts.front().signal.name)
            others << doubt.signal.name;
    }
    others.removeDuplicates();
    if (others.size() > 5)
        others = others.first(4) << "…";
    const QString first = doubts.front().sentence();
    return others.isEmpty() ? first
                            : first + ' ' + Tr::tr("Also in doubt: %1.").arg(others.join(", "));
}

} // namespace

QString Reading::shownValue() const
{
    const double distance =
        std::fmin(std::abs(value - limit->lower), std::abs(value - limit->upper));
    return std::isnan(value) ? shownNumber(value)
                             : shownQuantity(value, distance, limit->measurement.unit());
}

bool Judgement::isUsable() const
{
    return archived ? archived->usable
                    : doubts.empty() && std::ranges::none_of(readings, &Reading::isLacking);
}

bool Judgement::isOutsideLimits() const
{
    return archived ? archived->outsideLimits : std::ranges::any_of(readings, &Reading::isOutside);
}

QString Judgement::objections() const
{
    QStringList sentences;
    if (!doubts.empty())
        sentences << sentenceOn(doubts);
    for (const Reading& reading : readings) {
        const Limit& limit = *reading.limit;
        if (reading.isOutside())
            sentences << Tr::tr("%1 is %2; it must be %3.")
                             .arg(limit.name, reading.shownValue(), limit.boundsText());
        else if (reading.isLacking())
            sentences
                << Tr::tr("%1 cannot be measured on this curve (%2): check the test, then retest.")
                       .arg(limit.name, limit.measurement.title());
    }
    if (doubts.empty() && !problem.isEmpty())
        sentences << problem;
    return sentences.join(' ');
}

QString Judgement::reason() const
{
    const QString onScore = byScore == Verdict::Fail ? Tr::tr("The score is over the threshold.")
                            : verdict == Verdict::Check
                                ? Tr::tr("The score is close to the threshold.")
                                : QString();
    return (objections() + ' ' + onScore).trimmed();
}

QString Judgement::readingsAsJson() const
{
    QJsonArray all;
    for (const Reading& reading : readings) {
        const Limit& limit = *reading.limit;
        all << QJsonObject{
            {"name", limit.name},   {"value", reading.value},           {"lower", limit.lower},
            {"upper", limit.upper}, {"unit", limit.measurement.unit()}, {"uuid", limit.stamp.uuid}};
    }
    return all.isEmpty() ? QString() : QJsonDocument(all).toJson(QJsonDocument::Compact);
}

Judgement judgeTest(const UnitScore& found, const QString& product, const Demands& demands,
                    const Threshold& threshold)
{
    Judgement judged{.byScore = threshold.verdictFor(found.value),
                     .problem = found.problem,
                     .doubts = demands.standing(found.doubts)};
    for (std::size_t i = 0; i < demands.limits.size(); ++i) {
        if (demands.applies(i, product))
            judged.readings.push_back(
                {&demands.limits[i], i < found.measured.size() ? found.measured[i] : missing});
    }
    judged.verdict = judged.byScore == Verdict::Fail || judged.isOutsideLimits() ? Verdict::Fail
                     : judged.isUsable()                                         ? judged.byScore
                                         : Verdict::Unscored;
    if (judged.verdict != Verdict::Unscored)
        judged.score = found.value;
    return judged;
}

Judgement judgeArchived(const ArchivedResult& result)
{
    return {.verdict = result.grade.verdict,
            .score = result.score,
            .problem = Tr::tr("The samples of this test are archived. It keeps the verdict that it "
                              "had then; open the archive to see the curve."),
            .archived = result.grade};
}

void DoubtStreak::add(const Doubts& doubts)
{
    const QMap<QString, int> before = std::exchange(m_lengths, {});
    for (const Doubt& doubt : doubts)
        m_lengths[doubt.signal.name] = before[doubt.signal.name] + 1;
}

int DoubtStreak::length() const
{
    return m_lengths.isEmpty() ? 0 : std::ranges::max(m_lengths);
}

QString DoubtStreak::notice() const
{
    if (length() < noticeFrom)
        return {};
    const QStringList signals = m_lengths.keys(length());
    if (signals.contains(QString()))
        return Tr::tr("The last %1 tests were not of the usual length. Have the tester checked.")
            .arg(shownCount(length()));
    return Tr::tr("The last %1 tests were not usable because of %2. Have the sensor checked.")
        .arg(shownCount(length()), signals.mid(0, 5).join(", "));
}

} // namespace lg
