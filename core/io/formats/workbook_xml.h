#pragma once

#include "core/data/error.h"
#include "core/io/bytes/source.h"

#include <QXmlStreamReader>

#include <memory>

namespace lg {

/// Streams the XML of a workbook. Throws an Error where it is damaged or has a DTD.
class WorkbookXml
{
public:
    /// `where` names the XML in messages: the file, and its part if it has several.
    WorkbookXml(std::unique_ptr<ByteStream> bytes, QString where)
        : m_bytes(std::move(bytes)), m_where(std::move(where))
    {}

    /// Moves to the next token; false at the end.
    bool next();
    /// Moves to the next token within the element that began at `depth`; false at its end.
    bool nextWithin(int depth) { return m_depth >= depth && next() && m_depth >= depth; }
    /// How many elements are open, with one that has just begun.
    int depth() const { return m_depth; }

    bool starts(QStringView name) const { return m_xml.isStartElement() && m_xml.name() == name; }
    bool ends(QStringView name) const { return m_xml.isEndElement() && m_xml.name() == name; }
    /// In whichever namespace.
    QString attribute(const char* name) const;
    /// Adds all text up to the end of the element that has just begun.
    void appendText(QString& text);
    void skipElement();
    double fraction() const { return m_bytes->fraction(); }

private:
    Error damaged() const;

    QXmlStreamReader m_xml;
    std::unique_ptr<ByteStream> m_bytes;
    QString m_where;
    int m_depth = 0;
};

} // namespace lg
