#include "core/detectors/registry.h"

namespace lg {

// Each is defined in its detector's file.
std::vector<DetectorSpec> baselineSpecs(DataKind kind);
DetectorSpec profileAutoSpec();
DetectorSpec envelopeSpec();
DetectorSpec binnSpec();
DetectorSpec monitorSpec();
DetectorSpec ensembleSpec();
DetectorSpec sparseAutoencoderSpec();
DetectorSpec hybridSpec();
std::vector<DetectorSpec> timeDelaySpecs();

Setting targetSetting()
{
    return {"target", Tr::tr("Target"), Tr::tr("The signal to predict from the others."),
            Setting::Type::Signal};
}

Setting alphaSetting()
{
    return Setting::real("alpha", Tr::tr("Alpha"),
                         Tr::tr("The chance that a healthy sample is flagged."), 1e-4, 1e-15, 0.5);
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
            Tr::tr("With a target, predicts it from the inputs (ensemble). With none, watches all "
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
}

} // namespace

std::vector<DetectorSpec> detectorsFor(DataKind kind)
{
    std::vector<DetectorSpec> specs{
        profileAutoSpec(), envelopeSpec(),          binnSpec(),   historyAutoSpec(), monitorSpec(),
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
    if (name == "auto" && kind == DataKind::History)
        return settings.value("target").isEmpty() ? "monitor" : "ensemble";
    return name;
}

} // namespace lg
