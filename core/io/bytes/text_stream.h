#pragma once

#include "core/io/bytes/source.h"

#include <QStringDecoder>

#include <optional>
#include <string_view>

namespace lg {

/// A text file in any encoding, read as UTF-8.
class TextStream
{
public:
    /// An empty `encoding` is detected. Throws an Error for an empty or a binary file.
    TextStream(const Source& source, const QString& encoding);

    const QString& encoding() const { return m_encoding; }
    /// The start of the text, until read() has been called.
    const QByteArray& head() const { return m_head; }
    /// The next piece; empty at the end.
    QByteArray read();
    double fraction() const { return m_bytes->fraction(); }
    /// How many NUL bytes were left out so far, as a power cut leaves them.
    qint64 droppedNuls() const { return m_droppedNuls; }

private:
    QByteArray decoded(const QByteArray& bytes);
    QByteArray cleaned(QByteArray text);

    std::unique_ptr<ByteStream> m_bytes;
    QString m_encoding;
    std::optional<QStringDecoder> m_decoder;
    QByteArray m_head;
    qint64 m_droppedNuls = 0;
};

/// A cell as text. Undoes the apostrophe with which exports keep formulas from running.
QString cellText(std::string_view cell);
/// Whether a spreadsheet would run this text, once any leading apostrophes are gone.
bool looksLikeFormula(QStringView text);

} // namespace lg
