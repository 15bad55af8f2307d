#pragma once

#include "core/data/series.h"

#include <QCborArray>
#include <QCborMap>

#include <type_traits>

namespace lg {

/// Saves and loads fitted models as named numbers, in CBOR. A type takes part with one function
/// for both directions:
///
///     void serialize(Archive& archive) { archive("centre", m_centre)("spread", m_spread); }
///
/// A name that a stored model lacks leaves its member as constructed, so members can be added.
class Archive
{
public:
    /// For saving.
    Archive() = default;
    /// For loading.
    explicit Archive(const QCborMap& stored) : m_map(stored), m_loading(true) {}

    bool loading() const { return m_loading; }
    const QCborMap& map() const { return m_map; }

    template <typename T>
    Archive& operator()(const char* name, T& value)
    {
        const QLatin1String key(name);
        if (!m_loading)
            m_map.insert(key, saved(value));
        else if (m_map.contains(key))
            load(m_map.value(key), value);
        return *this;
    }

private:
    template <typename T>
    static constexpr bool isMatrix = requires(T& m)
    {
        m.resize(m.rows(), m.cols());
    };
    template <typename T>
    static constexpr bool isVector = requires(T& v)
    {
        v.emplace_back();
    };

    template <typename T>
    static QCborValue saved(T& value)
    {
        if constexpr (std::is_floating_point_v<T>) {
            return double(value);
        } else if constexpr (std::is_integral_v<T> || std::is_enum_v<T>) {
            return qint64(value);
        } else if constexpr (std::is_same_v<T, QString> || std::is_same_v<T, QByteArray>) {
            return value;
        } else if constexpr (std::is_same_v<T, Signal>) {
            return QCborArray{value.name, value.unit};
        } else if constexpr (isMatrix<T>) {
            return QCborArray{qint64(value.rows()), qint64(value.cols()), bytesOf(value)};
        } else if constexpr (isVector<T>) {
            if constexpr (std::is_arithmetic_v<typename T::value_type>) {
                return bytesOf(value);
            } else {
                QCborArray items;
                for (auto& item : value)
                    items.append(saved(item));
                return items;
            }
        } else {
            Archive inner;
            value.serialize(inner);
            return inner.m_map;
        }
    }

    template <typename T>
    static void load(const QCborValue& stored, T& value)
    {
        if constexpr (std::is_floating_point_v<T>) {
            value = T(stored.toDouble());
        } else if constexpr (std::is_integral_v<T> || std::is_enum_v<T>) {
            value = T(stored.toInteger());
        } else if constexpr (std::is_same_v<T, QString>) {
            value = stored.toString();
        } else if constexpr (std::is_same_v<T, QByteArray>) {
            value = stored.toByteArray();
        } else if constexpr (std::is_same_v<T, Signal>) {
            value = {stored[0].toString(), stored[1].toString()};
        } else if constexpr (isMatrix<T>) {
            value.resize(stored[0].toInteger(), stored[1].toInteger());
            copyBytes(stored[2].toByteArray(), value.data(), value.size() * sizeof(*value.data()));
        } else if constexpr (isVector<T>) {
            if constexpr (std::is_arithmetic_v<typename T::value_type>) {
                const QByteArray bytes = stored.toByteArray();
                value.resize(bytes.size() / sizeof(*value.data()));
                copyBytes(bytes, value.data(), value.size() * sizeof(*value.data()));
            } else {
                value.clear();
                for (const QCborValue item : stored.toArray())
                    load(item, value.emplace_back());
            }
        } else {
            Archive inner(stored.toMap());
            value.serialize(inner);
        }
    }

    template <typename T>
    static QByteArray bytesOf(const T& values)
    {
        return {reinterpret_cast<const char*>(values.data()),
                qsizetype(values.size() * sizeof(*values.data()))};
    }
    /// Throws an Error unless there are exactly `size` bytes.
    static void copyBytes(const QByteArray& bytes, void* target, std::size_t size);

    QCborMap m_map;
    bool m_loading = false;
};

/// The archive with a format version and a checksum.
QByteArray sealArchive(const Archive& archive);
/// Throws an Error if the bytes are damaged or come from a newer version.
Archive openArchive(const QByteArray& sealed);

} // namespace lg
