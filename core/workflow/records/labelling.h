#pragma once

#include "core/data/records.h"
#include "core/decision/label_book.h"
#include "core/io/bytes/source.h"
#include "core/workflow/open_workspace.h"

namespace lg {

/// The unit's test with this number, or its latest for 0. Throws an Error if there is none.
Unit requireUnit(Workspace& workspace, const Dataset& dataset, const QString& name, int test = 0);

/// Notes why units were offered for labelling, so that labels which come back later keep that
/// origin.
void rememberOffers(Workspace& workspace, const QHash<QString, Origin>& offers);
/// Gives labels on units that were offered the origin of that offer.
void applyOffers(Workspace& workspace, std::span<Label> labels);

/// A label that gives no fault code or note keeps those that it follows, unless it says good.
void keepDetails(Label& label, const LabelBook& book);

/// Records those labels that differ from what their person last said. Returns how many.
std::size_t addNewLabels(Workspace& workspace, const QString& dataset, std::vector<Label> labels);

struct LabelImport
{
    std::size_t added = 0;
    std::size_t unchanged = 0;
    QStringList warnings;

    QString summary() const;
};

/// Records a file's labels, whole or not at all, under `person` unless a row names its own.
/// Rows for units that the dataset does not have are left out, with a warning.
LabelImport importLabels(Workspace& workspace, const Dataset& dataset, const Source& file,
                         const SettingValues& reading, const QString& person);

/// Records them whole or not at all, and returns those that would undo them.
std::vector<Label> recordLabels(Workspace& workspace, const QString& dataset,
                                const std::vector<Label>& labels);
/// Records the label, and returns the one that would undo it: what its person had said before.
Label recordLabel(Workspace& workspace, const QString& dataset, const Label& label);

} // namespace lg
