#include "core/io/formats/lvm_plan.h"

#include "core/io/bytes/limits.h"
#include "core/io/formats/lvm_samples.h"

#include <QHash>
#include <QSet>

#include <algorithm>
#include <cmath>
#include <map>
#include <tuple>
#include <utility>

namespace lg {
namespace {

/// A segment in brief.
struct LvmSpan
{
    QString unit;
    std::size_t layout = 0;
    double firstX = 0;
    double lastX = 0;
    double step = 0;
    /// When X was 0, in seconds since 1970; missing if no header tells.
    double origin = missing;
    /// Whether the header's date and time are those of the segment before.
    bool sameStamp = false;
    bool absolute = false;
};

class LvmPlanner
{
public:
    explicit LvmPlanner(const OfferedFile& file) : m_file(file) {}

    LvmPlan plan()
    {
        scan();
        if (m_spans.empty())
            return {};
        chooseTimes();
        for (LvmSpan& span : m_spans)
            place(span);
        nameTests();
        return std::move(m_plan);
    }

private:
    void scan()
    {
        LvmSamples samples(m_file.source.name,
                           TextStream(m_file.source, m_file.reading.text("encoding")));
        for (double count = 0, stamp = missing; samples.next(); ++count) {
            const LvmSegment& segment = samples.segment();
            if (samples.beginsSegment()) {
                m_spans.push_back(spanOf(segment, samples.x()));
                m_spans.back().layout = layoutOf(segment.channels, samples.line());
                m_spans.back().sameStamp =
                    std::exchange(stamp, segment.stamp) == segment.stamp || std::isnan(stamp);
                count = 0;
            }
            LvmSpan& span = m_spans.back();
            span.lastX = samples.x();
            if (count > 0)
                span.step = samples.x(span.firstX) / count;
        }
    }

    static LvmSpan spanOf(const LvmSegment& segment, double firstX)
    {
        LvmSpan span{.unit = segment.unit, .firstX = firstX, .step = segment.step};
        if (!segment.overTime)
            return span;
        // Counted from 1904, 2.5e9 s is in 1983, before LabVIEW. Less can only be Unix time.
        constexpr double from1904To1970 = 2'082'844'800;
        span.absolute = firstX > 1e9;
        if (span.absolute)
            span.origin = firstX > 2.5e9 ? -from1904To1970 : 0;
        else if (std::isnan(segment.stamp))
            span.origin = segment.fileStamp;
        else
            span.origin = segment.stamp - (std::abs(segment.x0) > 1e9 ? 0 : segment.x0);
        return span;
    }

    std::size_t layoutOf(const Signals& channels, qint64 line)
    {
        std::vector<std::size_t> layout;
        QHash<QString, int> uses;
        for (const Signal& channel : channels) {
            const auto [known, isNew] = m_channels.try_emplace(
                std::tuple(channel.name, channel.unit, uses[channel.title()]++), m_channels.size());
            if (isNew)
                addChannel(channel);
            layout.push_back(known->second);
        }
        if (m_channels.size() > limits::columns)
            throw tooManyColumns(m_file.source.name, line);
        if (m_plan.layouts.empty() || m_plan.layouts.back() != layout)
            m_plan.layouts.push_back(std::move(layout));
        return m_plan.layouts.size() - 1;
    }

    void addChannel(const Signal& channel)
    {
        Signal named = channel;
        for (int& n = m_nameUses[channel.name]; m_names.contains(named.name);)
            named.name = channel.name + ' ' + QString::number(++n + 1);
        if (named.name != channel.name)
            m_plan.notes << Tr::tr("The name of the channel \"%1\" is taken, so it was read as "
                                   "\"%2\".")
                                .arg(channel.title(), named.name);
        m_names << named.name;
        m_plan.channels.push_back(named);
    }

    void chooseTimes()
    {
        const bool absolute = m_spans.front().absolute;
        const bool datable = std::ranges::all_of(m_spans, [absolute](const LvmSpan& span) {
            // A millisecond, less what is lost in a large X.
            constexpr double shortestStep = 0.9995e-3;
            return !std::isnan(span.origin) && span.absolute == absolute &&
                   !(span.step < shortestStep);
        });
        if (datable && m_file.reading.text("time-format") != "seconds")
            m_plan.times = absolute ? LvmPlan::Times::Utc : LvmPlan::Times::Local;
    }

