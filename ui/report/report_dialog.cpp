#include "ui/report/report_dialog.h"

#include "core/data/station.h"
#include "ui/file_actions.h"
#include "ui/kit/form_dialog.h"
#include "ui/report/report.h"

#include <QDateTimeEdit>
#include <QFileInfo>

namespace lg {
namespace {

/// The data of the choice's items: these, or a Span.
constexpr int unitOnShow = -2;
constexpr int ownPeriod = -1;
constexpr int everything = int(Span::All);

/// It holds what the plant's clocks show, in UTC, so that the computer's own zone plays no part.
QDateTimeEdit* makeTimeField(const char* name)
{
    auto* field = new QDateTimeEdit;
    field->setObjectName(name);
    field->setTimeSpec(Qt::UTC);
    field->setDisplayFormat(shownDateFormat() + " HH:mm");
    field->setCalendarPopup(true);
    return field;
}

QComboBox* makeScopeChoice(const Session& session)
{
    const Board& board = *session.board();
    QComboBox* scope = makeCombo({}, "reportScope");
    scope->setMaximumWidth(QWIDGETSIZE_MAX);
    scope->addItem(Tr::tr("Summary of all data"), everything);
    if (session.boardAs<UnitBoard>() || board.dataset.dated) {
        for (const Word<Span>& span : wordsFor(Span()).first(everything))
            scope->addItem(Tr::tr("Summary: %1").arg(titleOf(span.value)), int(span.value));
        scope->addItem(Tr::tr("Summary of a period"), ownPeriod);
    }
    if (const auto row = session.currentRow())
        scope->addItem(
            Tr::tr("Record of unit %1").arg(session.boardAs<UnitBoard>()->units->at(*row).title()),
            unitOnShow);
    return scope;
}

void writeReport(Session& session, Report report, const QString& path)
{
    drawCharts(report);
    session.task().start(
        [report, path](const Progress&) {
            savePdf(report, path);
            return path;
        },
        [&session](const QString& written) {
            Q_EMIT session.informed(Tr::tr("The report is %1.").arg(written));
        });
}

} // namespace

void askForReport(Session& session, QWidget* parent)
{
    if (!session.requireIdle())
        return;
    auto* dialog = new FormDialog(parent, Tr::tr("Report"),
                                  Tr::tr("A PDF on %1.").arg(session.board()->dataset.title()),
                                  Tr::tr("Save"));
    QComboBox* scope = makeScopeChoice(session);
    QDateTimeEdit* from = makeTimeField("reportFrom");
    QDateTimeEdit* to = makeTimeField("reportTo");
    QLineEdit* file = makeField({}, "reportFile");
    file->setText(QFileInfo(session.path()).path() +
                  QDateTime::currentDateTime().toString("/'report'-yyyyMMdd-HHmmss'.pdf'"));
    dialog->addField(Tr::tr("Content"), scope);
    dialog->addField(withZone(Tr::tr("From")), from);
    dialog->addField(withZone(Tr::tr("To")), to);
    dialog->addPathField(Tr::tr("Save as"), file, [dialog, file] {
        return askWhereToSave(dialog, Tr::tr("Report"), file->text(), "PDF (*.pdf)");
    });

    const PlantTime plant = session.board()->plantTime;
    const auto followScope = [=] {
        const int chosen = scope->currentData().toInt();
        from->setEnabled(chosen == ownPeriod);
        to->setEnabled(chosen == ownPeriod);
        if (chosen == ownPeriod)
            return;
        const Stretch period = plant.periodOf(
            chosen < 0 || chosen == everything ? Span::Today : Span(chosen), secondsNow());
        for (const auto& [field, time] :
             {std::pair(from, period.from), std::pair(to, std::ceil(period.to))})
            field->setDateTime(
                QDateTime::fromSecsSinceEpoch(qint64(time) + offsetAt(time, plant.zone), Qt::UTC));
    };
    followScope();
    QObject::connect(scope, &QComboBox::currentIndexChanged, dialog, followScope);
    QObject::connect(
        dialog, &FormDialog::confirmed, dialog,
        [=, &session, board = session.board(), row = session.currentRow()] {
            const int chosen = scope->currentData().toInt();
            const Stretch period =
                chosen >= 0
                    ? plant.periodOf(Span(chosen), secondsNow())
                    : Stretch{instantOf(double(from->dateTime().toSecsSinceEpoch()), plant.zone),
                              instantOf(double(to->dateTime().toSecsSinceEpoch()), plant.zone,
                                        infinity)};
            dialog->finishWith(
                [path = session.path(), board, row, chosen, period,
                 model = session.choice().model](const Progress&) {
                    OpenWorkspace workspace(path);
                    return chosen == unitOnShow
                               ? unitReport(
                                     recordOfUnit(workspace, board->dataset,
                                                  dynamic_cast<const UnitBoard&>(*board).units->at(
                                                      row.value()),
                                                  model),
                                     board->dataset)
                               : periodReport(workspace, *board, period);
                },
                [&session, target = file->text()](Report report) {
                    writeReport(session, std::move(report), target);
                });
        });
    openDialog(dialog);
}

} // namespace lg
