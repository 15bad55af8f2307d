#include "ui/label/cost_dialog.h"

#include "core/workflow/models/thresholding.h"
#include "ui/kit/form_dialog.h"
#include "ui/kit/number_field.h"

#include <QTimer>

namespace lg {

void askForCosts(QWidget* parent, const std::shared_ptr<const Candidate>& candidate,
                 QObject* context, const std::function<void(const Threshold&)>& chosen)
{
    auto* dialog = new FormDialog(
        parent, Tr::tr("What do mistakes cost?"),
        Tr::tr("The model now knows enough to weigh a false alarm against a missed defect. Rough "
               "figures will do: only their ratio counts."),
        Tr::tr("Use these costs"));
    const auto addCost = [dialog](const QString& title, const char* name) {
        auto* box = new NumberBox;
        box->setObjectName(name);
        box->setRange(0, 1e9);
        dialog->addField(title, box);
        // Or what is typed would go in front of the 0.
        QTimer::singleShot(0, box, [box] { box->selectAll(); });
        return box;
    };
    const NumberBox* falseAlarm = addCost(Tr::tr("A false alarm"), "askedFalseAlarm");
    const NumberBox* miss = addCost(Tr::tr("A missed defect"), "askedMiss");
    QLabel* load = makeText();
    load->setObjectName("costLoad");
    dialog->addContent(load);

    const auto isEntered = [=] { return falseAlarm->value() > 0 && miss->value() > 0; };
    const auto atCosts = [=] {
        Threshold threshold = candidate->threshold;
        threshold.costs.falseAlarm = falseAlarm->value();
        threshold.costs.miss = miss->value();
        return thresholdByChance(threshold);
    };
    const auto showLoad = [=] {
        const QString without = shownPercent(candidate->flaggedShare(candidate->threshold.value));
        load->setText(
            isEntered()
                ? Tr::tr("At these costs it flags %1 of the units; without costs, %2.")
                      .arg(shownPercent(candidate->flaggedShare(atCosts().value)), without)
                : Tr::tr("Enter both costs. Without them it flags %1 of the units.").arg(without));
    };
    for (const NumberBox* box : {falseAlarm, miss})
        QObject::connect(box, &QDoubleSpinBox::valueChanged, dialog, showLoad);
    showLoad();

    QObject::connect(dialog->addButton(Tr::tr("Not now"), "costsLater"), &QPushButton::clicked,
                     context, [=] {
                         dialog->accept();
                         chosen(candidate->threshold);
                     });
    QObject::connect(dialog, &FormDialog::confirmed, context, [=] {
        if (!isEntered())
            return;
        dialog->accept();
        chosen(atCosts());
    });
    openDialog(dialog);
}

} // namespace lg
