#include "core/workflow/records/labelling.h"

#include "core/decision/label_book.h"
#include "core/io/label_file.h"
#include "core/io/reading_options.h"
#include "core/store/datasets.h"
#include "core/store/records.h"
#include "core/store/units.h"
#include "core/store/workspace.h"

namespace lg {

Unit requireUnit(Workspace& workspace, const Dataset& dataset, const QString& name, int test)
{
    if (auto unit = findUnit(workspace, dataset.name, name, test))
        return *unit;
    throw Error(
        Tr::tr("The dataset \"%1\" has no unit \"%2\". Check the name, or import its test first.")
            .arg(dataset.title(), Unit{.name = name, .test = test}.title()));
}

void rememberOffers(Workspace& workspace, const QHash<QString, Origin>& offers)
{
    workspace.write([&] {
        SettingValues kept = workspace.preferences("offers");
        for (const QString& unit : offers.keys())
            kept[unit] = keyOf(offers[unit]);
        workspace.setPreferences("offers", kept);
    });
}

void applyOffers(Workspace& workspace, std::span<Label> labels)
{
    const SettingValues offers = workspace.preferences("offers");
    for (Label& label : labels) {
        if (offers.contains(label.subject.unit))
            label.origin = fromKey<Origin>(offers[label.subject.unit]);
    }
}

void keepDetails(Label& label, const LabelBook& book)
{
    const Opinions* opinions = book.find(label.subject.key());
    if (!opinions || label.quality == Quality::None)
        return;
    const Label* own = opinions->by(label.stamp.person);
    if (label.faultCode.isEmpty() && label.quality != Quality::Good)
        label.faultCode =
            own && !own->faultCode.isEmpty() ? own->faultCode : opinions->current().faultCode;
    if (label.note.isEmpty() && own && own->quality == label.quality)
        label.note = own->note;
}

std::size_t addNewLabels(Workspace& workspace, const QString& dataset, std::vector<Label> labels)
{
    workspace.write([&] {
        const LabelBook book(loadLabels(workspace, dataset));
        for (Label& label : labels)
            keepDetails(label, book);
        std::erase_if(labels, [&book](const Label& label) {
            const Opinions* opinions = book.find(label.subject.key());
            const Label* last = opinions ? opinions->by(label.stamp.person) : nullptr;
            return last && last->quality == label.quality && last->faultCode == label.faultCode &&
                   last->note == label.note;
        });
        appendLabels(workspace, dataset, labels);
    });
    return labels.size();
}

QString LabelImport::summary() const
{
    return Tr::tr("Labels recorded: %1. Already there: %2.")
        .arg(shownCount(double(added)), shownCount(double(unchanged)));
}

LabelImport importLabels(Workspace& workspace, const Dataset& dataset, const Source& file,
                         const SettingValues& reading, const QString& person)
{
    QString encodingNote;
    std::vector<LabelRow> rows = readLabelFile(file, dataset.kind, reading, &encodingNote);
    const auto isOurs = [&](const LabelRow& row) {
        return row.dataset == dataset.name || row.dataset == dataset.title();
    };
    // An export holds every dataset's labels.
    if (std::ranges::any_of(rows, isOurs))
        std::erase_if(rows, std::not_fn(isOurs));

    QSet<QStringView> named;
    for (const LabelRow& row : rows)
        named << row.unit;
    // The UUIDs by unit and number of test, with 0 for the latest.
    QHash<std::pair<QString, int>, QString> tests;
    const UnitTable units = loadUnitTable(workspace, dataset.name);
    for (const std::size_t row :
         rowsWhere(units.size(), [&](std::size_t r) { return named.contains(units.name(r)); })) {
        const Unit unit = units.at(row);
        tests[{unit.name, unit.test}] = unit.uuid;
        if (!units.isSuperseded(row))
            tests[{unit.name, 0}] = unit.uuid;
    }
    std::vector<Label> labels;
    QHash<std::pair<QString, QString>, Quality> said;
    QStringList unknown;
    for (LabelRow& row : rows) {
        Label& label = row.label;
        label.subject.unit = tests.value({row.unit, row.test});
        if (dataset.kind == DataKind::Profiles && label.subject.unit.isEmpty()) {
            unknown << atLine(
                file.name, row.line,
                Tr::tr("the dataset \"%1\" has no unit \"%2\".").arg(dataset.title(), row.unit));
            continue;
        }
        if (label.stamp.person.isEmpty())
            label.stamp.person = person;
        const Quality before =
            std::exchange(said[{label.subject.key(), label.stamp.person}], label.quality);
        if (before == Quality::None)
            labels.push_back(std::move(label));
        else if (before != label.quality)
            throw Error(atLine(file.name, row.line,
                               Tr::tr("an earlier row gives the same unit or stretch another "
                                      "label. Remove one of the two.")));
    }
    if (labels.empty())
        throw Error(
            Tr::tr("%1 has no label for this dataset. Check the file and the dataset's name. %2")
                .arg(file.name, unknown.value(0))
                .trimmed());

    applyOffers(workspace, labels);
    LabelImport outcome;
    if (!encodingNote.isEmpty())
        outcome.warnings << encodingNote;
    outcome.added = addNewLabels(workspace, dataset.name, labels);
    outcome.unchanged = labels.size() - outcome.added;
    if (!unknown.isEmpty())
        outcome.warnings << Tr::tr("Rows left out: %1. The first is %2")
                                .arg(shownCount(double(unknown.size())), unknown.first());
    return outcome;
}

std::vector<Label> recordLabels(Workspace& workspace, const QString& dataset,
                                const std::vector<Label>& labels)
{
    std::vector<Label> before;
    workspace.write([&] {
        before.clear();
        for (const Label& label : labels)
            before.push_back(recordLabel(workspace, dataset, label));
    });
    return before;
}

Label recordLabel(Workspace& workspace, const QString& dataset, const Label& label)
{
    return replaceLabel(workspace, dataset, label);
}

} // namespace lg
