#include "core/data/series_codec.h"

#include "core/data/error.h"

#include <bit>
#include <cstring>

namespace lg {
namespace {

static_assert(std::endian::native == std::endian::little, "stored numbers are little-endian");

template <typename T>
void putValues(QByteArray& bytes, const T* values, std::size_t count)
{
    bytes.append(reinterpret_cast<const char*>(values), qsizetype(count * sizeof(T)));
}

void putCount(QByteArray& bytes, std::size_t count)
{
    const auto stored = quint32(count);
    putValues(bytes, &stored, 1);
}

class ByteCursor
{
public:
    explicit ByteCursor(QByteArrayView bytes) : m_rest(bytes) {}

    std::size_t count()
    {
        quint32 value = 0;
        std::memcpy(&value, take(sizeof value).data(), sizeof value);
        return value;
    }
    QString text() { return QString::fromUtf8(take(count())); }
    Column column(std::size_t rows)
    {
        const QByteArrayView bytes = take(rows * sizeof(double));
        Column values(rows);
        // GCC 12's ranges::copy would go byte by byte.
        std::copy_n(bytes.data(), bytes.size(), reinterpret_cast<char*>(values.data()));
        return values;
    }

private:
    QByteArrayView take(std::size_t size)
    {
        if (size > std::size_t(m_rest.size()))
            throw Error(Tr::tr("Stored samples are damaged. Restore the workspace from a backup."));
        return std::exchange(m_rest, m_rest.sliced(qsizetype(size))).first(qsizetype(size));
    }

    QByteArrayView m_rest;
};

} // namespace

QByteArray encodeSeries(const Series& series)
{
    QByteArray bytes;
    bytes.reserve(qsizetype((series.values.size() + 1) * (series.size() * sizeof(double) + 32)));
    putCount(bytes, series.size());
    putCount(bytes, series.signals.size());
    for (const Signal& signal : series.signals) {
        for (const QByteArray& text : {signal.name.toUtf8(), signal.unit.toUtf8()}) {
            putCount(bytes, text.size());
            bytes += text;
        }
    }
    putValues(bytes, series.time.data(), series.size());
    for (const Column& column : series.values)
        putValues(bytes, column.data(), column.size());
    return bytes;
}

Series decodeSeries(const QByteArray& bytes)
{
    ByteCursor cursor(bytes);
    const std::size_t rows = cursor.count();
    Series series;
    for (std::size_t left = cursor.count(); left > 0; --left)
        series.signals.push_back({cursor.text(), cursor.text()});
    series.time = cursor.column(rows);
    while (series.values.size() < series.signals.size())
        series.values.push_back(cursor.column(rows));
    return series;
}

} // namespace lg
