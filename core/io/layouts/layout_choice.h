#pragma once

#include "core/io/layouts/column_patterns.h"

namespace lg {

/// Tells a table's layout, and the kind of its data, from the roles that its plan has so far.
class LayoutChoice
{
public:
    LayoutChoice(const Table& table, const AllTraits& traits, Plan& plan,
                 std::optional<DataKind> usualKind);

    /// Nothing while it is open.
    std::optional<Layout> layout() const { return m_layout; }
    /// Has no effect once the layout is known.
    void settle(Layout layout) { m_layout = m_layout.value_or(layout); }
    void insistOn(Layout layout) { m_layout = layout; }

    bool looksLikeRowPerUnit() const;
    /// Whether times come round again, as they do with several units or machines in one file.
    bool timeRestarts() const;

    /// Sets the plan's layout. Every column must have its role.
    void chooseLayout();
    DataKind chooseKind() const;

private:
    /// Whether columns that are named by small numbers are a logger's channels, and not units.
    bool areChannels() const;
    bool startsNearZero() const;
    void timeColumns(bool fromNames);

    const Table& m_table;
    const Settings& m_reading;
    QStringList m_names;
    const AllTraits& m_traits;
    Plan& m_plan;
    std::optional<DataKind> m_kind;
    std::optional<Layout> m_layout;
};

} // namespace lg
