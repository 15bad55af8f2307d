#pragma once

#include "core/workflow/models/training.h"

namespace lg {

/// Which model serves where. Only what is here changes that, and always with a record.

/// The posts in which `train` would put this model: those that its name holds for the same product
/// type, and its own if that is vacant.
std::vector<Service> postsFollowing(const ModelCatalog& catalog, const ModelInfo& model);

/// Stores the model as the current version of its name, and puts it into postsFollowing(), whole or
/// not at all.
ModelInfo storeCandidate(Workspace& workspace, const Candidate& candidate, const QString& person);

/// The same, unless it would take a serving model's place: it then waits for putIntoService().
ModelInfo storeWithoutReplacing(Workspace& workspace, const Candidate& candidate,
                                const QString& person);

/// Makes this version current, and the one that judges the dataset, or its product type there.
void putIntoService(Workspace& workspace, const ModelInfo& model, const QString& dataset,
                    const QString& person, Rivals rivals = Rivals::Settle);

/// What held the post before; null if nothing did, or it is retired.
const ModelInfo* predecessorAt(const ModelCatalog& catalog, const Service& service);
/// Puts that back. Throws an Error if there is none.
ModelInfo goBack(Workspace& workspace, const QString& dataset, const QString& product,
                 const QString& person);

/// A line of the table of what serves where.
struct ServiceRow
{
    enum class State { None, Serving, Conflict };

    QString product;
    QString station;
    State state = State::None;
    /// Null where there is none.
    const ModelInfo* model = nullptr;
    /// Of the choice.
    Stamp chosen;
};

std::span<const Word<ServiceRow::State>> wordsFor(ServiceRow::State);

/// For each product type, what serves here, and what other stations have chosen instead.
std::vector<ServiceRow> serviceTable(const ModelCatalog& catalog, const QString& dataset,
                                     QStringList products);

/// A sentence on each conflict in this dataset.
QStringList conflictsIn(const ModelCatalog& catalog, const Dataset& dataset);
/// A sentence on each post whose model is another in `after`.
QStringList changesOfService(const ModelCatalog& before, const ModelCatalog& after,
                             const std::vector<Dataset>& datasets);
/// Who put the holder there, and where.
QString arrivalText(const ModelCatalog& catalog, const Service& service, const Dataset& dataset);

} // namespace lg
