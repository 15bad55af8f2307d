#include "core/live/preview.h"

#include "core/live/modbus/plc_link.h"
#include "core/live/mqtt/message_reader.h"

#include <QElapsedTimer>
#include <QThread>

namespace lg {
namespace {

void addTo(FeedPreview& preview, const std::vector<Delivery>& deliveries)
{
    for (const Delivery& delivery : deliveries) {
        for (const Refusal& refusal : delivery.refused)
            preview.problems << refusal.problem;
        for (const ImportedPart& part : delivery.parts) {
            const Series& series = part.curve;
            for (std::size_t i = 0; i < series.signals.size() && series.size() > 0; ++i) {
                auto known = std::ranges::find_if(preview.values, [&](const FeedPreview::Value& v) {
                    return v.owner == part.unit && v.signal == series.signals[i];
                });
                if (known == preview.values.end())
                    known = preview.values.insert(known, {part.unit, series.signals[i]});
                known->value = plainNumber(series.values[i].back());
                known->time = series.time.back();
                known->dated = delivery.report.dated;
                known->samples += series.size();
            }
        }
    }
    preview.problems.removeDuplicates();
}

} // namespace

FeedPreview previewMessages(const WatchPlan& plan, double seconds, const Progress& progress,
                            const QString& password)
{
    const Settings options(watchOptions(), plan.options);
    if (options.text("mqtt").isEmpty() || options.text("topic").isEmpty())
        throw UsageError(Tr::tr("An MQTT broker and a topic go together. Give both."));
    MqttClient client(options, {.topic = options.text("topic").toUtf8(), .password = password});
    MessageReader reader(options, {plan.reading});
    FeedPreview preview;
    QElapsedTimer clock;
    for (clock.start(); double(clock.elapsed()) < 1000 * seconds && preview.values.size() < 1000;
         QThread::msleep(10)) {
        progress.report(double(clock.elapsed()) / 1000 / seconds);
        for (MqttMessage& message : client.read()) {
            // As a sample, an old message is as good as a new one.
            message.retained = false;
            addTo(preview, reader.read(message, secondsNow()));
        }
        if (!client.outage().isEmpty())
            throw Error(client.outage());
        for (const MqttMessage& request : reader.takeRequests())
            client.publishOnce(request.topic.toUtf8(), request.payload);
        client.write();
    }
    addTo(preview, reader.rowsDue(secondsNow() + options.real("row-every") + 1));
    preview.format = reader.format();
    if (preview.values.empty() && preview.problems.isEmpty())
        preview.problems << Tr::tr(
                                "Nothing has arrived for %1. Check the tester and its connection.")
                                .arg(shownDuration(seconds));
    return preview;
}

FeedPreview previewRegisters(const WatchPlan& plan)
{
    SettingValues options = plan.options;
    options.remove("write-verdicts");
    const PlcSetup setup = plcSetupOf(Settings(watchOptions(), options));
    const PlcSample sample = PlcLink(setup).sample();
    FeedPreview preview;
    for (std::size_t i = 0; i < setup.registers.size(); ++i)
        preview.values.push_back(
            {{}, setup.registers[i].signal, sample.texts[qsizetype(i)], sample.time, true, 1});
    return preview;
}

} // namespace lg
