#include "tests/support/torque_line.h"

namespace lg {

void fillTorqueLine(const Scratch& scratch, double start, int count)
{
    Rng random(5);
    std::normal_distribution noise;
    QString curves = "unit,time,lot,product,torque\n";
    QString peaks;
    for (int i = 0; i < count; ++i) {
        const double time = start + 1200.0 * i;
        const double peak = (i / 60 == 2 ? 10.9 : 10) + 0.5 * noise(random);
        const auto line = [&](double at, double torque) {
            return QString("U%1,%2,L%3,%4,%5\n")
                .arg(i)
                .arg(plainTime(at, true))
                .arg(i / 60 + 1)
                .arg(i % 3 == 0 ? "M6" : "M8")
                .arg(torque, 0, 'f', 4);
        };
        for (int step = 0; step <= 20; ++step)
            curves += line(time + step, peak * (1 - std::abs(step - 10) / 11.0));
        peaks += line(time, peak);
    }
    scratch.write("peaks.csv", peaks.toUtf8());
    scratch.import("d", curves.toUtf8());
    scratch.train({"d", "m", "envelope"});
    for (const QString line :
         {"threshold WS --model m --rule value=1e300 --cost-fp 3 --cost-fn 50",
          "limit WS --dataset d --name Peak --signal torque --measure max --from 0 --to 20 "
          "--lower 9 --upper 11 --by QE",
          "shifts WS --time-zone Europe/Berlin --shifts Early=06:00,Late=14:00,Night=22:00 --by "
          "QE"}) {
        if (const ProgramRun run = scratch.run(line.split(' ')); run.exitCode != 0)
            throw Error(run.messages);
    }
}

} // namespace lg
