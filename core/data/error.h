#pragma once

#include <QCoreApplication>
#include <QString>

#include <exception>

namespace lg {

/// The translation context of all text that does not belong to a QObject.
struct Tr
{
    Q_DECLARE_TR_FUNCTIONS(lg::Tr)
};

/// The one way in which work fails. The message says where, why, and what to do.
class Error : public std::exception
{
public:
    explicit Error(const QString& message);

    QString message() const { return QString::fromUtf8(m_text); }
    const char* what() const noexcept override { return m_text.constData(); }

private:
    QByteArray m_text;
};

/// The request itself is wrong, whatever the data: an unknown setting, a value out of range.
class UsageError : public Error
{
public:
    using Error::Error;
};

/// A workspace or database has failed, whatever the request. The same one may succeed later.
class StorageError : public Error
{
public:
    using Error::Error;
};

/// Another program holds the lock.
class Busy : public StorageError
{
public:
    using StorageError::StorageError;
};

/// The database refuses this one record, and would take others.
class Rejected : public StorageError
{
public:
    using StorageError::StorageError;
};

/// Unwinds work that the user has cancelled.
class Cancelled : public std::exception
{
};

/// The text to show for any exception.
QString messageOf(const std::exception& failure);

} // namespace lg
