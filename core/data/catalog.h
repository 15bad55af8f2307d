#pragma once

#include "core/data/records.h"

#include <QHash>

namespace lg {

/// Someone's choice of a model, for a place in service or as the current version of its name.
struct Choice
{
    QString model; ///< Its UUID.
    /// The UUIDs of the choices that it was made to replace.
    QStringList replaces;
    Stamp stamp;
};

/// A place that one model holds at this station. A choice takes it over only if it was made knowing
/// the one that holds it. Any other waits as a rival, until a choice replaces both.
struct Post
{
    Choice holder;
    std::vector<Choice> rivals;
    /// The UUID of the model that held it before.
    QString before;

    void offer(const Choice& choice);
};

/// A dataset's name and a product type; an empty type stands for all that have no post of their
/// own.
using Service = std::pair<QString, QString>;

/// The models of a workspace, and which of them people have chosen.
struct ModelCatalog
{
    /// Every version, in order of arrival.
    std::vector<ModelInfo> models;
    /// By name.
    QHash<QString, Post> versions;
    QMap<Service, Post> services;

    // These return null where there is none.
    const ModelInfo* withUuid(const QString& uuid) const;
    const ModelInfo* current(const QString& name) const;
    /// Of exactly this post.
    const ModelInfo* holderOf(const Service& service) const;
    /// What judges this product type. No model serves that nobody has put there.
    const ModelInfo* inService(const QString& dataset, const QString& product = {}) const;
    /// The one for all product types, or else that of the first type that has one.
    const ModelInfo* leadingModel(const QString& dataset) const;
    /// The choices of other models for this post that nobody has settled.
    std::vector<Choice> conflictsAt(const Service& service) const;

    /// The current version of "name", or the version "name@2". Throws an Error that lists the
    /// names.
    const ModelInfo& require(const QString& name) const;

    /// The names that models were stored under, each with the one that it has now.
    QHash<QString, QString> renamed;
};

/// What a new choice does about those that wait for its post.
enum class Rivals { Keep, Settle };

} // namespace lg
