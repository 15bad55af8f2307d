#pragma once

#include "core/workflow/units/modes.h"
#include "ui/charts/plot.h"
#include "ui/kit/table_view.h"
#include "ui/kit/widgets.h"
#include "ui/session.h"

namespace lg {

/// The kinds of normal that a model has found. An engineer names or merges them, or calls one a
/// fault.
class ModesTab : public QWidget
{
    Q_OBJECT

public:
    explicit ModesTab(Session& session);

    void setModel(const std::shared_ptr<const Model>& model);

private:
    void showMode();
    void plotModes();
    void apply();
    void retrain();

    Session& m_session;
    std::shared_ptr<const Model> m_model;
    std::shared_ptr<const Modes> m_modes = std::make_shared<Modes>();
    TableView* m_table = new TableView(tr("Modes"), "modes");
    QLineEdit* m_name = makeField(tr("Such as a recipe, load or direction"), "modeName");
    QComboBox* m_merge = makeCombo(tr("Merge with"), "modeMerge");
    QComboBox* m_fault = makeCombo(tr("It is the fault"), "modeFault");
    QWidget* m_form = new QWidget;
    QComboBox* m_signal = makeCombo(tr("Signal"), "modeSignal");
    Plot* m_plot = new Plot(tr("A typical curve of each mode"), "modeCurves");
    QWidget* m_pending = new QWidget;
};

} // namespace lg
