#include "ui/models/renew_dialogs.h"

#include "core/workflow/models/renewing.h"
#include "core/workflow/models/serving.h"
#include "ui/charts/plot.h"
#include "ui/common/kind_words.h"
#include "ui/kit/form_dialog.h"
#include "ui/kit/table_view.h"
#include "ui/models/finding_view.h"

#include <QSpinBox>

namespace lg {
namespace {

struct Succession
{
    Sheet figures;
    QString warning;
    SharedBoard before;
    SharedBoard after;
};

Plot* recentScorePlot(const Board& board)
{
    const QString title = board.judge.model->info().title();
    const Column scores = recentScores(board);
    const double threshold = board.judge.threshold.value;
    auto* plot = new Plot(title, "recentScores");
    plot->setContent(
        {.x = {kindWords(board.dataset.kind).latest},
         .y = {Tr::tr("Score of %1").arg(title), scaleForScores(sortedPresent(scores))},
         .layers = {{PlotLayer::Style::Dots,
                     Ink::Muted,
                     {},
                     lineOf(columnOf(allRows(scores.size()), [](std::size_t i) { return i + 1; }),
                            scores)}},
         .keepInView = {threshold}});
    plot->setMarks({{{Qt::Horizontal, threshold, Ink::Accent, Tr::tr("Threshold")}}});
    plot->setMinimumHeight(190);
    return plot;
}

void serve(Session& session, const ModelInfo& model)
{
    if (!session.requirePerson())
        return;
    const QString dataset = session.board()->dataset.name;
    session.write(
        {Tr::tr("%1 is in service for %2.").arg(model.title(), session.board()->dataset.title()),
         [=, person = session.person()](Workspace& workspace) {
             putIntoService(workspace, model, dataset, person);
         }},
        &session, [&session, dataset] { session.choose({dataset}); });
}

void showSuccession(Session& session, QWidget* parent, const Succession& models)
{
    const ModelInfo successor = models.after->judge.model->info();
    auto* dialog =
        new FormDialog(parent, Tr::tr("Switch to %1?").arg(successor.title()),
                       Tr::tr("Both models on the same data and labels. After a switch, "
                              "\"Go back\" on the Models page restores the old one."),
                       models.warning.isEmpty() ? Tr::tr("Put into service")
                                                : Tr::tr("Put into service all the same"));
    QLabel* warning = makeText({}, "error");
    warning->setObjectName("worse");
    dialog->addContent(warning);
    showText(warning, models.warning);
    dialog->setCancelText(Tr::tr("Keep the old one"));
    auto* table = new TableView(dialog->windowTitle(), "sideBySide");
    table->setContent(tableOf(models.figures));
    table->setFixedHeight(
        (table->fontMetrics().height() + 10) * int(models.figures.rows.size() + 1) + 8);
    dialog->addContent(table);
    dialog->addContent(makeCard(makeRow({{recentScorePlot(*models.before), 1},
                                         {recentScorePlot(*models.after), 1}})),
                       1);
    dialog->setMinimumWidth(820);
    QObject::connect(dialog, &FormDialog::confirmed, dialog, [=, &session] {
        dialog->accept();
        serve(session, successor);
    });
    openDialog(dialog);
}

/// Opens the dialog with any warning of wear, and renews the model on show once it is confirmed.
void openRenewal(FormDialog* dialog, Session& session, QWidget* parent,
                 const std::function<Renewal()>& chosen)
{
    const SharedBoard board = session.board();
    QLabel* wear = makeText({}, "notice");
    wear->setObjectName("wear");
    dialog->addContent(wear);
    wear->hide();
    const auto check = std::make_shared<Job>();
    session.read(
        *check,
        [board](Workspace& workspace, const Progress& progress) {
            return wearWarning(workspace, *board, progress);
        },
        [wear](const QString& text) { showText(wear, text); });
    // The job lives as long as this connection, which ends with the label that it fills.
    QObject::connect(dialog, &QDialog::finished, wear, [check] { check->drop(); });

    QObject::connect(dialog, &FormDialog::confirmed, dialog, [=, &session] {
        Renewal renewal = chosen();
        renewal.person = session.person();
        dialog->finishWith(
            [path = session.path(), board, renewal](const Progress& progress) {
                OpenWorkspace workspace(path);
                return renewModel(workspace, *board, renewal, progress);
            },
            [&session, parent](const ModelInfo& model) { askToSwitch(session, parent, model); });
    });
    openDialog(dialog);
}

} // namespace

void askToRetrain(Session& session, QWidget* parent)
{
    if (!session.requirePerson())
        return;
    session.asEngineer(parent, [&session, parent] {
        const SharedBoard board = session.board();
        if (!board->judge.model)
            return Q_EMIT session.trainRequested();
        auto* dialog =
            new FormDialog(parent, Tr::tr("Retrain on recent good data"),
                           Tr::tr("The new version learns that the recent data is normal, except "
                                  "for what people have rejected. Make sure that the process is "
                                  "healthy. The old version stays in service until you switch."),
                           Tr::tr("Retrain"));
        auto* recent = new QSpinBox;
        recent->setObjectName("recent");
        recent->setRange(10, 100'000'000);
        recent->setGroupSeparatorShown(true);
        recent->setValue(int(usualRecent(*board)));
        dialog->addField(kindWords(board->dataset.kind).latest, recent);
        openRenewal(dialog, session, parent,
                    [recent] { return Renewal{std::size_t(recent->value())}; });
    });
}

void askToExtend(Session& session, QWidget* parent, const std::vector<Stretch>& season)
{
    if (season.empty() || !session.requirePerson())
        return;
    session.asEngineer(parent, [&session, parent,
                                whole = Stretch{season.front().from, season.back().to}] {
        const bool dated = session.board()->dataset.dated;
        auto* dialog = new FormDialog(
            parent, Tr::tr("Learn the new conditions"),
            Tr::tr("From %1 to %2 the machine ran in ways that training has not seen. If it was "
                   "healthy, a new version can learn that time too, and then sees smaller faults "
                   "in it. Alarms stay out unless they are labelled good.")
                .arg(shownTime(whole.from, dated), shownTime(whole.to, dated)),
            Tr::tr("It was healthy"));
        openRenewal(dialog, session, parent, [] { return Renewal{.extend = true}; });
    });
}

void askToSwitch(Session& session, QWidget* parent, const ModelInfo& model)
{
    if (!session.requireIdle())
        return;
    session.asEngineer(parent, [&session, parent, model] {
        const SharedBoard board = session.board();
        const ModelInfo* serving = board->catalog.inService(board->dataset.name, model.product());
        if (!serving || serving->stamp.uuid == model.stamp.uuid)
            return serve(session, model);
        session.read(
            session.task(),
            [board, old = serving->key(), model](Workspace& workspace, const Progress& progress) {
                SharedBoard before =
                    loadBoard(workspace, {board->dataset.name, old}, *board, progress);
                SharedBoard after =
                    loadBoard(workspace, {board->dataset.name, model.key()}, *before, progress);
                return Succession{sideBySide(*before, *after), worseningOf(*before, *after),
                                  std::move(before), std::move(after)};
            },
            [&session, parent](const Succession& models) {
                showSuccession(session, parent, models);
            });
    });
}

void goBackOneModel(Session& session, QWidget* parent, const Service& service)
{
    const ModelInfo* earlier = predecessorAt(session.board()->catalog, service);
    if (!earlier || !session.requirePerson())
        return;
    const Session::Change change{
        Tr::tr("%1 is in service for %2.").arg(earlier->title(), session.board()->dataset.title()),
        [service, person = session.person()](Workspace& workspace) {
            goBack(workspace, service.first, service.second, person);
        }};
    session.asEngineer(parent, [&session, change, service] {
        session.write(change, &session, [&session, service] { session.choose({service.first}); });
    });
}

void offerTrained(Session& session, QWidget* parent, const ModelInfo& model)
{

    const ModelInfo* serving = session.board()->catalog.inService(model.dataset, model.product());
    if (serving && serving->stamp.uuid != model.stamp.uuid)
        askToSwitch(session, parent, model);
    else
        session.choose({model.dataset});
}

} // namespace lg
