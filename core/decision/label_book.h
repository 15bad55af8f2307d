#pragma once

#include "core/data/records.h"
#include "core/data/unit_table.h"

#include <QHash>

namespace lg {

/// Where the labelling of one unit or stretch stands.
struct Opinions
{
    /// Each person's last word, oldest first. Never empty.
    std::vector<Label> labels;

    /// The newest label stands.
    const Label& current() const { return labels.back(); }
    /// How the subject first came to be labelled, which a second opinion does not change.
    Origin origin() const { return labels.front().origin; }
    /// Good and bad have both been said since the last ruling.
    bool disputed() const;
    const Label* by(const QString& person) const;
};

/// The state that a dataset's label records add up to; the view `current_labels` in C++.
class LabelBook
{
public:
    LabelBook() = default;
    /// Takes each subject's records in the order that they were made.
    explicit LabelBook(std::vector<Label> records);

    /// Null if there is no label on this Subject::key().
    const Opinions* find(const QString& subject) const;
    Quality qualityOf(const QString& subject) const;
    /// From the least to the most recently labelled.
    const std::vector<Opinions>& all() const { return m_all; }
    std::size_t count(Quality quality) const;
    const QStringList& faultCodes() const { return m_faultCodes; }

private:
    std::vector<Opinions> m_all;
    QHash<QString, std::size_t> m_index;
    QStringList m_faultCodes;
};

inline Quality qualityOf(const Opinions* opinions)
{
    return opinions ? opinions->current().quality : Quality::None;
}

/// For each row of a UnitTable: null, or a pointer into the book.
using LabelsByRow = std::vector<const Opinions*>;
LabelsByRow labelsByRow(const UnitTable& units, const LabelBook& book);

} // namespace lg
