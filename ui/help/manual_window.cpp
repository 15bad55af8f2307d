#include "ui/help/manual_window.h"

#include "ui/kit/theme.h"
#include "ui/kit/widgets.h"

#include <QFile>
#include <QRegularExpression>
#include <QTextBlock>
#include <QTextTable>

namespace lg {
namespace {

QString manualText(const QString& name)
{
    QFile file(":/docs/" + name);
    return file.open(QIODevice::ReadOnly) ? QString::fromUtf8(file.readAll()) : QString();
}

/// As Markdown viewers make one of a heading.
QString anchorOf(const QString& heading)
{
    static const QRegularExpression punctuation(R"([^\w -])");
    return heading.toLower().remove(punctuation).replace(' ', '-');
}

/// Qt's Markdown has no room between blocks, pictures at full size, and links that ignore the
/// theme.
void typeset(QTextDocument& document, double pictureWidth, double pixelRatio)
{
    QTextCursor cursor(&document);
    cursor.beginEditBlock();
    for (QTextBlock block = document.begin(); block.isValid(); block = block.next()) {
        cursor.setPosition(block.position());
        if (QTextTable* table = cursor.currentTable()) {
            QTextTableFormat format = table->format();
            format.setBorderCollapse(true);
            format.setBorderBrush(colorOf(Ink::Grid));
            format.setCellPadding(4);
            table->setFormat(format);
        } else if (QTextBlockFormat format = block.blockFormat(); format.headingLevel() > 0) {
            format.setTopMargin(18);
            format.setBottomMargin(6);
            cursor.setBlockFormat(format);
        }
        for (const QTextLayout::FormatRange& range : block.textFormats()) {
            cursor.setPosition(block.position() + range.start);
            cursor.setPosition(cursor.position() + range.length, QTextCursor::KeepAnchor);
            QTextCharFormat format = range.format;
            if (format.isImageFormat()) {
                const QString name = format.toImageFormat().name();
                document.addResource(
                    QTextDocument::ImageResource, name,
                    QImage(":/docs/" + name)
                        .scaledToWidth(int(pictureWidth * pixelRatio), Qt::SmoothTransformation));
                format.setProperty(QTextFormat::ImageWidth, pictureWidth);
            }
            if (format.isAnchor())
                format.setForeground(colorOf(Ink::Accent));
            cursor.setCharFormat(format);
        }
    }
    cursor.endEditBlock();
}

} // namespace

ManualWindow::ManualWindow(QWidget* parent)
    : QDialog(parent), m_search(makeField(tr("Find in this page"), "manualSearch"))
{
    setWindowTitle(tr("Manual (in English)"));
    setAttribute(Qt::WA_DeleteOnClose);
    resize(1040, 680);
    m_pages->setAccessibleName(tr("Pages"));
    m_pages->setFixedWidth(210);
    m_pages->setSpacing(4);
    for (const char* name : {"operators", "engineers", "importing", "line", "plant", "glossary",
                             "methods", "command-line", "workspace", "benchmarks"}) {
        const QString file = name + QString(".md");
        (new QListWidgetItem(manualText(file).section('\n', 0, 0).mid(2), m_pages))
            ->setData(Qt::UserRole, file);
    }
    m_text->setObjectName("manual");
    m_text->setAccessibleName(windowTitle());
    m_text->setOpenLinks(false);
    m_text->setSearchPaths({":/docs"});
    QPushButton* dismiss = makeButton(tr("Close"), "closeManual");
    setLayout(makeRow({makeColumn({m_search, {m_pages, 1}, dismiss}), {m_text, 1}}));
    layout()->setContentsMargins(10, 10, 10, 10);
    m_search->setFixedWidth(m_pages->width());

    connect(dismiss, &QPushButton::clicked, this, &QDialog::close);
    connect(m_pages, &QListWidget::currentItemChanged, this,
            [this](const QListWidgetItem* item) { go(item->data(Qt::UserRole).toString()); });
    connect(m_text, &QTextBrowser::anchorClicked, this,
            [this](const QUrl& link) { go(link.toString()); });
    connect(m_search, &QLineEdit::returnPressed, this, &ManualWindow::find);
}

void ManualWindow::showAt(QWidget* parent, const QString& place)
{
    auto* window = parent->findChild<ManualWindow*>();
    window = window ? window : new ManualWindow(parent);
    window->show();
    window->raise();
    window->go(place);
}

QString ManualWindow::placeOf(PageId page)
{
    return QStringList{
        "operators.md#deciding-on-a-unit", "engineers.md#overview",  "engineers.md#review",
        "engineers.md#threshold",          "operators.md#labelling", "engineers.md#models",
        "engineers.md#reports-and-the-log"}[int(page)];
}

void ManualWindow::go(const QString& place)
{
    const QString file = place.startsWith('#') ? m_file : place.section('#', 0, 0);
    const QString text = manualText(file);
    if (text.isEmpty())
        return;
    m_file = file;
    m_text->setMarkdown(text);
    typeset(*m_text->document(), 740, devicePixelRatioF());
    const QSignalBlocker quiet(m_pages);
    for (int row = 0; row < m_pages->count(); ++row) {
        if (m_pages->item(row)->data(Qt::UserRole) == file)
            m_pages->setCurrentRow(row);
    }
    for (QTextBlock block = m_text->document()->begin(); block.isValid(); block = block.next()) {
        if (block.blockFormat().headingLevel() > 0 &&
            anchorOf(block.text()) == place.section('#', 1)) {
            // From the end, so that the heading comes to stand at the top.
            m_text->moveCursor(QTextCursor::End);
            m_text->setTextCursor(QTextCursor(block));
        }
    }
}

void ManualWindow::find()
{
    if (m_text->find(m_search->text()))
        return;
    m_text->moveCursor(QTextCursor::Start);
    m_text->find(m_search->text());
}

} // namespace lg
