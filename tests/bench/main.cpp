#include "bench.h"
#include "ui/kit/theme.h"

#include <QApplication>

/// Runs the benchmarks that the arguments name, or lists them.
int main(int argc, char* argv[])
{
    using namespace lg;
    const QApplication application(argc, argv);
    const PrivateHome home;
    applyTheme(Theme::Light);
    const std::vector<std::pair<QString, void (*)()>> benchmarks{
        {"profiles", bench::profiles}, {"window", bench::window},
        {"learning", bench::learning}, {"wind", bench::wind},
        {"skab", bench::skab},         {"zoom", bench::zoom},
        {"plc", bench::plc},           {"hybrid", bench::hybrid},
        {"cycles", bench::cycles},     {"import", bench::importing},
        {"latency", bench::latency},   {"stream", bench::stream},
        {"kills", bench::kills},       {"stations", bench::stations},
        {"start", bench::start},       {"spoilt", bench::spoiltTests},
        {"blind", bench::blindTime},   {"units", bench::manyUnits},
        {"overview", bench::overview}, {"rows", bench::manyRows},
        {"vectors", bench::vectors},   {"line", bench::line},
        {"wear", bench::wear},         {"processes", bench::processes},
    };
    const QHash<QString, void (*)(const QString&)> probes{{"open-window", bench::probeOpening},
                                                          {"overview-window", bench::probeOverview},
                                                          {"zoom-window", bench::probeZooming}};
    if (const auto probe = probes.value(QApplication::arguments().value(1))) {
        probe(QApplication::arguments().value(2));
        return 0;
    }
    for (const auto& [name, run] : benchmarks) {
        try {
            if (argc == 1)
                std::puts(qPrintable(name));
            else if (QApplication::arguments().contains(name))
                run();
        } catch (const bench::Skipped& skipped) {
            bench::row(name, {}, "skipped: " + skipped.message());
        } catch (const std::exception& failure) {
            qCritical().noquote() << name << "failed:" << messageOf(failure);
            return 1;
        }
    }
    return 0;
}
