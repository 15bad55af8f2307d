#include "ui/review/health_card.h"

#include "core/workflow/histories/health.h"
#include "core/workflow/models/renewing.h"
#include "ui/models/renew_dialogs.h"

namespace lg {
namespace {

PlotContent healthPlot(const Health& health, bool dated)
{
    const HealthTrend& trend = health.trend;
    PlotContent content{
        .x = timeAxis(dated),
        .y = {health.measure.title()},
        .layers = {{PlotLayer::Style::Dots, Ink::Muted, {}, lineOf(trend.time, trend.values)}},
        .keepInView = {0, trend.limit},
        .ceiling = std::max(3 * std::abs(trend.limit), 1.5 * std::abs(trend.level))};
    content.x.title.clear();
    if (trend.leapt)
        return content;
    content.layers.push_back(
        {PlotLayer::Style::Line,
         trend.clear ? Ink::Warning : Ink::Accent,
         {},
         lineOf({trend.fitted.from, trend.fitted.to},
                {trend.level - trend.slope * trend.fitted.length(), trend.level})});
    return content;
}

} // namespace

HealthCard::HealthCard(Session& session)
{
    m_text->setObjectName("health");
    m_plot->setMinimumHeight(7 * fontMetrics().height());
    m_extend->hide();
    setLayout(
        makeColumn({makeCard(makeColumn({m_text, {m_plot, 1}, m_extend}), tr("Health trend"))}));
    connect(m_plot, &Plot::pointed, this, [this](QPointF at) {
        const Column& time = m_plot->content().layers.front().line->x();
        const double middle =
            std::ranges::min(time, {}, [at](double t) { return std::abs(t - at.x()); });
        Q_EMIT pointed({middle - typicalStep(time) / 2, middle + typicalStep(time) / 2});
    });
    connect(m_extend, &QPushButton::clicked, this,
            [this, &session] { askToExtend(session, window(), m_season); });
}

void HealthCard::setBoard(const SharedHistoryBoard& board)
{
    setVisible(board->judge.model != nullptr);
    if (!board->judge.model)
        return m_job.drop();
    m_job.start(
        [board](const Progress&) { return std::pair(healthOf(*board), newSeason(*board)); },
        [this, dated = board->dataset.dated](const std::pair<Health, std::vector<Stretch>>& found) {
            const auto& [health, season] = found;
            m_text->setText(health.text(dated));
            m_plot->setVisible(!std::isnan(health.trend.slope));
            if (!std::isnan(health.trend.slope))
                m_plot->setContent(healthPlot(health, dated));
            m_plot->setMarks({{{Qt::Horizontal, health.trend.limit, Ink::Alarm, tr("Limit")}}});
            m_season = season;
            m_extend->setVisible(!season.empty());
        });
}

} // namespace lg
