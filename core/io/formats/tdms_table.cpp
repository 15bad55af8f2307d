#include "core/io/formats/tdms_table.h"

#include "core/data/text.h"
#include "core/io/formats/tdms_limits.h"
#include "core/io/values/vocabulary.h"

#include <QHash>
#include <QRegularExpression>

#include <algorithm>
#include <cmath>
#include <map>

namespace lg {
namespace {

class TdmsPlanner
{
public:
    TdmsPlanner(const TdmsContents& contents, TdmsBytes& bytes, const Settings& reading)
        : m_contents(contents), m_bytes(bytes), m_timeFormat(reading.text("time-format")),
          m_fileHasScale(TdmsScale::isStatedBy(contents.objects.front()))
    {}

    TdmsTable plan(const std::vector<TdmsGroup>& groups)
    {
        for (const TdmsGroup& group : groups)
            addChannels(group);
        m_table.unit = groups.front().unit;
        chooseClock();
        nameColumns();
        return m_table;
    }

private:
    using Clock = TdmsTable::Clock;

    const TdmsObject& objectOf(const TdmsColumn& column) const
    {
        return m_contents.objects[column.stream.object];
    }
    bool holdsTimestamps(const TdmsColumn& column) const
    {
        const auto& share = objectOf(column).share;
        return share && share->type.kind == TdmsType::Time;
    }
    void noteOn(const QStringList& names, const QString& note)
    {
        if (!names.isEmpty())
            m_table.notes << note.arg(tdmsListed(names));
    }

    void addChannels(const TdmsGroup& group)
    {
        const TdmsObject* inherited = m_fileHasScale ? &m_contents.objects.front() : nullptr;
        if (group.object && TdmsScale::isStatedBy(*group.object))
            inherited = group.object;
        QStringList redefined;
        QStringList unscaled;
        for (const int index : group.channels) {
            const TdmsObject& channel = m_contents.objects[index];
            const bool stated = TdmsScale::isStatedBy(channel);
            const TdmsShare share = channel.share.value_or(TdmsShare());
            const bool inherits = !stated && inherited && share.type.kind != TdmsType::Time;
            m_table.channels.push_back(columnFor(index, share, inherits ? *inherited : channel));
            if (channel.redefined)
                redefined << channel.names.last();
            if (!stated && !inherits && !share.scalers.empty() && share.scalers.front().bit < 0)
                unscaled << channel.names.last();
        }
        noteOn(group.unreadable, Tr::tr("Left out, as they hold text or complex numbers: %1."));
        noteOn(group.empty, Tr::tr("Left out, as they hold no values: %1."));
        noteOn(unscaled, Tr::tr("The file has no scale for these, so they are as stored: %1."));
        noteOn(redefined, Tr::tr("The timing or scale of these changed during the recording, and "
                                 "the last was used for all values: %1."));
    }

    TdmsColumn columnFor(int index, const TdmsShare& share, const TdmsObject& scaleOwner)
    {
        const QString where = Tr::tr("%1, channel \"%2\"")
                                  .arg(m_bytes.name(), m_contents.objects[index].names.last());
        std::shared_ptr<const TdmsScale>& scale = m_scales[&scaleOwner];
        if (!scale)
            scale = std::make_shared<const TdmsScale>(scaleOwner, where);
        const std::optional<quint32> input = scale->scaler();
        // In a file that was saved anew, plain values stand in for the scaler 0.
        const bool found = share.scalers.empty() ? input.value_or(0) == 0
                           : input ? std::ranges::count(share.scalers, *input, &TdmsScaler::id) == 1
                                   : share.scalers.size() == 1;
        if (!found)
            throw Error(Tr::tr("%1: the scale does not say which stored values it takes. Save the "
                               "file with scaled values, or export it as CSV.")
                            .arg(where));
        return {.stream = {index, share.scalers.size() > 1 ? input : std::nullopt},
                .scale = scale,
                .single = !scale->changesValues() && share.type == TdmsType{TdmsType::Real, 4}};
    }

    void chooseClock()
    {
        std::vector<TdmsTiming> timings;
        for (const TdmsColumn& column : m_table.channels) {
            const auto timing = TdmsTiming::of(objectOf(column));
            if (timing && std::ranges::find(timings, *timing) == timings.end())
                timings.push_back(*timing);
            if (qint64(timings.size()) > limits::tdmsTimeBases)
                throw Error(Tr::tr("%1 has more different rates and starts in a group than the "
                                   "limit of %2. Save each rate in a group of its own.")
                                .arg(m_bytes.name(), QString::number(limits::tdmsTimeBases)));
        }
        // Writers give a step of 1 and no start to values that have no timing.
        const bool timed = !timings.empty() && timings != std::vector{TdmsTiming()};
        if (!timed && takeTimeChannel())
            return;
        if (!timings.empty())
            return takeWaveforms(timings);
        m_table.notes << Tr::tr("The file gives no times, so the rows were counted. Use --step for "
                                "the time between them.");
    }

