#pragma once

#include <QJsonObject>

namespace lg {

/// What a workspace holds and what each of its models scores, as it must stay in every later
/// version.
QJsonObject contentOf(const QString& workspacePath);

/// Writes a small simulated workspace of the current format, with every detector and every kind of
/// record, and its content as JSON beside it.
void writeFixture(const QString& workspacePath);

} // namespace lg
