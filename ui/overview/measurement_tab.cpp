#include "ui/overview/measurement_tab.h"

#include "ui/kit/widgets.h"

#include <QHeaderView>

namespace lg {
namespace {

using Studies = std::vector<MeasurementStudy>;

/// The bar that a value falls into, of those between the `edges`.
std::size_t barOf(const Column& edges, double value)
{
    return std::upper_bound(edges.begin() + 1, edges.end() - 1, value) - edges.begin() - 1;
}

QString measurementTitle(const MeasurementStudy& study)
{
    return Signal{study.title(), study.limit.measurement.unit()}.title();
}

PlotContent measurementHistogram(const MeasurementStudy& study)
{
    const auto [lowest, highest] = std::ranges::minmax(study.values);
    const double from = std::fmin(lowest, study.limit.lower);
    const double span = positiveOr(std::fmax(highest, study.limit.upper) - from, 1);
    const auto bars = std::size_t(std::clamp(std::sqrt(double(study.values.size())), 8.0, 40.0));
    const Column edges = columnOf(
        allRows(bars + 1), [&](std::size_t i) { return from + span * double(i) / double(bars); });
    Column counts(edges.size());
    for (const double value : study.values)
        ++counts[barOf(edges, value)];
    return {
        {measurementTitle(study), Axis::Scale::Linear, {from - span / 30, from + span * 31 / 30}},
        {Tr::tr("Tests"), Axis::Scale::Linear, {0, infinity}},
        {{PlotLayer::Style::Bars, Ink::Faint, {}, lineOf(edges, counts)}}};
}

PlotContent individualsChart(const MeasurementStudy& study)
{
    using Style = PlotLayer::Style;
    const Capability& found = study.capability;
    const Column x = columnOf(allRows(study.values.size()), [](std::size_t i) { return i + 1; });
    const double reach = 3 * found.shortTermSigma;
    const Rows beyond = rowsWhere(
        x.size(), [&](std::size_t i) { return std::abs(study.values[i] - found.mean) > reach; });
    const Column ends{0.5, x.back() + 0.5};
    return {.x = {Tr::tr("Tests, in order")},
            .y = {measurementTitle(study)},
            .layers = {{Style::Band, Ink::Band, Tr::tr("Control limits"),
                        lineOf(ends, Column(2, found.mean - reach)),
                        lineOf(ends, Column(2, found.mean + reach))},
                       {Style::Dots, Ink::Muted, {}, lineOf(x, study.values)},
                       {Style::Crosses, Ink::Warning, Tr::tr("Out of control"),
                        lineOf(pick(x, beyond), pick(study.values, beyond))}},
            .keepInView = {study.limit.lower, study.limit.upper}};
}

TableContent capabilityContent(const std::shared_ptr<const Studies>& studies)
{
    const auto index = [studies](const QString& title, double Capability::*figure,
                                 const QString& meaning) {
        const auto value = [=](std::size_t i) { return (*studies)[i].capability.*figure; };
        return TableColumn{
            title,
            [=](std::size_t i) {
                return std::isnan(value(i)) ? shownNumber(missing)
                                            : QLocale().toString(value(i), 'f', 2);
            },
            value, [=](std::size_t i) { return value(i) < 1 ? Ink::Warning : Ink::Text; },
            meaning + ' ' + Tr::tr("Under 1, the process does not fit; 1.33 is a usual demand.")};
    };
    return {
        {{Tr::tr("Name"), [=](std::size_t i) { return (*studies)[i].title(); }},
         {Tr::tr("Tests"),
          [=](std::size_t i) { return shownCount(double((*studies)[i].capability.count)); }},
         {Tr::tr("Mean"),
          [=](std::size_t i) {
              const MeasurementStudy& study = (*studies)[i];
              return shownQuantity(study.capability.mean, study.capability.overallSigma,
                                   study.limit.measurement.unit());
          }},
         index("Cp", &Capability::cp,
               Tr::tr("How many times the scatter from test to test fits between the limits.")),
         index("Cpk", &Capability::cpk, Tr::tr("As Cp, but to the nearer limit.")),
         index("Pp", &Capability::pp,
               Tr::tr("How many times the scatter of the whole period fits between the limits.")),
         index("Ppk", &Capability::ppk, Tr::tr("As Pp, but to the nearer limit.")),
         {Tr::tr("Limits"), [=](std::size_t i) { return (*studies)[i].limit.boundsText(); }}},
        studies->size()};
}

} // namespace

MeasurementTab::MeasurementTab(Session& session) : m_session(session)
{
    m_table->setEmptyText(tr("No measurement has limits. Set them on the Threshold page."));
    m_table->setFixedHeight(3 * m_table->verticalHeader()->defaultSectionSize() + 12);
    setLayout(makeColumn({m_table, {makeRow({{m_histogram, 2}, {m_individuals, 3}}), 1}}));
    connect(m_table, &TableView::itemChosen, this, [this](std::size_t i) {
        m_chosen = i;
        plot();
    });
    connect(m_histogram, &Plot::pointed, this, &MeasurementTab::openBar);
    connect(m_individuals, &Plot::pointed, this, &MeasurementTab::openPoint);
}

void MeasurementTab::study(const SharedUnitBoard& board,
                           const std::shared_ptr<const LineRecord>& record)
{
    m_board = board;
    m_waiting = record;
    catchUp();
}

void MeasurementTab::showEvent(QShowEvent* /*event*/)
{
    catchUp();
}

void MeasurementTab::catchUp()
{
    if (!isVisible() || !m_waiting)
        return;
    m_shown.reset();
    m_job.start(
        [board = m_board, record = std::exchange(m_waiting, {})](const Progress&) {
            return std::make_shared<const Studies>(studyMeasurements(*board, *record));
        },
        [this](std::shared_ptr<const Studies> studies) {
            m_studies = std::move(studies);
            m_chosen = m_chosen < m_studies->size() ? m_chosen : 0;
            m_table->setContent(capabilityContent(m_studies));
            m_table->setCurrentItem(m_chosen);
            plot();
        });
}

void MeasurementTab::plot()
{
    m_shown.reset();
    if (m_chosen >= m_studies->size() || (*m_studies)[m_chosen].values.size() < 2) {
        m_plotJob.drop();
        m_histogram->setContent({});
        return m_individuals->setContent({});
    }
    const std::shared_ptr<const MeasurementStudy> study(m_studies, &(*m_studies)[m_chosen]);
    m_plotJob.start(
        [study](const Progress&) {
            return std::pair(measurementHistogram(*study), individualsChart(*study));
        },
        [this, study](std::pair<PlotContent, PlotContent> plots) {
            m_shown = study;
            m_histogram->setContent(std::move(plots.first));
            m_individuals->setContent(std::move(plots.second));
            for (const auto& [chart, across] :
                 {std::pair(m_histogram, Qt::Vertical), std::pair(m_individuals, Qt::Horizontal)})
                chart->setMarks({{{across, study->limit.lower, Ink::Alarm, tr("Lower limit")},
                                  {across, study->limit.upper, Ink::Alarm, tr("Upper limit")}}});
        });
}

void MeasurementTab::openBar(QPointF at)
{
    if (!m_shown)
        return;
    const Column& edges = m_histogram->content().layers.front().line->x();
    const std::size_t bar = barOf(edges, at.x());
    const Rows within = rowsWhere(m_shown->values.size(), [&](std::size_t i) {
        return barOf(edges, m_shown->values[i]) == bar;
    });
    const double width = edges[1] - edges[0];
    if (!within.empty())
        m_session.review(
            m_shown->title() + ": " + shownQuantity(edges[bar], width, {}) + " – " +
                shownQuantity(edges[bar + 1], width, m_shown->limit.measurement.unit()),
            pick(m_shown->rows, within));
}

void MeasurementTab::openPoint(QPointF at)
{
    if (!m_shown)
        return;
    const PlotArea area = m_individuals->area();
    const QPointF clicked = area.pixelOf(at.x(), at.y());
    const std::size_t nearest =
        std::ranges::min(allRows(m_shown->values.size()), {}, [&](std::size_t i) {
            return (area.pixelOf(double(i + 1), m_shown->values[i]) - clicked).manhattanLength();
        });
    const std::size_t row = m_shown->rows[nearest];
    m_session.review(m_board->units->at(row).title(), {row});
}

} // namespace lg
