#include "ui/report/report_dialog.h"

#include "core/data/station.h"
#include "ui/file_actions.h"
#include "ui/kit/form_dialog.h"
#include "ui/report/report.h"

#include <QDateTimeEdit>
#include <QFileInfo>

namespace lg {
namespace {

/// The data of the choice's items: these, or a number of hours back.
constexpr int unitOnShow = -2;
constexpr int ownPeriod = -1;
constexpr int everything = 0;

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
        scope->addItem(Tr::tr("Summary of the last shift (8 h)"), 8);
        scope->addItem(Tr::tr("Summary of the last 24 h"), 24);
        scope->addItem(Tr::tr("Summary of the last 7 days"), 7 * 24);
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
    dialog->addField(Tr::tr("From (UTC)"), from);
    dialog->addField(Tr::tr("To (UTC)"), to);
    dialog->addPathField(Tr::tr("Save as"), file, [dialog, file] {
        return askWhereToSave(dialog, Tr::tr("Report"), file->text(), "PDF (*.pdf)");
    });

    const auto followScope = [=] {
        const int hours = scope->currentData().toInt();
        from->setEnabled(hours == ownPeriod);
        to->setEnabled(hours == ownPeriod);
        if (hours == ownPeriod)
            return;
        // Up to the next full minute, which is all that the field shows.
        to->setDateTime(
            QDateTime::fromSecsSinceEpoch(60 * qint64(std::ceil(secondsNow() / 60)), Qt::UTC));
        from->setDateTime(to->dateTime().addSecs(-3600 * (hours > 0 ? hours : 24)));
    };
    followScope();
    QObject::connect(scope, &QComboBox::currentIndexChanged, dialog, followScope);
    QObject::connect(
        dialog, &FormDialog::confirmed, dialog,
        [=, &session, board = session.board(), row = session.currentRow()] {
            const int chosen = scope->currentData().toInt();
            const Stretch period = chosen == everything
                                       ? Stretch()
                                       : Stretch{double(from->dateTime().toSecsSinceEpoch()),
                                                 double(to->dateTime().toSecsSinceEpoch())};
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
