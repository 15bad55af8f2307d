#pragma once

#include "core/live/feed.h"
#include "core/live/mqtt/gatherer.h"
#include "core/live/mqtt/sparkplug.h"

namespace lg {

/// Turns messages of any format into deliveries, by a plan's recipe. Where that names no format,
/// each message's shape tells. `now` is in seconds since 1970.
class MessageReader
{
public:
    /// Throws a UsageError if the recipe is wrong.
    MessageReader(Settings options, ImportOptions import);
    MessageReader(const WatchPlan& plan, Workspace& workspace);

    /// A message that cannot be read gives a refusal. Single values give nothing until rowsDue().
    std::vector<Delivery> read(const MqttMessage& message, double now);
    std::vector<Delivery> rowsDue(double now);
    /// The connection was lost.
    void interrupt();

    /// Of the last message, as a choice of the option "message-format".
    const QString& format() const { return m_format; }
    QStringList takeNotices() { return std::exchange(m_notices, {}); }
    /// What is to be published in return.
    std::vector<MqttMessage> takeRequests() { return m_sparkplug.takeRequests(); }

private:
    std::optional<Delivery> interpret(const MqttMessage& message, const QString& source,
                                      double now);
    void followSparkplug(const MqttMessage& message, double now);
    Delivery importArrays(const QString& source, const QByteArray& payload,
                          const MessageRules& rules) const;
    /// Renames them, and gives those with no time the present one.
    Readings prepared(Readings readings, double now) const;

    Settings m_options;
    ImportOptions m_import;
    QTimeZone m_zone;
    QHash<QString, QString> m_names;
    Gatherer m_rows;
    Gatherer m_pastRows;
    Sparkplug m_sparkplug;
    QString m_format;
    QStringList m_notices;
};

} // namespace lg
