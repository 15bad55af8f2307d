#include "core/detectors/registry.h"

namespace lg {

// Each is defined in its detector's file.
std::vector<DetectorSpec> baselineSpecs(DataKind kind);
DetectorSpec profileAutoSpec();
DetectorSpec envelopeSpec();
DetectorSpec binnSpec();
DetectorSpec monitorSpec();
DetectorSpec predictorSpec();
DetectorSpec ensembleSpec();
DetectorSpec sparseAutoencoderSpec();
DetectorSpec hybridSpec();
std::vector<DetectorSpec> timeDelaySpecs();

Setting targetSetting()
{
    return {"target", Tr::tr("Target"), Tr::tr("The signal to predict from the others."),
            Setting::Type::Signal};
}

Setting tailSetting()
{
    return Setting::choice("tail", Tr::tr("Alarm when it is"),
                           Tr::tr("Which side of the band means a fault."),
                           {"upper", "lower", "both"});
}

Setting alphaSetting(double standard)
{
    return Setting::real("alpha", Tr::tr("Alpha"),
                         Tr::tr("The chance that a healthy sample is flagged."), standard, 1e-15,
                         0.5);
}

Setting epochsSetting(int standard)
{
    return Setting::integer("epochs", Tr::tr("Epochs"), Tr::tr("Rounds through the training data."),
                            standard, 1, 100'000);
}

Setting learningRateSetting(double standard)
{
    return Setting::real("rate", Tr::tr("Learning rate"),
                         Tr::tr("The size of each step in training."), standard, 1e-7, 10);
}

Setting windowSetting(int standard, int least)
{
    return Setting::integer("window", Tr::tr("Window"),
                            Tr::tr("How many past samples the model looks at."), standard, least,
                            10'000);
}

namespace {

/// For histories, `auto` is no detector of its own: see resolveDetector().
DetectorSpec historyAutoSpec()
{
    return {"auto",
            DataKind::History,
            Tr::tr("With a target, predicts it from the inputs (predictor). With none, watches all "
                   "inputs together (monitor)."),
            {targetSetting()}};
}

void addHistorySettings(SettingList& settings)
{
    const bool keyed = !settings.empty() && settings.front().type == Setting::Type::Signal;
    settings.insert(
        settings.begin() + (keyed ? 1 : 0),
        {{"inputs", Tr::tr("Inputs"), Tr::tr("The signals to read; all if none is chosen."),
          Setting::Type::SignalList},
         {"when", Tr::tr("Only when"),
          Tr::tr("A condition such as \"Power > 0\". Other samples are neither learnt from nor "
                 "scored."),
          Setting::Type::Condition}});
    settings.push_back(Setting::choice(
        "counters", Tr::tr("Find counters and angles"),
        Tr::tr("Read a counter as its rate, and an angle as its place on the circle."),
        {"yes", "no"}));
}

} // namespace

std::vector<DetectorSpec> detectorsFor(DataKind kind)
{
    std::vector<DetectorSpec> specs{
        profileAutoSpec(), envelopeSpec(),          binnSpec(),
        historyAutoSpec(), monitorSpec(),           predictorSpec(),
        ensembleSpec(),    sparseAutoencoderSpec(), hybridSpec(),
    };
    std::ranges::move(timeDelaySpecs(), std::back_inserter(specs));
    std::erase_if(specs, [kind](const DetectorSpec& spec) { return spec.kind != kind; });
    std::ranges::move(baselineSpecs(kind), std::back_inserter(specs));
    for (DetectorSpec& spec : specs) {
        if (kind == DataKind::History)
            addHistorySettings(spec.settings);
    }
    return specs;
}

DetectorSpec requireDetector(DataKind kind, const QString& name)
{
    QStringList names;
    for (DetectorSpec& spec : detectorsFor(kind)) {
        if (spec.name == name)
            return std::move(spec);
        names << spec.name;
    }
    throw UsageError(Tr::tr("There is no detector \"%1\" for this kind of data. Use one of: %2.")
                         .arg(name, names.join(", ")));
}

QString resolveDetector(DataKind kind, const QString& name, const SettingValues& settings)
{
    if (name != "auto" || kind != DataKind::History)
        return name;
    if (settings.value("target").isEmpty())
        return "monitor";
    // Scripts give `auto` the ensemble's own settings too.
    const auto knows = [&](const char* detector, const QString& key) {
        const SettingList known = requireDetector(kind, detector).settings;
        return std::ranges::find(known, key, &Setting::key) != known.end();
    };
    const bool forEnsemble = std::ranges::any_of(settings.keys(), [&](const QString& key) {
        return knows("ensemble", key) && !knows("predictor", key);
    });
    return forEnsemble ? "ensemble" : "predictor";
}

} // namespace lg
