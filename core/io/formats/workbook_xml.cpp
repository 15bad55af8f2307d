#include "core/io/formats/workbook_xml.h"

#include "core/io/bytes/limits.h"
#include "core/io/formats/row_reader.h"
#include "core/io/reading_options.h"

namespace lg {

bool WorkbookXml::next()
{
    for (std::size_t sinceToken = 0; m_xml.readNext() == QXmlStreamReader::Invalid;) {
        const QByteArray more = m_bytes->read(65'536);
        sinceToken += more.size();
        if (m_xml.error() != QXmlStreamReader::PrematureEndOfDocumentError || more.isEmpty() ||
            sinceToken > limits::rowBytes)
            throw damaged();
        m_xml.addData(more);
    }
    if (m_xml.isDTD())
        throw Error(atLine(m_where, m_xml.lineNumber(),
                           Tr::tr("the workbook has a document type (DTD), which is not read. "
                                  "Remove it, or save the data as CSV.")));
    constexpr int deepest = 200;
    m_depth += m_xml.isStartElement() ? 1 : m_xml.isEndElement() ? -1 : 0;
    if (m_depth > deepest)
        throw damaged();
    return m_depth > 0 || !m_xml.isEndElement();
}

QString WorkbookXml::attribute(const char* name) const
{
    for (const QXmlStreamAttribute& found : m_xml.attributes()) {
        if (found.name() == QLatin1String(name))
            return found.value().toString();
    }
    return {};
}

void WorkbookXml::appendText(QString& text)
{
    for (const int element = m_depth; nextWithin(element);) {
        if (m_xml.isCharacters())
            text += m_xml.text();
        if (std::size_t(text.size()) > limits::fieldBytes)
            throw fieldTooLong(m_where, m_xml.lineNumber());
    }
}

void WorkbookXml::skipElement()
{
    for (const int element = m_depth; nextWithin(element);) {
    }
}

Error WorkbookXml::damaged() const
{
    return Error(atLine(m_where, m_xml.lineNumber(),
                        Tr::tr("the workbook is cut off or damaged. Copy or export it again.")));
}

} // namespace lg
