#include "ui/models/models_page.h"

#include "core/detectors/registry.h"
#include "core/workflow/models/model_loading.h"
#include "core/workflow/models/serving.h"
#include "core/workflow/models/training.h"
#include "core/workflow/plant/housekeeping.h"
#include "ui/common/name_dialog.h"
#include "ui/kit/settings_form.h"
#include "ui/models/backtest_tab.h"
#include "ui/models/compare_tab.h"
#include "ui/models/finding_view.h"
#include "ui/models/renew_dialogs.h"

#include <QHeaderView>
#include <QRegularExpression>

namespace lg {
namespace {

QString statusOf(const Board& board, const ModelInfo& model)
{
    if (board.catalog.inService(board.dataset.name, model.product()) == &model)
        return Tr::tr("● In service");
    if (model.retired)
        return Tr::tr("Retired");
    if (std::ranges::count(board.catalog.conflictsAt({board.dataset.name, model.product()}),
                           model.stamp.uuid, &Choice::model) > 0)
        return "▲ " + titleOf(ServiceRow::State::Conflict);
    return board.catalog.current(model.name) == &model ? Tr::tr("Current version")
                                                       : Tr::tr("Other version");
}

TableContent modelsContent(const SharedBoard& board)
{
    const auto column = [board](const QString& title,
                                const std::function<QString(const ModelInfo&)>& text) {
        return TableColumn{title,
                           [board, text](std::size_t i) { return text(board->catalog.models[i]); }};
    };
    TableContent content{
        {
            column(Tr::tr("Model"), &ModelInfo::title),
            column(Tr::tr("Status"), [board](const ModelInfo& m) { return statusOf(*board, m); }),
            column(Tr::tr("Detector"), [](const ModelInfo& m) { return m.detector; }),
            column(Tr::tr("Trained on"),
                   [board](const ModelInfo& m) {
                       const QString data =
                           std::ranges::find(board->datasets, m.dataset, &Dataset::name)->title();
                       return m.product().isEmpty() ? data : data + ", " + m.product();
                   }),
            column(Tr::tr("Labels"),
                   [](const ModelInfo& m) { return shownCount(m.summary["labels"].toDouble()); }),
            column(
                Tr::tr("Training took"),
                [](const ModelInfo& m) { return shownDuration(m.summary["seconds"].toDouble()); }),
            column(withZone(Tr::tr("Time")),
                   [](const ModelInfo& m) { return shownTime(m.stamp.seconds(), true); }),
            column(Tr::tr("Person"), [](const ModelInfo& m) { return m.stamp.person; }),
        },
        board->catalog.models.size(),
        [board](std::size_t i) { return fits(board->catalog.models[i], board->dataset); }};
    content.columns[6].number = [](std::size_t i) { return double(i); };
    content.columns[6].ink = [](std::size_t) { return Ink::Muted; };
    return content;
}

TableContent servicesContent(const SharedBoard& board)
{
    const auto rows = std::make_shared<const std::vector<ServiceRow>>(
        serviceTable(board->catalog, board->dataset.name, board->products()));
    const auto column = [board, rows](const QString& title, QString (*text)(const ServiceRow&)) {
        return TableColumn{title,
                           [board, rows, text](std::size_t i) { return text((*rows)[i]); },
                           {},
                           [rows](std::size_t i) {
                               return (*rows)[i].state == ServiceRow::State::Serving ? Ink::Text
                                                                                     : Ink::Warning;
                           }};
    };
    return {
        {column(Tr::tr("Product type"),
                [](const ServiceRow& r) { return r.product.isEmpty() ? QString("–") : r.product; }),
         column(Tr::tr("Station"), [](const ServiceRow& r) { return r.station; }),
         column(Tr::tr("Model"),
                [](const ServiceRow& r) { return r.model ? r.model->title() : QString(); }),
         column(Tr::tr("Status"), [](const ServiceRow& r) { return titleOf(r.state); }),
         column(Tr::tr("Chosen by"),
                [](const ServiceRow& r) {
                    return r.model ? QStringList{r.chosen.person, r.chosen.station,
                                                 shownTime(r.chosen.seconds(), true)}
                                         .filter(QRegularExpression("."))
                                         .join(", ")
                                   : QString();
                })},
        rows->size()};
}

QString detailsOf(const ModelInfo& model)
{
    const DetectorSpec spec = requireDetector(model.kind, model.detector);
    QStringList lines{
        spec.suits,
        {},
        Tr::tr("Signals: %1")
            .arg(model.summary["signals"].toVariant().toStringList().mid(0, 12).join(", "))};
    for (const Setting& setting : spec.settings) {
        if (const QString value = model.settings.value(setting.key); !value.isEmpty())
            lines << setting.title + ": " +
                         (setting.type == Setting::Type::Choice ? choiceTitle(value)
                          : setting.type == Setting::Type::Real ? shownNumber(value.toDouble(), 6)
                                                                : value);
    }
    return lines.join('\n');
}

} // namespace

ModelsPage::ModelsPage(Session& session) : Page(session)
{
    QPushButton* train = makeButton(tr("Train a model…"), "trainModel", "primary");
    m_table->horizontalHeader()->setSortIndicator(6, Qt::DescendingOrder);
    m_table->setEmptyText(tr("No model fits this dataset yet. Train one."));
    m_back->setToolTip(plainToolTip(tr("Go back to the model that was in service before.")));
    m_tabs->setObjectName("modelTabs");
    m_tabs->setAccessibleName(tr("Models"));
    m_findings->layout()->setContentsMargins(0, 8, 0, 0);
    m_tabs->addTab(m_findings, tr("What training found"));
    if (session.boardAs<UnitBoard>()) {
        m_modes = new ModesTab(session);
        m_tabs->addTab(m_modes, tr("Modes"));
    }
    m_tabs->addTab(new CompareTab(session), tr("Compare"));
    if (session.boardAs<HistoryBoard>())
        m_tabs->addTab(new BacktestTab(session), tr("Back-test"));
    m_tabs->addTab(m_services, tr("What serves where"));
    setContent(makeColumn({makeRow({train, freeSpace, m_rename, m_retire, m_look, m_serve, m_back}),
                           {m_table, 1},
                           {m_tabs, 3}}));
    setFocusProxy(m_table);

    connect(train, &QPushButton::clicked, &session, &Session::trainRequested);
    connect(m_table, &TableView::itemChosen, this, &ModelsPage::showModel);
    connect(m_table, &TableView::listed, this, &ModelsPage::showModel);
    connect(m_serve, &QPushButton::clicked, this,
            [this] { askToSwitch(this->session(), window(), *chosenModel()); });
    connect(m_back, &QPushButton::clicked, this,
            [this] { goBackOneModel(this->session(), this, chosenService()); });
    connect(m_retire, &QPushButton::clicked, this, &ModelsPage::toggleRetired);
    connect(m_rename, &QPushButton::clicked, this, [this] {
        askToRename(this->session(), window(), chosenModel()->name,
                    [old = chosenModel()->name](Workspace& workspace, const QString& name,
                                                const QString& person) {
                        renameModel(workspace, old, name, person);
                    });
    });
    connect(m_look, &QPushButton::clicked, this, [this] {
        this->session().choose({board().dataset.name, chosenModel()->key()});
        Q_EMIT this->session().pageRequested(PageId::Review);
    });
}

void ModelsPage::refresh()
{
    m_table->setContent(modelsContent(session().board()));
    m_services->setContent(servicesContent(session().board()));
    if (!conflictsIn(board().catalog, board().dataset).isEmpty() || board().judges().size() > 1)
        m_tabs->setCurrentWidget(std::exchange(m_pointedOut, true) ? m_tabs->currentWidget()
                                                                   : m_services);
    if (std::exchange(m_newest, board().revisions.models) == m_newest)
        return;
    if (const ModelInfo* shown = board().catalog.withUuid(board().judge.uuid()))
        m_table->setCurrentItem(shown - board().catalog.models.data());
}

const ModelInfo* ModelsPage::chosenModel() const
{
    const auto item = m_table->currentItem();
    return item ? &board().catalog.models[*item] : nullptr;
}

Service ModelsPage::chosenService() const
{
    return {board().dataset.name, chosenModel() ? chosenModel()->product() : QString()};
}

void ModelsPage::toggleRetired()
{
    const ModelInfo& model = *chosenModel();
    if (board().catalog.holderOf(chosenService()) == &model)
        return Q_EMIT session().failed(
            tr("%1 is in service. Put another model into service first.").arg(model.title()));
    if (!session().requirePerson())
        return;
    const Session::Change change{model.retired ? tr("It is back.")
                                               : tr("It is retired. Its records stay."),
                                 [model, person = session().person()](Workspace& workspace) {
                                     retireModel(workspace, model.key(), !model.retired, person);
                                 }};
    session().asEngineer(this, [this, change] { session().write(change); });
}

void ModelsPage::showModel()
{
    const ModelInfo* model = chosenModel();
    m_look->setEnabled(model != nullptr);
    m_rename->setEnabled(model != nullptr);
    m_retire->setEnabled(model != nullptr);
    m_retire->setText(model && model->retired ? tr("Bring back") : tr("Retire"));
    const ModelCatalog& catalog = board().catalog;
    m_back->setEnabled(predecessorAt(catalog, chosenService()) != nullptr);
    // Choosing the one in service again settles a conflict in its favour.
    m_serve->setEnabled(model && !model->retired &&
                        (catalog.holderOf(chosenService()) != model ||
                         !catalog.conflictsAt(chosenService()).empty()));
    if (!model || std::exchange(m_described, {model->stamp.uuid, model->notes}) == m_described)
        return;
    session().read(
        m_findingsJob,
        [info = *model](Workspace& workspace, const Progress&) {
            const auto loaded = loadModel(workspace, info);
            Findings findings = loaded->findings();
            if (findings.size() < 3)
                findings.push_back({Tr::tr("Settings"), detailsOf(info)});
            return std::pair(loaded, findings);
        },
        [this](const std::pair<std::shared_ptr<const Model>, Findings>& found) {
            showFindings(found.second);
            if (m_modes)
                m_modes->setModel(found.first);
        });
}

void ModelsPage::showFindings(const Findings& findings)
{
    qDeleteAll(m_findings->findChildren<QWidget*>(Qt::FindDirectChildrenOnly));
    for (const Finding& finding : findings) {
        const bool onlyText =
            finding.curves.empty() && finding.matrix.empty() && finding.table.rows.empty();
        static_cast<QBoxLayout*>(m_findings->layout())
            ->addWidget(makeFindingView(finding), onlyText ? 3 : 5);
    }
}

} // namespace lg