    void place(LvmSpan& span)
    {
        const std::vector<std::size_t>& layout = m_plan.layouts[span.layout];
        const bool sameUnit = m_last && m_last->unit == span.unit;
        if (sameUnit && sharesOrigin(span))
            span.origin = m_last->origin;
        // Times within a test count from the origin of its first segment.
        const auto offset = [&] {
            const double apart = span.origin - m_first->origin;
            return std::isnan(apart) ? 0 : std::round(apart * 1e6) / 1e6;
        };
        if (!sameUnit || beginsAgain(span, offset() + span.firstX)) {
            m_plan.tests.push_back({span.unit});
            m_extents.push_back({.first = &span, .end = -infinity});
            m_first = &span;
            m_ends.assign(m_plan.channels.size(), -infinity);
        }
        Extent& extent = m_extents.back();
        if (offset() + span.firstX <= extent.end)
            m_plan.tests.back().sideBySide = true;
        extent.end = std::max(extent.end, offset() + span.lastX);
        for (const std::size_t channel : layout)
            m_ends[channel] = offset() + span.lastX;

        LvmPlan::Placement placement{m_plan.tests.size() - 1, span.layout};
        if (m_plan.times != LvmPlan::Times::Elapsed)
            placement.shift = span.origin;
        else if (span.absolute)
            placement.from = m_first->absolute ? m_first->firstX : span.firstX;
        else
            placement.shift = m_first->absolute ? 0 : offset();
        m_plan.segments.push_back(placement);
        m_last = &span;
    }

    /// Where X runs on, it is more exact than the headers' times, which jitter or are rounded.
    bool sharesOrigin(const LvmSpan& span) const
    {
        if (span.absolute || m_last->absolute)
            return false;
        const double late = span.origin - m_last->origin;
        const bool agrees = std::abs(late) <= 1 || std::abs(late - span.firstX) <= 1;
        return span.sameStamp || (span.firstX > m_last->lastX && agrees);
    }

    bool beginsAgain(const LvmSpan& span, double start) const
    {
        const auto& layout = m_plan.layouts[span.layout];
        double end = -infinity;
        for (const std::size_t channel : layout)
            end = std::max(end, m_ends[channel]);
        // A history runs on after a pause; a unit whose X starts again after one is tested anew.
        const bool paused = std::isfinite(end) && start - end > 1 + 2 * span.step;
        return start <= end || (!span.unit.isEmpty() && span.firstX <= m_last->lastX && paused);
    }

    void nameTests()
    {
        const bool named =
            std::ranges::any_of(m_spans, [](const LvmSpan& span) { return !span.unit.isEmpty(); });
        m_plan.namesUnits = named || m_plan.tests.size() > 1;
        const QString stem = m_file.source.stem();
        if (!named && m_plan.namesUnits)
            m_plan.notes << Tr::tr("The times in %1 start again, so each run was read as a test of "
                                   "its own, numbered from \"%2-1\".")
                                .arg(m_file.source.name, stem);
        QHash<QString, std::size_t> lastTest;
        for (std::size_t test = 0; test < m_plan.tests.size(); ++test) {
            QString& unit = m_plan.tests[test].unit;
            const QString number = '-' + QString::number(test + 1);
            if (unit.isEmpty()) {
                unit = stem + number;
            } else if (lastTest.contains(unit) && !standApart(lastTest[unit], test)) {
                m_plan.notes << Tr::tr("The times of \"%1\" do not set its tests apart, so one was "
                                       "read as \"%2\".")
                                    .arg(unit, unit + number);
                unit += number;
            }
            lastTest[unit] = test;
        }
    }

    /// Whether splitIntoTests() will tell two tests of one unit apart.
    bool standApart(std::size_t earlier, std::size_t later) const
    {
        const Extent& a = m_extents[earlier];
        const LvmSpan& b = *m_extents[later].first;
        if (m_plan.times != LvmPlan::Times::Elapsed)
            return b.origin + b.firstX - a.first->origin - a.end > std::max(60.0, 30 * b.step);
        return (b.absolute || a.first->firstX == b.firstX) && a.end > a.first->firstX &&
               m_extents[later].end > b.firstX;
    }

    struct Extent
    {
        const LvmSpan* first;
        double end;
    };

    const OfferedFile& m_file;
    LvmPlan m_plan;
    std::vector<LvmSpan> m_spans;
    /// By name, unit of measure, and how many of these come before it in its segment.
    std::map<std::tuple<QString, QString, int>, std::size_t> m_channels;
    QSet<QString> m_names{"Time", "UUT_S/N"};
    QHash<QString, int> m_nameUses;
    /// For each test.
    std::vector<Extent> m_extents;
    /// Of the current test: its first and last segment, and each channel's last time.
    const LvmSpan* m_first = nullptr;
    const LvmSpan* m_last = nullptr;
    std::vector<double> m_ends;
};

} // namespace

LvmPlan planLvm(const OfferedFile& file)
{
    return LvmPlanner(file).plan();
}

} // namespace lg
