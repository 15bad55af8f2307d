#include "ui/threshold/limits_page.h"

#include "core/workflow/units/similar_units.h"
#include "core/workflow/units/unit_view.h"
#include "ui/common/unit_plots.h"

namespace lg {
namespace {

PlotContent spreadOf(const Column& sorted, const Limit& limit)
{
    constexpr int bins = 60;
    PlotContent content{{Signal{Tr::tr("Measured"), limit.measurement.unit()}.title()},
                        {Tr::tr("Tests"), Axis::Scale::Linear, {0, infinity}}};
    if (sorted.empty())
        return content;
    // A few gross values go into the outer bars, and the limits stay in view.
    const double low =
        std::fmin(quantileOfSorted(sorted, 0.005), std::fmin(limit.lower, limit.upper));
    const double high =
        std::fmax(quantileOfSorted(sorted, 0.995), std::fmax(limit.lower, limit.upper));
    const double width = positiveOr(high - low, positiveOr(std::abs(low), 1)) / (bins - 2);
    Column counts(bins + 1);
    for (const double value : sorted)
        ++counts[std::size_t(std::clamp((value - low) / width + 1, 0.0, bins - 1.0))];
    const Column edges =
        columnOf(allRows(bins + 1), [&](std::size_t i) { return low + (double(i) - 1) * width; });
    content.layers = {{PlotLayer::Style::Bars, Ink::Faint, {}, lineOf(edges, counts)}};
    return content;
}

/// Typical tests of the product type, with the signal as the limit sees it.
PlotContent curvesFor(Workspace& workspace, const UnitBoard& board, const Limit& limit)
{
    const UnitTable& units = *board.units;
    const Rows examples =
        rowsWhere(units.size(), [&](std::size_t row) { return !units.isArchived(row); });
    if (examples.empty())
        return {};
    const auto example = std::ranges::find_if(
        examples, [&](std::size_t row) { return units.product(row) == limit.product; });
    const std::size_t like = example == examples.end() ? examples.front() : *example;
    Rows rows = typicalGoodUnits(board, like, 8);
    if (rows.empty())
        rows = {like};
    std::vector<Series> curves;
    for (const std::size_t row : rows)
        curves.push_back(viewUnit(workspace, {}, units.at(row)).curve);

    const UnitView view{.curve = curves.front()};
    const int signal = indexOf(view.curve.signals, limit.measurement.signal.name);
    if (signal < 0)
        return {};
    PlotContent content = unitPlots(view, signal).measured;
    content.shades.clear();
    content.layers.back().name = Tr::tr("Drag over the stretch to measure");
    addCurvesBehind(content, curves, limit.measurement.signal, Tr::tr("Typical good ones"));
    addLimit(content, limit, view.curve, Ink::Accent, {});
    return content;
}

} // namespace

struct LimitsPage::Study
{
    Limit limit;
    QString text;
    PlotContent curves;
    PlotContent values;
};

LimitsPage::LimitsPage(Session& session) : PageOf(session)
{
    m_table->setEmptyText(
        tr("No limit yet. A unit outside a limit fails, whatever the model says."));
    m_curve->setDrag(Plot::Drag::Select);
    m_preview->setObjectName("limitPreview");
    QPushButton* fresh = makeButton(tr("New limit"), "newLimit");
    QPushButton* apply = makeButton(tr("Apply"), "applyLimit", "primary");
    QBoxLayout* side = makeColumn(
        {{m_table, 1}, makeRow({fresh, m_remove, freeSpace}), makeCard(makeColumn({m_form}))});
    QBoxLayout* charts =
        makeColumn({{makeCard(makeColumn({{m_curve, 3}, m_preview, {m_values, 2}})), 1},
                    makeRow({{m_reason, 1}, apply})});
    setContent(makeColumn({makeSplit(side, charts, 440)}));
    setFocusProxy(m_table);

    // One study for several fields that change together.
    m_typing.setSingleShot(true);
    connect(&m_typing, &QTimer::timeout, this, &LimitsPage::study);
    connect(m_form, &LimitForm::edited, &m_typing, qOverload<>(&QTimer::start));
    connect(m_curve, &Plot::selected, m_form, &LimitForm::setStretch);
    connect(&m_job, &Job::failed, m_preview, &QLabel::setText);
    connect(m_table, &TableView::itemChosen, this, [this] {
        m_remove->setEnabled(chosen() != nullptr);
        if (chosen())
            m_form->setLimit(*chosen());
    });
    connect(m_table, &TableView::listed, this,
            [this] { m_remove->setEnabled(chosen() != nullptr); });
    connect(
        m_table, &TableView::listed, this, [this] { m_table->moveOn(); }, Qt::SingleShotConnection);
    connect(fresh, &QPushButton::clicked, this, &LimitsPage::startNew);
    connect(apply, &QPushButton::clicked, this, &LimitsPage::apply);
    connect(m_reason, &QLineEdit::returnPressed, this, &LimitsPage::apply);
    connect(m_remove, &QPushButton::clicked, this, &LimitsPage::remove);
}

void LimitsPage::refresh()
{
    const auto demands = board().judge.demands;
    const auto column = [demands](const QString& title, QString (*text)(const Limit&)) {
        return TableColumn{title,
                           [demands, text](std::size_t i) { return text(demands->limits[i]); }};
    };
    m_table->setContent({{column(tr("Name"), [](const Limit& l) { return l.name; }),
                          column(tr("Product type"),
                                 [](const Limit& l) {
                                     return l.product.isEmpty() ? tr("All products") : l.product;
                                 }),
                          column(tr("Must be"), [](const Limit& l) { return l.boundsText(); })},
                         demands->limits.size()});
    m_form->offer(board().dataset.signals, board().units->products());
}

const Limit* LimitsPage::chosen() const
{
    const std::vector<Limit>& limits = board().judge.demands->limits;
    const auto item = m_table->currentItem();
    return item && *item < limits.size() ? &limits[*item] : nullptr;
}

void LimitsPage::startNew()
{
    m_table->setCurrentItem({});
    m_remove->setEnabled(false);
    m_form->setLimit({.measurement = {{m_form->signal()}, Measure::Max}});
    m_form->findChild<QLineEdit*>()->setFocus();
}

void LimitsPage::study()
{
    if (board().units->size() == 0)
        return;
    try {
        m_job.start(
            [path = session().path(), shown = sharedBoard(),
             limit = checkedLimit(board().dataset, m_form->limit())](const Progress& progress) {
                OpenWorkspace workspace(path);
                const LimitPreview preview =
                    previewLimit(workspace, shown->dataset, limit, progress);
                return Study{limit, preview.text(limit), curvesFor(workspace, *shown, limit),
                             spreadOf(preview.values, limit)};
            },
            [this](Study found) { showStudy(std::move(found)); });
    } catch (const Error& error) {
        m_job.drop();
        m_preview->setText(error.message());
    }
}

void LimitsPage::showStudy(Study found)
{
    const Measurement& how = found.limit.measurement;
    m_preview->setText(found.text);
    m_curve->setContent(std::move(found.curves));
    m_curve->setMarks({.selection = how.measure == Measure::Value
                                        ? Stretch{how.stretch.from, how.stretch.from}
                                        : Stretch{how.stretch.from,
                                                  std::min(how.stretch.to, m_curve->view().to)}});
    m_values->setContent(std::move(found.values));
    m_values->setMarks({{{Qt::Vertical, found.limit.lower}, {Qt::Vertical, found.limit.upper}}});
}

void LimitsPage::apply()
{
    try {
        const Limit limit = checkedLimit(board().dataset, m_form->limit());
        record(tr("The limit %1 is set.").arg(limit.name), limit, setLimit);
    } catch (const Error& error) {
        Q_EMIT session().failed(error.message());
    }
}

void LimitsPage::remove()
{
    if (chosen())
        record(tr("The limit %1 is removed.").arg(chosen()->name), *chosen(), withdrawLimit);
}

void LimitsPage::record(const QString& confirmation, const Limit& limit,
                        void (*write)(Workspace&, const Dataset&, const Limit&))
{
    if (!session().requirePerson())
        return;
    if (m_reason->text().trimmed().isEmpty()) {
        m_preview->setText(tr("Say in a few words why the limit is changed, then try again."));
        return m_reason->setFocus();
    }
    Limit signedLimit = limit;
    signedLimit.reason = m_reason->text().trimmed();
    signedLimit.stamp = {session().person()};
    const Session::Change change{confirmation,
                                 [=, dataset = board().dataset](Workspace& workspace) {
                                     write(workspace, dataset, signedLimit);
                                 }};
    session().asEngineer(
        this, [this, change] { session().write(change, this, [this] { m_reason->clear(); }); });
}

} // namespace lg
