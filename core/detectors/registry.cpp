#include "core/detectors/registry.h"

namespace lg {

// Each is defined in its detector's file.
DetectorSpec envelopeSpec();
DetectorSpec binnSpec();

std::vector<DetectorSpec> detectorsFor(DataKind kind)
{
    std::vector<DetectorSpec> specs{
        envelopeSpec(),
        binnSpec(),
    };
    std::erase_if(specs, [kind](const DetectorSpec& spec) { return spec.kind != kind; });
    return specs;
}

DetectorSpec requireDetector(DataKind kind, const QString& name)
{
    QStringList names{"auto"};
    for (DetectorSpec& spec : detectorsFor(kind)) {
        if (spec.name == name)
            return std::move(spec);
        names << spec.name;
    }
    throw UsageError(Tr::tr("There is no detector \"%1\" for this kind of data. Use one of: %2.")
                         .arg(name, names.join(", ")));
}

QString resolveDetector(DataKind kind, const QString& name, const SettingValues& /*settings*/)
{
    return name == "auto" ? detectorsFor(kind).front().name : name;
}

} // namespace lg