    void takeWaveforms(const std::vector<TdmsTiming>& timings)
    {
        m_table.clock = Clock::Waveform;
        // A test is held in memory, and so long a recording is none.
        constexpr double mostValuesInTest = 2e6;
        double values = 0;
        for (const TdmsColumn& column : m_table.channels)
            values += double(objectOf(column).values);
        m_table.hints["kind"] = values > mostValuesInTest ? "history" : "profiles";
        double start = 0;
        for (const TdmsTiming& timing : timings)
            start = start == 0 || (timing.start > 0 && timing.start < start) ? timing.start : start;
        // A plain list of values beside waveforms of its own length was sampled with them.
        std::map<qint64, std::optional<TdmsTiming>> byLength;
        for (const TdmsColumn& column : m_table.channels) {
            if (const auto timing = TdmsTiming::of(objectOf(column))) {
                auto& shared = byLength.try_emplace(objectOf(column).values, timing).first->second;
                shared = shared == timing ? timing : std::nullopt;
            }
        }
        std::vector<TdmsColumn> timed;
        QStringList untimed;
        QStringList otherAxis;
        for (TdmsColumn& column : m_table.channels) {
            const TdmsObject& channel = objectOf(column);
            auto timing = TdmsTiming::of(channel);
            if (!timing)
                timing = channel.interrupted && timings.size() == 1 ? timings.front()
                                                                    : byLength[channel.values];
            if (!timing) {
                untimed << channel.names.last();
                continue;
            }
            if (const QString axis = channel.text("wf_xunit_string").toLower();
                !axis.isEmpty() && axis != "s" && !axis.startsWith("sec"))
                otherAxis << channel.names.last();
            column.first = (timing->start > 0 ? timing->start - start : 0) + timing->offset;
            column.step = timing->step;
            timed.push_back(column);
        }
        m_table.channels = std::move(timed);
        noteOn(untimed, Tr::tr("Left out, as they have no timing: %1."));
        noteOn(otherAxis, Tr::tr("The axis of these is not in seconds, but was read as such: %1."));
        m_table.hints["time-format"] = "seconds";
        if (start > 0 && keepsDate(start, std::ranges::min(timings, {}, &TdmsTiming::step).step))
            m_table.timeShift = start;
    }

    /// Dates are kept to the millisecond, so faster samples are counted from their start.
    bool keepsDate(double start, double step)
    {
        constexpr double millisecond = 0.9995e-3;
        const bool dated =
            m_timeFormat == "unix" || (m_timeFormat != "seconds" && step >= millisecond);
        m_table.hints["time-format"] = dated ? "unix" : "seconds";
        if (!dated)
            m_table.notes << Tr::tr("The times are seconds from the start, at %1 UTC.")
                                 .arg(shownTime(start, true));
        return dated;
    }

    /// Those among its first values that are present.
    std::vector<double> firstValues(const TdmsColumn& column)
    {
        constexpr std::size_t count = 200;
        TdmsSamples samples(m_bytes, m_contents, {column.stream}, count);
        std::vector<double> values;
        for (std::size_t i = 0; i < count; ++i) {
            if (const double value = (*column.scale)(samples.next(0)); std::isfinite(value))
                values.push_back(value);
        }
        return values;
    }

    bool takeTimeChannel()
    {
        constexpr int mostTried = 8;
        auto& channels = m_table.channels;
        qint64 longest = 0;
        for (const TdmsColumn& column : channels)
            longest = std::max(longest, objectOf(column).values);
        for (const bool stamps : {true, false}) {
            int tried = 0;
            for (auto column = channels.begin(); column != channels.end(); ++column) {
                const TdmsObject& channel = objectOf(*column);
                // One timestamp beside many values is the date of the test.
                if (channels.size() == 1 ||
                    (2 * channel.values < longest && !channel.interrupted) ||
                    holdsTimestamps(*column) != stamps || (!stamps && !isNamedAsTime(channel)) ||
                    ++tried > mostTried)
                    continue;
                if (stamps ? takeTimestamps(*column) : takeNumbers(*column)) {
                    std::rotate(channels.begin(), column, column + 1);
                    return true;
                }
            }
        }
        return false;
    }

