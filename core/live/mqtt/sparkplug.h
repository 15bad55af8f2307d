#pragma once

#include "core/live/mqtt/mqtt_client.h"
#include "core/live/mqtt/readings.h"

#include <map>

namespace lg {

/// Follows the edge nodes of Sparkplug B and their devices. Each is a machine, named "node" or
/// "node.device". Names, aliases, types and units come from a birth, and last until a death.
class Sparkplug
{
public:
    static bool owns(const QString& topic) { return topic.startsWith("spBv1.0/"); }

    struct News
    {
        Readings current;
        /// Stored by the node while it had no connection.
        Readings historical;
        /// Machines that have died.
        QStringList dead;
    };
    /// Throws an Error if the payload is damaged.
    News read(const MqttMessage& message, double now);
    /// Messages may have been missed, so each machine needs a new birth.
    void forget() { m_nodes.clear(); }
    /// Commands that ask nodes for a birth, where data came without one.
    std::vector<MqttMessage> takeRequests() { return std::exchange(m_requests, {}); }

private:
    struct Declared
    {
        Signal signal;
        quint32 type = 0;
    };
    struct Birth
    {
        std::map<QString, Declared> byName;
        std::map<quint64, QString> nameOf;
    };
    struct Node
    {
        /// By device; the node's own under no name.
        std::map<QString, Birth> births;
        /// Its bdSeq, which pairs a death with a birth.
        double life = missing;
        double askedAt = -infinity;
    };

    void askForBirth(const QStringList& levels, Node& node, double now);

    std::map<QString, Node> m_nodes;
    std::vector<MqttMessage> m_requests;
};

} // namespace lg
