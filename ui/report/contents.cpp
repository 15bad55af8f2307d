#include "core/workflow/histories/event_reasons.h"
#include "core/workflow/models/thresholding.h"
#include "core/workflow/records/summary.h"
#include "core/workflow/units/unit_view.h"
#include "ui/common/unit_plots.h"
#include "ui/report/report.h"

#include <QJsonArray>
#include <QJsonDocument>

namespace lg {
namespace {

constexpr auto mostListed = 200UL;

QString subtitleOf(const Dataset& dataset)
{
    return dataset.simulated ? dataset.title() + "  ·  " + Tr::tr("Simulated data")
                             : dataset.title();
}

QString timeOf(const Stamp& stamp)
{
    return shownTime(stamp.seconds(), true);
}

Sheet decisionTable(const std::vector<std::pair<QString, Decision>>& decisions,
                    const ModelCatalog& catalog)
{
    Sheet sheet{{withZone(Tr::tr("Time")), Tr::tr("Unit or stretch"), Tr::tr("Decision"),
                 Tr::tr("Person"), Tr::tr("Verdict"), Tr::tr("Score") + " / " + Tr::tr("Threshold"),
                 Tr::tr("Model"), Tr::tr("Note")}};
    for (const auto& [title, decision] :
         std::span(decisions).last(std::min<std::size_t>(decisions.size(), mostListed))) {
        const ModelInfo* model = catalog.withUuid(decision.model);
        sheet.rows.push_back({timeOf(decision.stamp), title, titleOf(decision.action),
                              decision.stamp.person + ", " + decision.stamp.station,
                              titleOf(decision.verdict),
                              shownScore(decision.score) + " / " + shownScore(decision.threshold),
                              model ? model->title() : QString(), decision.note});
    }
    return sheet;
}

Report::Section listSection(const QString& heading, const Sheet& table)
{
    return table.rows.empty() ? Report::Section{heading, Tr::tr("None")}
                              : Report::Section{heading, {}, table};
}

Report::Section trendSection(const Summary& summary)
{
    using Style = PlotLayer::Style;
    const ControlChart& trend = summary.trend;
    const Column& x = summary.groupStarts;
    const Rows outside = rowsWhere(x.size(), [&](std::size_t i) { return trend.isTooHigh(i); });
    PlotContent chart{summary.groupedByTime ? timeAxis(summary.dated)
                                            : Axis{Tr::tr("Tests, in order")},
                      {Tr::tr("Flagged"), Axis::Scale::Percent, {0, infinity}},
                      {{Style::Band, Ink::Band, Tr::tr("Control limits"), lineOf(x, trend.lower),
                        lineOf(x, trend.upper)},
                       {Style::Line, Ink::Text, {}, lineOf(x, trend.shares)},
                       {Style::Dots, Ink::Text, {}, lineOf(x, trend.shares)},
                       {Style::Crosses, Ink::Alarm, Tr::tr("Too high"),
                        lineOf(pick(x, outside), pick(trend.shares, outside))}}};
    return {.heading = Tr::tr("Trend of the flagged share"),
            .text = Tr::tr("Groups above the three-sigma limit: %1 of %2.")
                        .arg(shownCount(double(outside.size())), shownCount(double(x.size()))),
            .chart = chart,
            .marks = {{{Qt::Horizontal, trend.centre, Ink::Muted}}}};
}

Sheet paretoTable(const std::vector<std::pair<QString, int>>& counts, const QString& title)
{
    Sheet sheet{{title, Tr::tr("Count"), Tr::tr("Share"), Tr::tr("Cumulative"), QString()}};
    double total = 0;
    for (const auto& fault : counts)
        total += fault.second;
    double sum = 0;
    for (const auto& [code, count] : counts) {
        sum += count;
        const QString bar(std::max(1, 24 * count / counts.front().second), u'█');
        sheet.rows.push_back({code.isEmpty() ? Tr::tr("No code") : code, shownCount(count),
                              shownPercent(count / total), shownPercent(sum / total), bar});
    }
    return sheet;
}

/// Of many groups, the worst.
Sheet yieldTable(Grouping grouping, const Yields& yields)
{
    Sheet sheet{{titleOf(grouping), Tr::tr("Units"), Tr::tr("First-pass yield"),
                 Tr::tr("Control limits"), Tr::tr("Main fault"), Tr::tr("Note")}};
    Rows listed = descendingOrder(
        columnOf(yields.chart.deviations, [](double z) { return std::isnan(z) ? -infinity : -z; }));
    listed.resize(std::min<std::size_t>(listed.size(), 31));
    std::ranges::sort(listed);
    for (const std::size_t i : listed) {
        const Yields::Group& group = yields.groups[i];
        sheet.rows.push_back(
            {group.name, shownCount(group.tally.firstTests), shownPercent(yields.chart.shares[i]),
             shownPercent(yields.chart.lower[i]) + " – " + shownPercent(yields.chart.upper[i]),
             group.mainFault, yields.isTooLow(i) ? titleOf(group.rule) : QString()});
    }
    return sheet;
}

std::vector<Report::Section> lineSections(const Summary& summary)
{
    std::vector<Report::Section> sections;
    if (!summary.reasons.empty())
        sections.push_back(listSection(Tr::tr("Why tests did not pass"),
                                       paretoTable(summary.reasons, Tr::tr("Reason"))));
    for (const auto& [grouping, yields] : summary.yields) {
        if (yields.groups.size() < 2)
            continue;
        const Sheet table = yieldTable(grouping, yields);
        sections.push_back(
            {Tr::tr("First-pass yield") + ": " + titleOf(grouping),
             table.rows.size() < yields.groups.size()
                 ? Tr::tr("The worst %1 of %2.").arg(table.rows.size()).arg(yields.groups.size())
                 : QString(),
             table});
    }
    Sheet capability{{Tr::tr("Name"), Tr::tr("Count"), Tr::tr("Mean"), "Cp", "Cpk", "Pp", "Ppk"}};
    for (const MeasurementStudy& study : summary.measurements) {
        const Capability& found = study.capability;
        capability.rows.push_back(
            {study.title(), shownCount(double(found.count)),
             shownQuantity(found.mean, found.overallSigma, study.limit.measurement.unit()),
             shownNumber(found.cp), shownNumber(found.cpk), shownNumber(found.pp),
             shownNumber(found.ppk)});
    }
    if (!capability.rows.empty())
        sections.push_back(listSection(Tr::tr("Capability"), capability));
    return sections;
}

/// From Decision::limits, so that a decided unit shows the limits that held then.
Sheet readingTable(const QString& json)
{
    Sheet sheet{{Tr::tr("Name"), Tr::tr("Measured"), Tr::tr("Lower limit"), Tr::tr("Upper limit")}};
    for (const auto& item : QJsonDocument::fromJson(json.toUtf8()).array()) {
        const QJsonObject reading = item.toObject();
        const auto number = [&](const char* key) {
            return shownNumber(reading[key].toDouble(missing), 6);
        };
        sheet.rows.push_back(
            {Signal{reading["name"].toString(), reading["unit"].toString()}.title(),
             number("value"), number("lower"), number("upper")});
    }
    return sheet;
}

Sheet demandTable(const Demands& demands)
{
    Sheet sheet{{Tr::tr("Name"), Tr::tr("Product type"), QString(), withZone(Tr::tr("Time")),
                 Tr::tr("Person"), Tr::tr("Note")}};
    for (const Limit& limit : demands.limits)
        sheet.rows.push_back({limit.name, limit.product,
                              limit.measurement.title() + '\n' + limit.boundsText(),
                              timeOf(limit.stamp), limit.stamp.person, limit.reason});
    for (const Waiver& waiver : demands.waivers)
        sheet.rows.push_back({waiver.signal, QString(),
                              Tr::tr("Check relaxed: %1").arg(titleOf(waiver.check)),
                              timeOf(waiver.stamp), waiver.stamp.person, waiver.reason});
    return sheet;
}

Sheet judgeTable(const Board& board)
{
    Sheet sheet{{Tr::tr("Model"), Tr::tr("Product type"), Tr::tr("Threshold"), Tr::tr("Costs"),
                 withZone(Tr::tr("Time")), Tr::tr("Person"), Tr::tr("Note")}};
    for (const Judge& judge : board.judges()) {
        if (!judge.model)
            continue;
        const ModelInfo& model = judge.model->info();
        const Threshold& threshold = judge.threshold;
        sheet.rows.push_back(
            {model.title() + " (" + model.detector + ')',
             model.product().isEmpty() ? Tr::tr("All products") : model.product(),
             shownNumber(threshold.value, 4) + " (" + ruleTitle(threshold.rule) + ')',
             shownMoney(threshold.costs.falseAlarm, {}) + " / " +
                 shownMoney(threshold.costs.miss, threshold.costs.currency),
             timeOf(threshold.stamp), threshold.stamp.person, threshold.reason});
    }
    return sheet;
}

} // namespace

Report unitReport(const UnitRecord& record, const Dataset& dataset)
{
    const UnitView& view = record.view;
    const Unit& unit = view.unit;
    const Judge& judge = view.judge;
    const Decision* standing = record.standing();

    Sheet facts{
        {},
        {{Tr::tr("Verdict"), verdictText(judge.model && standing && !standing->model.isEmpty()
                                             ? standing->verdict
                                             : view.judgement.verdict)},
         {Tr::tr("Decision"), standing ? QString("%1 (%2, %3)")
                                             .arg(titleOf(standing->action), standing->stamp.person,
                                                  shownMoment(standing->stamp.seconds()))
                                       : Tr::tr("Not decided")},
         {Tr::tr("Score"), scoreText(view)},
         {Tr::tr("Model"), judge.model && !unit.archived ? judge.model->info().title() : QString()},
         {Tr::tr("Product type"), unit.product},
         {Tr::tr("Lot"), unit.lot},
         {Tr::tr("Mode"), view.mode},
         {Tr::tr("Likely fault"), faultText(view.explanation.fault)},
         {Tr::tr("Other tests"), (view.past.warning() + ' ' + view.past.text()).trimmed()}}};
    std::erase_if(facts.rows,
                  [](const QVariantList& fact) { return fact[1].toString().isEmpty(); });
    Report report{
        Tr::tr("Record of unit %1").arg(unit.title()),
        subtitleOf(dataset),
        {{{},
          standing && !standing->reason.isEmpty() ? standing->reason : view.reason.sentence,
          facts}}};
    if (const Sheet measured =
            readingTable(standing ? standing->limits : view.judgement.readingsAsJson());
        !measured.rows.empty())
        report.sections.push_back(listSection(Tr::tr("Limits"), measured));
    for (int signal = 0; signal < std::ssize(view.curve.signals); ++signal)
        report.sections.push_back({.chart = unitPlots(view, signal).measured});

    std::vector<std::pair<QString, Decision>> decisions;
    decisions.reserve(record.decisions.size());
    for (const Decision& decision : record.decisions)
        decisions.emplace_back(unit.title(), decision);
    Sheet labels{{withZone(Tr::tr("Time")), Tr::tr("Label"), Tr::tr("Person"), Tr::tr("Fault code"),
                  Tr::tr("Note")}};
    for (const Label& label : record.labels)
        labels.rows.push_back({timeOf(label.stamp), titleOf(label.quality), label.stamp.person,
                               label.faultCode, label.note});
    report.sections.push_back(
        listSection(Tr::tr("Decisions"), decisionTable(decisions, record.catalog)));
    report.sections.push_back(listSection(Tr::tr("Labels"), labels));
    return report;
}

Report periodReport(Workspace& workspace, const Board& board, const Stretch& period)
{
    const Summary summary = summarise(workspace, board, period);
    const bool dated = summary.dated;
    Sheet figures{
        {},
        {{dated ? withZone(Tr::tr("Time")) : Tr::tr("Time"), stretchTitle(summary.period, dated)}}};
    for (const Figure& figure : summary.figures.figures)
        figures.rows.push_back({figure.title, summary.figures.shown(figure)});

    Report::Section overrides = listSection(Tr::tr("Overrides of the model"),
                                            decisionTable(summary.overrides, board.catalog));
    if (summary.overrides.size() > mostListed)
        overrides.text =
            Tr::tr("The latest %1. An export of the decisions has them all.").arg(mostListed);
    Report report{
        Tr::tr("Summary of a period"),
        subtitleOf(board.dataset),
        {{{}, summary.figures.remarks.join(' '), figures},
         trendSection(summary),
         listSection(Tr::tr("Fault codes"), paretoTable(summary.faults, Tr::tr("Fault code"))),
         listSection(Tr::tr("Model and threshold in force"), judgeTable(board)),
         listSection(Tr::tr("Limits and checks"), demandTable(*board.judge.demands)),
         overrides}};
    const std::vector<Report::Section> line = lineSections(summary);
    report.sections.insert(report.sections.begin() + 3, line.begin(), line.end());
    return report;
}

} // namespace lg
