#include "core/data/series.h"

#include "core/data/error.h"
#include "core/data/text.h"

#include <QCryptographicHash>

#include <algorithm>
#include <cmath>

namespace lg {

namespace {

Column cut(const Column& column, RowRange rows)
{
    return {column.begin() + rows.begin, column.begin() + rows.end};
}

} // namespace

QString Signal::title() const
{
    return unit.isEmpty() ? name : QString("%1 (%2)").arg(name, unit);
}

QStringList namesOf(const Signals& signals)
{
    QStringList names;
    for (const Signal& signal : signals)
        names << signal.name;
    return names;
}

int indexOf(const Signals& signals, const QString& name)
{
    for (const auto sensitivity : {Qt::CaseSensitive, Qt::CaseInsensitive}) {
        for (std::size_t i = 0; i < signals.size(); ++i) {
            if (signals[i].name.compare(name, sensitivity) == 0 ||
                (!signals[i].unit.isEmpty() && signals[i].title().compare(name, sensitivity) == 0))
                return int(i);
        }
    }
    return -1;
}

int requireSignal(const Signals& signals, const QString& name, const QString& owner)
{
    const int index = indexOf(signals, name);
    if (index < 0) {
        throw Error(Tr::tr("%1 has no signal \"%2\". The nearest name is \"%3\". Correct the name, "
                           "or use data that has this signal.")
                        .arg(owner, name, nearestName(name, namesOf(signals))));
    }
    return index;
}

void Series::append(double at, std::span<const double> row)
{
    time.push_back(at);
    for (std::size_t s = 0; s < values.size(); ++s)
        values[s].push_back(row[s]);
}

void Series::append(const Series& more, RowRange rows)
{
    const auto extend = [rows](Column& column, const Column& by) {
        column.insert(column.end(), by.begin() + rows.begin, by.begin() + rows.end);
    };
    extend(time, more.time);
    for (std::size_t s = 0; s < values.size(); ++s) {
        // Searching by name would take the square of hundreds of signals.
        const bool inPlace = s < more.signals.size() && more.signals[s].name == signals[s].name;
        if (const int from = inPlace ? int(s) : indexOf(more.signals, signals[s].name); from >= 0)
            extend(values[s], more.values[from]);
        else
            values[s].resize(time.size(), missing);
    }
}

RowRange rowsIn(const Column& time, const Stretch& stretch)
{
    const auto first = std::ranges::lower_bound(time, stretch.from);
    const auto last = std::upper_bound(first, time.end(), stretch.to);
    return {std::size_t(first - time.begin()), std::size_t(last - time.begin())};
}

std::vector<bool> rowsWithin(const Column& time, const std::vector<Stretch>& stretches)
{
    std::vector<bool> within(time.size());
    for (const Stretch& stretch : stretches) {
        const RowRange rows = rowsIn(time, stretch);
        std::fill(within.begin() + rows.begin, within.begin() + rows.end, true);
    }
    return within;
}

Series Series::slice(RowRange rows) const
{
    Series part(signals);
    part.time = cut(time, rows);
    std::ranges::transform(values, part.values.begin(),
                           [rows](const Column& c) { return cut(c, rows); });
    return part;
}

Series Series::picked(const Rows& rows) const
{
    Series part(signals);
    part.time = pick(time, rows);
    std::ranges::transform(values, part.values.begin(),
                           [&rows](const Column& c) { return pick(c, rows); });
    return part;
}

Series Series::select(const Signals& wanted, const QString& owner, RowRange rows) const
{
    Series chosen(wanted);
    chosen.time = cut(time, rows);
    for (std::size_t s = 0; s < wanted.size(); ++s)
        chosen.values[s] = cut(values[requireSignal(signals, wanted[s].name, owner)], rows);
    return chosen;
}

double typicalStep(const Column& time)
{
    Column steps;
    const std::size_t stride = time.size() / 100'000 + 1;
    for (std::size_t row = 1; row < time.size(); row += stride) {
        if (time[row] > time[row - 1])
            steps.push_back(time[row] - time[row - 1]);
    }
    return steps.empty() ? 1 : median(steps);
}

std::size_t Series::sortAndJoin()
{
    if (std::ranges::adjacent_find(time, std::greater_equal()) == time.end())
        return 0;
    Rows order = allRows(size());
    std::stable_sort(order.begin(), order.end(),
                     [this](std::size_t a, std::size_t b) { return time[a] < time[b]; });
    for (Column& column : values) {
        Column joined;
        joined.reserve(size());
        for (std::size_t i = 0; i < order.size(); ++i) {
            if (i == 0 || time[order[i]] != time[order[i - 1]])
                joined.push_back(column[order[i]]);
            else if (std::isnan(joined.back()))
                joined.back() = column[order[i]];
        }
        column = std::move(joined);
    }
    time = pick(time, order);
    time.erase(std::unique(time.begin(), time.end()), time.end());
    return order.size() - size();
}

QByteArray Series::fingerprint() const
{
    const auto digest = [](const Column& c) {
        return QCryptographicHash::hash(QByteArrayView(reinterpret_cast<const char*>(c.data()),
                                                       qsizetype(c.size() * sizeof(double))),
                                        QCryptographicHash::Md5);
    };
    QByteArrayList parts;
    for (std::size_t s = 0; s < values.size(); ++s)
        parts << signals[s].name.toLower().toUtf8() + digest(values[s]);
    std::sort(parts.begin(), parts.end());
    return QCryptographicHash::hash(parts.join() + digest(time), QCryptographicHash::Md5);
}

bool fillMissing(Column& values)
{
    std::ptrdiff_t last = -1;
    for (std::ptrdiff_t i = 0; i < std::ssize(values); ++i) {
        if (std::isnan(values[i]))
            continue;
        for (std::ptrdiff_t k = last + 1; k < i; ++k)
            values[k] =
                last < 0 ? values[i]
                         : std::lerp(values[last], values[i], double(k - last) / double(i - last));
        last = i;
    }
    if (last >= 0)
        std::fill(values.begin() + last + 1, values.end(), values[last]);
    return last >= 0;
}

double interpolate(const Column& time, const Column& values, double at)
{
    const auto after = std::size_t(std::ranges::upper_bound(time, at) - time.begin());
    if (after == 0)
        return values.front();
    if (after == time.size())
        return values.back();
    return std::lerp(values[after - 1], values[after],
                     (at - time[after - 1]) / (time[after] - time[after - 1]));
}

} // namespace lg
