#include "core/io/bytes/text_stream.h"

#include "core/data/error.h"

#include <uchardet.h>

#include <algorithm>

namespace lg {
namespace {

constexpr qint64 pieceBytes = 1 << 20;
const char* const westernCodePage = "windows-1252";

bool isUtf8(QByteArrayView bytes)
{
    QStringDecoder decoder(QStringDecoder::Utf8);
    const QString text = decoder(bytes);
    return !decoder.hasError();
}

/// Statistics cannot tell code pages apart by a lone "°" or "ä", so they are asked only when
/// there are whole words, or many letters, outside ASCII.
QString guessCodePage(const QByteArray& head)
{
    int run = 0;
    int longestRun = 0;
    int letters = 0;
    for (const char c : head) {
        run = uchar(c) >= 0x80 ? run + 1 : 0;
        longestRun = std::max(longestRun, run);
        letters += uchar(c) >= 0xc0 ? 1 : 0;
    }
    // Read as Western, Polish and Czech letters would be ¹, ³, ¿, ¾ or £ in the middle of a word.
    const auto isLetter = [](char c) { return (c >= 'a' && c <= 'z') || uchar(c) >= 0xe0; };
    for (qsizetype i = 2; i + 1 < std::min<qsizetype>(head.size(), 65'536) && longestRun < 4; ++i) {
        if (QByteArray("\xb9\xb3\xbf\xbe\xa3").contains(head[i]) && isLetter(head[i - 2]) &&
            isLetter(head[i - 1]) && isLetter(head[i + 1]))
            return "windows-1250";
    }
    if (longestRun < 4 && letters < 40)
        return westernCodePage;
    const std::unique_ptr<uchardet, decltype(&uchardet_delete)> detector(uchardet_new(),
                                                                         uchardet_delete);
    uchardet_handle_data(detector.get(), head.constData(),
                         std::min<qsizetype>(head.size(), 65'536));
    uchardet_data_end(detector.get());
    const QByteArray name = QByteArray(uchardet_get_charset(detector.get())).toLower();
    if (name == "iso-8859-2")
        return "windows-1250";
    if (name == "mac-cyrillic")
        return "windows-1251";
    const bool latin =
        name.startsWith("iso-8859") || name.startsWith("ibm") || name.startsWith("mac");
    // No Western word has six such letters in a row.
    if ((latin || name.isEmpty() || name == "windows-1252") && longestRun >= 6 &&
        longestRun % 2 == 0 && QStringDecoder("GB18030").isValid())
        return "GB18030";
    if ((latin && longestRun < 4) || name.isEmpty() || !QStringDecoder(name.constData()).isValid())
        return westernCodePage;
    return name;
}

QString detectEncoding(const QByteArray& head)
{
    if (const auto marked = QStringConverter::encodingForData(head))
        return QStringConverter::nameForEncoding(*marked);
    const qsizetype pairs = std::min<qsizetype>(head.size() / 2, 2000);
    qsizetype evenZeros = 0;
    qsizetype oddZeros = 0;
    for (qsizetype i = 0; i < pairs; ++i) {
        evenZeros += head[2 * i] == 0 ? 1 : 0;
        oddZeros += head[2 * i + 1] == 0 ? 1 : 0;
    }
    if (std::abs(oddZeros - evenZeros) * 2 > pairs)
        return oddZeros > evenZeros ? "UTF-16LE" : "UTF-16BE";
    return isUtf8(head) ? "UTF-8" : guessCodePage(head);
}

bool isBinary(const QByteArray& text)
{
    const QByteArray start = text.left(4096);
    qsizetype odd = 0;
    // A run of NULs counts once.
    for (char before = ' '; const char c : start) {
        const bool goesOn = std::exchange(before, c) == 0 && c == 0;
        odd += (uchar(c) < 9 || (c > 13 && c < 26)) && !goesOn ? 1 : 0;
    }
    return odd > 1 && odd * 100 > start.size();
}

void refuseKnownBinary(const QByteArray& start, const QString& file)
{
    for (const auto& [magic, format, converter] : {std::tuple("PAR1", "Parquet", "DuckDB, pandas"),
                                                   {"MDF  ", "MDF", "asammdf"},
                                                   {"UnFinMF", "MDF", "asammdf"},
                                                   {"\x89HDF", "HDF5", "HDFView, h5dump"}}) {
        if (start.startsWith(magic) && isBinary(start))
            throw Error(Tr::tr("%1 is a binary file in the format %2, which cannot be read. Export "
                               "it as CSV from the program that wrote it, or convert it (%3).")
                            .arg(file, format, converter));
    }
}

} // namespace

TextStream::TextStream(const Source& source, const QString& encoding) : m_bytes(source.open())
{
    const QByteArray start = m_bytes->readFully(pieceBytes);
    refuseKnownBinary(start, source.name);
    m_encoding = encoding.isEmpty() ? detectEncoding(start) : encoding;
    if (m_encoding.compare("UTF-8", Qt::CaseInsensitive) != 0) {
        m_decoder.emplace(m_encoding.toLatin1().constData());
        if (!m_decoder->isValid())
            throw UsageError(
                Tr::tr(
                    "The encoding \"%1\" is not known. Use a name such as windows-1252 or UTF-16.")
                    .arg(encoding));
    }
    m_head = decoded(start);
    if (isBinary(m_head))
        throw Error(Tr::tr("%1 is a binary file, not a table. Export the data as CSV or xlsx.")
                        .arg(source.name));
    m_head = cleaned(std::move(m_head));
    if (m_head.trimmed().isEmpty())
        throw Error(
            Tr::tr("%1 is empty. Export the data again, or choose another file.").arg(source.name));
}

QByteArray TextStream::read()
{
    QByteArray text = std::exchange(m_head, {});
    while (text.isEmpty()) {
        const QByteArray bytes = m_bytes->readFully(pieceBytes);
        if (bytes.isEmpty())
            break;
        text = cleaned(decoded(bytes));
    }
    return text;
}

QByteArray TextStream::cleaned(QByteArray text)
{
    // A logger that opens its file for every line may begin each with a byte order mark.
    if (text.contains('\xef'))
        text.replace("\xef\xbb\xbf", "");
    if (!text.contains('\0'))
        return text;
    QByteArray kept;
    for (qsizetype at = 0; at < text.size();) {
        const qsizetype first =
            std::min(std::size_t(text.indexOf('\0', at)), std::size_t(text.size()));
        kept += text.sliced(at, first - at);
        at = std::find_if(text.begin() + first, text.end(), [](char c) { return c != 0; }) -
             text.begin();
        m_droppedNuls += at - first;
        // The line that was being written is cut short, and what follows begins anew.
        if (at - first >= 8 && (at == text.size() || (text[at] != '\n' && text[at] != '\r')))
            kept.truncate(std::max(kept.lastIndexOf('\n'), kept.lastIndexOf('\r')) + 1);
    }
    return kept;
}

QByteArray TextStream::decoded(const QByteArray& bytes)
{
    return m_decoder ? QString((*m_decoder)(bytes)).toUtf8() : bytes;
}

bool looksLikeFormula(QStringView text)
{
    while (text.startsWith('\''))
        text = text.sliced(1);
    return !text.isEmpty() && QStringView(u"=+-@\t\r").contains(text.front());
}

QString cellText(std::string_view cell)
{
    const QByteArrayView bytes(cell.data(), qsizetype(cell.size()));
    QString text = QString::fromUtf8(bytes);
    // A file whose first megabyte is ASCII passes for UTF-8, but may still be in a code page.
    if (text.contains(QChar::ReplacementCharacter) && !bytes.contains("\xef\xbf\xbd"))
        text = QStringDecoder(westernCodePage)(bytes);
    if (text.startsWith('\'') && looksLikeFormula(text))
        text.remove(0, 1);
    return text.normalized(QString::NormalizationForm_C);
}

} // namespace lg
