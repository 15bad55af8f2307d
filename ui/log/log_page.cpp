#include "ui/log/log_page.h"

#include "core/workflow/models/thresholding.h"
#include "ui/file_actions.h"

namespace lg {
namespace {

constexpr std::size_t mostLogRows = 5000;

/// A row of the log listing, in the user's language.
struct LogEntry
{
    const Sheet& sheet;
    std::size_t row;

    QVariant cell(const char* column) const
    {
        return sheet.rows[row][sheet.header.indexOf(column)];
    }
    QString text(const char* column) const { return cell(column).toString(); }
    QString number(const char* column) const
    {
        return cell(column).isNull() ? QString() : shownScore(cell(column).toDouble());
    }

    QString time(const char* column) const
    {
        const bool dated = cell(column).typeId() == QMetaType::QString;
        return shownTime(dated ? Stamp{.time = text(column)}.seconds() : cell(column).toDouble(),
                         dated);
    }

    QString subject() const
    {
        if (text("record") == "limit")
            return text("unit");
        return cell("from").isNull() ? text("unit") : time("from") + " – " + time("to");
    }

    QString what() const
    {
        const QString record = text("record");
        const QString value = text("value");
        if (record == "decision")
            return Tr::tr("Decision: %1").arg(titleOf(fromKey<Action>(value)));
        if (record == "label")
            return Tr::tr("Label: %1").arg(titleOf(fromKey<Quality>(value)));
        if (record == "threshold")
            return Tr::tr("Threshold: %1").arg(ruleTitle(value));
        if (record == "limit")
            return Tr::tr("Limit: %1").arg(value == "withdrawn" ? titleOf(Action::None) : value);
        if (record == "relax" || record == "enforce")
            return (record == "relax" ? Tr::tr("Check relaxed: %1") : Tr::tr("Check in force: %1"))
                .arg(titleOf(fromKey<Check>(value)));
        if (record == "refusal")
            return Tr::tr("Test refused");
        if (record == "setting")
            return Tr::tr("Set: %1").arg(value);
        if (record == "import" || record == "undo-import")
            return (record == "import" ? Tr::tr("Imported: %1") : Tr::tr("Import undone: %1"))
                .arg(shownCount(value.toDouble()));
        if (record == "model")
            return Tr::tr("Trained: %1").arg(value);
        return value == "current" ? Tr::tr("Made the current version")
                                  : Tr::tr("Went into service");
    }

    QString costs() const
    {
        return cell("cost_fp").isNull()
                   ? QString()
                   : shownMoney(cell("cost_fp").toDouble(), {}) + " / " +
                         shownMoney(cell("cost_fn").toDouble(), text("currency"));
    }
};

TableContent logContent(const std::shared_ptr<const Sheet>& sheet, bool withDataset)
{
    const auto column = [sheet](const QString& title,
                                const std::function<QString(const LogEntry&)>& text,
                                const char* number = nullptr) {
        TableColumn made{title, [sheet, text](std::size_t row) { return text({*sheet, row}); }};
        if (number)
            made.number = [sheet, number](std::size_t row) {
                return LogEntry{*sheet, row}.cell(number).toDouble();
            };
        return made;
    };
    TableContent content{
        {
            column(withZone(Tr::tr("Time")),
                   [](const LogEntry& e) { return e.time("recorded_at"); }),
            column(Tr::tr("Person"), [](const LogEntry& e) { return e.text("person"); }),
            column(Tr::tr("Record"), &LogEntry::what),
            column(Tr::tr("Unit or stretch"), &LogEntry::subject),
            column(Tr::tr("Verdict"),
                   [](const LogEntry& e) {
                       return e.cell("verdict").isNull()
                                  ? QString()
                                  : verdictText(fromKey<Verdict>(e.text("verdict")));
                   }),
            column(
                Tr::tr("Score"), [](const LogEntry& e) { return e.number("score"); }, "score"),
            column(
                Tr::tr("Threshold"), [](const LogEntry& e) { return e.number("threshold"); },
                "threshold"),
            column(Tr::tr("Model"),
                   [](const LogEntry& e) {
                       return e.cell("model").isNull()
                                  ? QString()
                                  : ModelInfo{.name = e.text("model"),
                                              .version = e.cell("model_version").toInt()}
                                        .title();
                   }),
            column(Tr::tr("Costs"), &LogEntry::costs),
            column(Tr::tr("Station"), [](const LogEntry& e) { return e.text("station"); }),
            column(Tr::tr("Note"), [](const LogEntry& e) { return e.text("note"); }),
        },
        sheet->rows.size()};
    content.columns[0].number = [](std::size_t row) { return -double(row); };
    content.columns[0].ink = [](std::size_t) { return Ink::Muted; };
    content.columns[8].toolTip = Tr::tr("Of a false alarm and of a miss.");
    if (withDataset)
        content.columns.insert(
            content.columns.begin() + 3,
            column(Tr::tr("Data"), [](const LogEntry& e) { return e.text("dataset"); }));
    return content;
}

} // namespace

LogPage::LogPage(Session& session) : Page(session)
{
    m_search->setClearButtonEnabled(true);
    fillCombo(m_record, {{tr("All records"), QString()},
                         {tr("Decisions"), "decision"},
                         {tr("Labels"), "label"},
                         {tr("Thresholds"), "threshold"},
                         {tr("Limits and checks"), "limit relax enforce"},
                         {tr("Trainings"), "model"},
                         {tr("Changes of model"), "service"},
                         {tr("Imports, names and settings"), "import undo-import setting"}});
    m_scope->addItems({tr("This dataset"), tr("All datasets")});
    m_table->setEmptyText(tr("Nothing matches. Decisions, labels, thresholds and trainings appear "
                             "here as they are recorded."));
    QPushButton* save = makeButton(tr("Export…"), "exportLog");
    setContent(
        makeColumn({makeRow({{m_search, 1}, m_record, m_scope, save}), {m_table, 1}, m_count}));
    setFocusProxy(m_search);

    connect(m_search, &QLineEdit::textChanged, this, &LogPage::refresh);
    connect(m_record, &QComboBox::currentIndexChanged, this, &LogPage::refresh);
    connect(m_scope, &QComboBox::currentIndexChanged, this, &LogPage::refresh);
    connect(save, &QPushButton::clicked, this,
            [this] { askAndExport(this->session(), this, Listing::Log, filter()); });
}

ListingFilter LogPage::filter() const
{
    return {m_scope->currentIndex() == 0 ? board().dataset.name : QString(), m_search->text(),
            m_record->currentData().toString()};
}

void LogPage::refresh()
{
    ListingFilter limited = filter();
    limited.limit = mostLogRows;
    session().read(
        m_job,
        [limited](Workspace& workspace, const Progress&) {
            return std::make_shared<const Sheet>(listRecords(workspace, Listing::Log, limited));
        },
        [this](const std::shared_ptr<const Sheet>& sheet) {
            m_table->setContent(logContent(sheet, m_scope->currentIndex() != 0));
            const QString count = shownCount(double(sheet->rows.size()));
            m_count->setText(sheet->rows.size() < mostLogRows
                                 ? tr("Records: %1").arg(count)
                                 : tr("The newest %1 records. Search to narrow them down; an "
                                      "export has them all.")
                                       .arg(count));
        });
}

} // namespace lg
