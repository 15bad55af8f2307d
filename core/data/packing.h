#pragma once

#include "core/data/series.h"

#include <QByteArray>
#include <QDataStream>
#include <QIODevice>

namespace lg {

/// Turns what a cache holds into bytes and back. Unlike a model's Archive it has no names and no
/// versions, and copies columns whole. A type takes part with one function for both directions:
///
///     void serialize(auto& archive) { archive(time)(values); }
class Packing
{
public:
    template <typename T>
    static QByteArray pack(const T& value)
    {
        QByteArray bytes;
        QDataStream stream(&bytes, QIODevice::WriteOnly);
        // Writing changes nothing, though it shares its function with reading.
        Packing{stream}(const_cast<T&>(value));
        return bytes;
    }

    /// A default value for no bytes. Others must have come from pack(), which a checksum tells.
    template <typename T>
    static T unpack(const QByteArray& bytes)
    {
        T value;
        QDataStream stream(bytes);
        if (!bytes.isEmpty())
            Packing{stream}(value);
        return value;
    }

    template <typename T>
    Packing& operator()(T& value)
    {
        if constexpr (std::is_trivially_copyable_v<T>)
            copy(&value, 1);
        else if constexpr (requires { value.serialize(*this); })
            value.serialize(*this);
        else if (isReading())
            m_stream >> value;
        else
            m_stream << value;
        return *this;
    }

    template <typename T>
    Packing& operator()(std::vector<T>& values)
    {
        quint64 size = values.size();
        (*this)(size);
        if (isReading())
            values.resize(size);
        if constexpr (std::is_trivially_copyable_v<T>) {
            copy(values.data(), values.size());
        } else {
            for (T& value : values)
                (*this)(value);
        }
        return *this;
    }

private:
    explicit Packing(QDataStream& stream) : m_stream(stream)
    {
        stream.setVersion(QDataStream::Qt_6_0);
    }

    bool isReading() const { return m_stream.device()->isReadable(); }

    template <typename T>
    void copy(T* values, std::size_t count)
    {
        char* const bytes = reinterpret_cast<char*>(values);
        if (count > 0 && isReading())
            m_stream.readRawData(bytes, int(count * sizeof(T)));
        else if (count > 0)
            m_stream.writeRawData(bytes, int(count * sizeof(T)));
    }

    QDataStream& m_stream;
};

} // namespace lg
