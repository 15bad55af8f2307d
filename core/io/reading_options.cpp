#include "core/io/reading_options.h"

#include <QFileInfo>
#include <QRegularExpression>

#include <array>

namespace lg {

std::span<const Word<Layout>> wordsFor(Layout)
{
    static constexpr auto words = std::to_array<Word<Layout>>({
        {Layout::RowPerSample, "row-per-sample", QT_TRANSLATE_NOOP("lg::Tr", "A row per sample")},
        {Layout::RowPerUnit, "row-per-unit", QT_TRANSLATE_NOOP("lg::Tr", "A row per unit")},
        {Layout::ColumnPerUnit, "column-per-unit",
         QT_TRANSLATE_NOOP("lg::Tr", "A column per unit")},
        {Layout::RowPerTag, "row-per-tag", QT_TRANSLATE_NOOP("lg::Tr", "A row per tag and time")},
    });
    return words;
}

SettingList readingOptions()
{
    using Type = Setting::Type;
    const QStringList automatic{"auto"};
    return {
        Setting::choice("kind", Tr::tr("Kind of data"),
                        Tr::tr("Test curves of units, or a machine's history."),
                        {"auto", "profiles", "history"}),
        Setting::choice("layout", Tr::tr("Layout"), Tr::tr("What a row of the file stands for."),
                        automatic + keysOf<Layout>()),
        {"unit-column", Tr::tr("Unit or machine"),
         Tr::tr("The column that names the unit or the machine, or \"none\"."), Type::Signal},
        {"time-column", Tr::tr("Time"), Tr::tr("The time column, or \"none\" to count rows."),
         Type::Signal},
        {"label-column", Tr::tr("Labels"), Tr::tr("A column of verdicts to take as labels."),
         Type::Signal},
        {"product-column", Tr::tr("Product type"), Tr::tr("The column with the product type."),
         Type::Signal},
        {"lot-column", Tr::tr("Lot"), Tr::tr("The column with the lot."), Type::Signal},
        {"tag-column", Tr::tr("Tag"),
         Tr::tr("With a row per tag: the column that names the signal."), Type::Signal},
        {"value-column", Tr::tr("Value"), Tr::tr("With a row per tag: the column with its value."),
         Type::Signal},
        {"ignore", Tr::tr("Leave out"), Tr::tr("Columns to leave out, separated by commas."),
         Type::SignalList},
        {"time-zone", Tr::tr("Time zone"),
         Tr::tr("For times with no offset, such as Europe/Berlin."), Type::Text},
        Setting::choice("date-order", Tr::tr("Date order"),
                        Tr::tr("Whether day, month or year comes first."),
                        {"auto", "dmy", "mdy", "ymd"}),
        Setting::choice("time-format", Tr::tr("Numbers as time"),
                        Tr::tr("What a number in the time column means."),
                        {"auto", "seconds", "milliseconds", "microseconds", "nanoseconds",
                         "minutes", "hours", "days", "unix", "unix-ms", "unix-us", "unix-ns",
                         "excel"}),
        Setting::choice("decimal", Tr::tr("Decimal mark"),
                        Tr::tr("The mark before a number's fraction."), {"auto", "point", "comma"}),
        Setting::choice("delimiter", Tr::tr("Separator"), Tr::tr("What stands between columns."),
                        {"auto", "comma", "semicolon", "tab", "space", "pipe"}),
        {"encoding", Tr::tr("Encoding"), Tr::tr("The character set, such as windows-1250."),
         Type::Text},
        {"header-line", Tr::tr("Header line"),
         Tr::tr("The number of the line with the column names, or \"none\"."), Type::Text},
        {"sheet", Tr::tr("Sheet"), Tr::tr("The name or number of a workbook's sheet."), Type::Text},
        {"missing", Tr::tr("Missing values"),
         Tr::tr("More words or numbers that mean \"no value\", separated by commas. \"none\" keeps "
                "9999 and the like as values."),
         Type::Text},
        Setting::choice(
            "repeats", Tr::tr("Repeated times"),
            Tr::tr(
                "Keep the first row of each time, or spread the rows evenly up to the next time."),
            {"auto", "first", "spread"}),
        Setting::real("step", Tr::tr("Time step (s)"),
                      Tr::tr("The grid for a row per tag, or the step where there is no time "
                             "column. 0 works it out."),
                      0, 0, 1e7),
    };
}

bool isGiven(const Settings& reading, const QString& key)
{
    return !reading.text(key).isEmpty() && reading.text(key) != "auto";
}

QString optionsText(const SettingValues& reading)
{
    static const QRegularExpression plain(R"(^[\w./:+-]+$)");
    QStringList words;
    for (auto option = reading.begin(); option != reading.end(); ++option)
        words << "--" + option.key() << (option->contains(plain) ? *option : '"' + *option + '"');
    return words.join(' ');
}

QString conversionText(const QString& signal, const QString& from, const QString& to)
{
    return Tr::tr("Values of \"%1\" were converted from %2 to %3.").arg(signal, from, to);
}

QString atLine(const QString& file, qint64 line, const QString& problem)
{
    return Tr::tr("%1, line %2: %3").arg(file, QString::number(line), problem);
}

void ImportReport::note(const QString& remark)
{
    if (!m_remarks.contains(remark))
        m_remarks << remark;
}

void ImportReport::noteLine(const QString& reason, const QString& file, qint64 line)
{
    constexpr int linesNamed = 8;
    Lines& lines = m_lines[reason];
    if (++lines.count <= linesNamed)
        lines.first << (files > 1 ? QFileInfo(file).fileName() + ':' : QString()) +
                           QString::number(line);
    else if (lines.count == linesNamed + 1)
        lines.first << "…";
}

QString ImportReport::headline() const
{
    const QString rows = shownCount(double(rowsRead));
    const QString signalCount = shownCount(double(signals.size()));
    if (kind == DataKind::Profiles)
        return Tr::tr("Test curves. Tests: %1, signals: %2, rows read: %3.")
            .arg(shownCount(double(tests)), signalCount, rows);
    return Tr::tr("A history from %1 to %2. Signals: %3, rows read: %4.")
        .arg(shownTime(period.from, dated), shownTime(period.to, dated), signalCount, rows);
}

QStringList ImportReport::notes() const
{
    QStringList all = m_remarks;
    if (machines.size() > 1)
        all.prepend(Tr::tr("Machines: %1.").arg(machines.join(", ")));
    for (const auto& [reason, lines] : m_lines)
        all << Tr::tr("%1: %2 (line %3).")
                   .arg(reason, shownCount(double(lines.count)), lines.first.join(", "));
    return all;
}

} // namespace lg
