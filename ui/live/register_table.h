#pragma once

#include "core/live/preview.h"

#include <QTableWidget>

namespace lg {

/// Edits the option "registers", a row for each, and shows their present values. There is always an
/// empty row to add one in; a row whose name is cleared is left out.
class RegisterTable : public QTableWidget
{
    Q_OBJECT
public:
    explicit RegisterTable(const QString& registers);

    QString registers() const;
    void showValues(const FeedPreview& preview);

private:
    enum Field { Name, Area, Address, Type, Scale, Offset, Value };
    void addRow(const QString& text);
    QString textAt(int row, Field field) const;
};

} // namespace lg
