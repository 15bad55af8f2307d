#include "core/workflow/plant/part_writer.h"

#include "core/data/units_of_measure.h"
#include "core/store/blocks.h"
#include "core/store/catalog.h"
#include "core/store/records.h"
#include "core/workflow/plant/importing.h"
#include "core/workflow/records/labelling.h"

namespace lg {
namespace {

/// What a test must have: the signals that every model in service reads. With no model, a test
/// that lacks a signal of the first is more likely a mistake than not.
QStringList requiredSignals(Workspace& workspace, const Dataset& dataset)
{
    const ModelCatalog catalog = loadModelCatalog(workspace);
    std::optional<QStringList> common;
    for (const Service& service : catalog.services.keys()) {
        const ModelInfo* model =
            service.first == dataset.name ? catalog.holderOf(service) : nullptr;
        if (!model)
            continue;
        const QStringList read = model->summary["signals"].toVariant().toStringList();
        if (common)
            common->removeIf([&](const QString& name) { return !read.contains(name); });
        else
            common = read;
    }
    if (common)
        return *common;
    const std::vector<Unit> first = unitsAtEnd(workspace, dataset.name, End::Oldest, 1);
    return first.empty() ? QStringList() : namesOf(loadCurves(workspace, first).front().signals);
}

/// The dataset for this machine, created or extended to take the import.
Dataset prepareDataset(Workspace& workspace, const QString& name, const QString& source,
                       const QString& machine, const ImportReport& report)
{
    Dataset dataset{name, report.kind, report.signals, report.dated, false, machine};
    auto existing = findDataset(workspace, name);
    const bool belongsElsewhere =
        existing ? !machine.isEmpty() && existing->machine != machine &&
                       (!existing->machine.isEmpty() || report.machines.size() > 1)
                 : !machine.isEmpty() &&
                       (report.machines.size() > 1 ||
                        std::ranges::any_of(listDatasets(workspace), [&](const Dataset& d) {
                            return d.name == machineDataset(name, d.machine);
                        }));
    if (belongsElsewhere) {
        dataset.name = machineDataset(name, machine);
        existing = findDataset(workspace, dataset.name);
    }
    if (existing) {
        dataset.name = existing->name;
        dataset.renamedTo = existing->renamedTo;
        if (existing->kind != dataset.kind ||
            (dataset.kind == DataKind::History && existing->dated != dataset.dated))
            throw Error(Tr::tr("The dataset \"%1\" holds another kind of data or of time than this "
                               "file. Import it into a new dataset, or check --kind.")
                            .arg(dataset.title()));
        if (existing->simulated)
            throw Error(
                Tr::tr("The dataset \"%1\" is simulated. Import real data into a new dataset.")
                    .arg(dataset.title()));
        for (const QString& required : dataset.kind == DataKind::Profiles
                                           ? requiredSignals(workspace, *existing)
                                           : QStringList())
            requireSignal(report.signals, required, source);
        for (const Signal& signal : existing->signals) {
            const int index = indexOf(report.signals, signal.name);
            const QString unit = index < 0 ? QString() : report.signals[index].unit;
            if (conversionBetween(unit, signal.unit).value_or(Conversion{0}).changesValues())
                throw Error(Tr::tr("\"%1\" is in %2 in the file, but in %3 in the dataset \"%4\". "
                                   "Convert it, or import into a new dataset.")
                                .arg(signal.name, unit, signal.unit, dataset.title()));
        }
    }
    saveDataset(workspace, dataset);
    return dataset;
}

} // namespace

PartWriter::PartWriter(Workspace& workspace, const QString& dataset, const ImportReport& report,
                       const QString& source, QString person)
    : m_workspace(workspace), m_kind(report.kind), m_person(std::move(person)), m_source(source),
      m_profiles(workspace, datasetKey(workspace, dataset), report.dated)
{
    for (const QString& machine :
         m_kind == DataKind::History ? report.machines : QStringList{QString()})
        m_datasetOf[machine] =
            prepareDataset(workspace, datasetKey(workspace, dataset), source, machine, report).name;
}

PartWriter::Stored PartWriter::add(const ImportedPart& part)
{
    Stored stored;
    stored.dataset = m_kind == DataKind::Profiles ? m_datasetOf.first() : m_datasetOf[part.unit];
    Receipt& receipt = m_receipts[stored.dataset];
    if (m_kind == DataKind::Profiles) {
        stored = {m_profiles.add(part), stored.dataset};
        receipt.items.add(stored.uuid, stored.added);
        receipt.record.count += stored.added ? 1 : 0;
    } else {
        if (std::exchange(receipt.file, part.file) != part.file)
            receipt.blocksBefore = lastBlock(m_workspace, stored.dataset);
        AppendedRows rows =
            appendHistory(m_workspace, stored.dataset, part.curve, receipt.blocksBefore);
        for (const QString& block : rows.blocks)
            receipt.items.add(block, true);
        receipt.record.count += std::ssize(rows.times);
        Column known;
        std::ranges::set_difference(part.curve.time, rows.times, std::back_inserter(known));
        if (Stretch& overlap = receipt.record.overlap; !known.empty())
            overlap = {std::fmin(overlap.from, known.front()), std::fmax(overlap.to, known.back())};
        stored.revived = rows.revived;
        if (rows.conflicts.empty())
            receipt.sound += rows.blocks;
        stored.newTimes = std::move(rows.times);
        stored.conflicts = std::move(rows.conflicts);
    }
    receipt.revived = receipt.revived || stored.revived;
    for (Label label : part.labels) {
        label.subject.unit = stored.uuid;
        label.stamp.person = m_person;
        receipt.labels.push_back(std::move(label));
    }
    return stored;
}

qint64 PartWriter::finish(bool asImport)
{
    qint64 added = 0;
    for (const QString& dataset : m_receipts.keys()) {
        Receipt receipt = m_receipts.take(dataset);
        if (!receipt.labels.empty()) {
            const qint64 before = revisionsOf(m_workspace).labels;
            added += qint64(addNewLabels(m_workspace, dataset, std::move(receipt.labels)));
            // A test's labels are hidden with it.
            for (const QString& label :
                 m_kind == DataKind::History ? labelsAfter(m_workspace, before) : QStringList())
                receipt.items.add(label, true);
        }
        receipt.record.dataset = dataset;
        receipt.record.source = m_source;
        receipt.record.stamp.person = m_person;
        if ((asImport && receipt.record.count > 0) || receipt.revived)
            recordImport(m_workspace, receipt.record, receipt.items);
        else
            markLoose(m_workspace, receipt.sound);
    }
    return added;
}

QString conflictText(const QString& source, const Dataset& dataset, const Column& times)
{
    return Tr::tr("%1 gives other values for times that \"%2\" or another of the files has "
                  "already, first at %3. If it is "
                  "from another machine, import it by itself under another dataset's name.")
        .arg(source, dataset.title(), shownTime(times.front(), dataset.dated));
}

} // namespace lg
