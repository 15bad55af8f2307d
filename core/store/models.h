#pragma once

#include "core/data/records.h"
#include "core/data/scores.h"
#include "core/store/workspace.h"

#include <QHash>

namespace lg {

/// The models of a workspace, and which of them people have chosen.
struct ModelCatalog
{
    /// Every version, oldest first.
    std::vector<ModelInfo> models;
    /// The UUID of each name's current version.
    QHash<QString, QString> currentVersions;
    /// The name in service for each dataset and product type; an empty type stands for all others.
    QMap<std::pair<QString, QString>, QString> services;
    /// For each of those, the UUID of the version that was in service before.
    QMap<std::pair<QString, QString>, QString> replaced;

    // These return null where there is none.
    const ModelInfo* withUuid(const QString& uuid) const;
    const ModelInfo* current(const QString& name) const;
    const ModelInfo* inService(const QString& dataset, const QString& product = {}) const;

    /// The current version of "name", or the version "name@2". Throws an Error that lists the
    /// names.
    const ModelInfo& require(const QString& name) const;
};
ModelCatalog loadModelCatalog(Workspace& workspace);

/// Adds the next version under the model's name. Returns it as stored.
ModelInfo saveModel(Workspace& workspace, ModelInfo model, const QByteArray& parameters);
QByteArray loadModelParameters(Workspace& workspace, const ModelInfo& model);

/// Makes this version the current one of its name and, with a dataset, puts that name into service.
void chooseModel(Workspace& workspace, const ModelInfo& model, const QString& person,
                 const QString& dataset = {}, const QString& product = {});

/// Runs a write to a cache. That a read-only or full disk refuses it does no harm.
void keepIfPossible(const std::function<void()>& write);

/// The norms of a model that was stored without any follow from its training data, so they are a
/// cache. Empty if they are not there.
QByteArray loadNorms(Workspace& workspace, const ModelInfo& model);
void saveNorms(Workspace& workspace, const ModelInfo& model, const QByteArray& norms);

/// Scores follow from model and samples, so they are a cache. Keys are Unit::id.
QHash<qint64, UnitScore> loadScores(Workspace& workspace, const ModelInfo& model, qint64 firstUnit,
                                    qint64 lastUnit);
void saveScores(Workspace& workspace, const ModelInfo& model, std::span<const Unit> units,
                std::span<const UnitScore> scores);

} // namespace lg