    /// "T" is more often a temperature, and "Data" more often English than an Italian date.
    static bool isNamedAsTime(const TdmsObject& channel)
    {
        const QString name = signalTitled(channel.names.last()).name;
        return name != "T" && name.toLower() != "data" && nameMeans(name, Meaning::Time);
    }

    bool takeTimestamps(TdmsColumn& column)
    {
        const std::vector<double> rough = firstValues(column);
        if (rough.empty())
            return false;
        m_table.clock = Clock::Timestamps;
        column.stream.origin = std::floor(rough.front());
        const std::vector<double> times = firstValues(column);
        std::vector<double> steps;
        for (std::size_t i = 1; i < times.size(); ++i) {
            if (times[i] != times[i - 1])
                steps.push_back(std::abs(times[i] - times[i - 1]));
        }
        // Timestamps before 1970 are durations, which LabVIEW counts from 1904.
        m_table.hints["time-format"] = "seconds";
        const bool dated = rough.front() > 0 && rough.front() < 1e11 &&
                           keepsDate(rough.front(), steps.empty() ? 1 : median(steps));
        m_table.timeShift = dated || times.empty() ? column.stream.origin : -times.front();
        return true;
    }

    bool takeNumbers(const TdmsColumn& column)
    {
        const std::vector<double> times = firstValues(column);
        if (times.empty() || !std::ranges::is_sorted(times) ||
            (times.size() > 1 && times.front() == times.back()))
            return false;
        m_table.clock = Clock::Numbers;
        static const QRegularExpression inName(R"([_ /(\[](s|ms|min|h)[)\]]?$)");
        const TdmsObject& channel = objectOf(column);
        m_timeUnit = channel.text("unit_string");
        if (m_timeUnit.isEmpty())
            m_timeUnit = inName.match(channel.names.last().toLower()).captured(1);
        // As Unix times these would be in the years 2065 to 2112; from 1904 they are 1999 to 2046.
        if (times.front() > 3e9 && times.front() < 4.5e9 && m_timeFormat != "seconds" &&
            (m_timeUnit.isEmpty() || m_timeUnit == "s")) {
            m_table.timeShift = -tdmsSecondsBeforeUnix;
            m_table.notes << Tr::tr("\"%1\" was read as LabVIEW's seconds since 1904.")
                                 .arg(channel.names.last());
        }
        return true;
    }

    QString addColumn(const QString& name, const QString& unit)
    {
        QString unique = name;
        while (m_uses.contains(unique))
            unique = name + ' ' + QString::number(++m_uses[name]);
        m_uses[unique] = 1;
        m_table.columns.push_back({unique, unit});
        return unique;
    }

    void nameColumns()
    {
        m_table.hints["layout"] = "row-per-sample";
        m_table.hints["time-column"] =
            m_table.clock == Clock::None ? "none" : addColumn("Time", m_timeUnit);
        m_table.hints["unit-column"] = m_table.unit.isEmpty() ? "none" : addColumn("Unit", {});
        const bool timeFirst =
            m_table.clock == Clock::Timestamps || m_table.clock == Clock::Numbers;
        for (std::size_t i = timeFirst ? 1 : 0; i < m_table.channels.size(); ++i) {
            const TdmsObject& channel = objectOf(m_table.channels[i]);
            const QString name = channel.names.last().simplified();
            const QString unit = channel.text("unit_string");
            const Signal signal = unit.isEmpty() ? signalTitled(name) : Signal{name, unit};
            addColumn(signal.name.isEmpty() ? QString("Channel %1").arg(i + 1) : signal.name,
                      holdsTimestamps(m_table.channels[i]) ? "s" : signal.unit);
        }
    }

    const TdmsContents& m_contents;
    TdmsBytes& m_bytes;
    QString m_timeFormat;
    bool m_fileHasScale;
    QString m_timeUnit = "s";
    TdmsTable m_table;
    /// By their owner, as all channels may share one long table.
    std::map<const TdmsObject*, std::shared_ptr<const TdmsScale>> m_scales;
    QHash<QString, int> m_uses;
};

} // namespace

TdmsTable tdmsTableOf(const std::vector<TdmsGroup>& groups, const TdmsContents& contents,
                      TdmsBytes& bytes, const Settings& reading)
{
    return TdmsPlanner(contents, bytes, reading).plan(groups);
}

} // namespace lg
