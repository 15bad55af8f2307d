#include "ui/workspace/plant_time_dialog.h"

#include "core/workflow/plant/housekeeping.h"
#include "ui/kit/form_dialog.h"

#include <QCompleter>
#include <QTimeEdit>

namespace lg {
namespace {

void showPlantTimeDialog(Session& session, QWidget* parent)
{
    const PlantTime present = session.board()->plantTime;
    auto* dialog =
        new FormDialog(parent, Tr::tr("Time zone and shifts"),
                       Tr::tr("For the whole plant, at every station. A shift lasts until the next "
                              "begins; one with no name is left out."),
                       Tr::tr("Apply"));
    QComboBox* zone = makeCombo({}, "plantZone");
    for (const QByteArray& id : QTimeZone::availableTimeZoneIds())
        zone->addItem(id);
    zone->setEditable(true);
    zone->setInsertPolicy(QComboBox::NoInsert);
    zone->completer()->setFilterMode(Qt::MatchContains);
    zone->completer()->setCompletionMode(QCompleter::PopupCompletion);
    zone->setCurrentText(present.zone.id());
    dialog->addField(Tr::tr("Time zone"), zone);

    std::vector<PlantTime::Shift> shifts = present.shifts;
    shifts.resize(std::max<std::size_t>(shifts.size() + 1, 4));
    std::vector<std::pair<QLineEdit*, QTimeEdit*>> fields;
    for (const PlantTime::Shift& shift : shifts) {
        QLineEdit* name =
            makeField(Tr::tr("Name"), qPrintable(QString("shiftName%1").arg(fields.size() + 1)));
        name->setText(shift.name);
        auto* start = new QTimeEdit(QTime(0, 0).addSecs(shift.start));
        start->setDisplayFormat("HH:mm");
        fields.emplace_back(name, start);
        dialog->addField(
            Tr::tr("Shift"),
            makePane(makeRow({{name, 1}, makeCaption(Tr::tr("Start"), start), start})));
    }
    QObject::connect(dialog, &FormDialog::confirmed, dialog, [=, &session] {
        PlantTime wanted{.shifts = {}};
        for (const auto& [name, start] : fields) {
            if (!name->text().trimmed().isEmpty())
                wanted.shifts.push_back(
                    {name->text().trimmed(), start->time().msecsSinceStartOfDay() / 1000});
        }
        dialog->finishWith(
            [path = session.path(), id = zone->currentText(), wanted,
             person = session.person()](const Progress&) {
                return setPlantTime(OpenWorkspace(path), id, wanted.shiftsText(), person);
            },
            [&session](const PlantTime&) {
                Q_EMIT session.informed(Tr::tr("The settings are recorded."));
                session.reload();
            });
    });
    openDialog(dialog);
}

} // namespace

void askForPlantTime(Session& session, QWidget* parent)
{
    if (session.requirePerson())
        session.asEngineer(parent, [&session, parent] { showPlantTimeDialog(session, parent); });
}

} // namespace lg
