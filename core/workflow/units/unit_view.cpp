#include "core/workflow/units/unit_view.h"

#include "core/decision/measuring.h"
#include "core/store/datasets.h"
#include "core/store/demands.h"
#include "core/store/models.h"
#include "core/store/records.h"
#include "core/store/units.h"
#include "core/workflow/models/model_loading.h"
#include "core/workflow/units/modes.h"
#include "core/workflow/units/specifying.h"

#include <QJsonArray>

namespace lg {
namespace {

/// What is wrong with the test or its limits says more than the model's reason does.
void putObjectionsFirst(UnitView& view)
{
    const Judgement& judged = view.judgement;
    const QString objections = judged.objections();
    if (objections.isEmpty())
        return;
    Reason& reason = view.reason;
    const bool modelAgrees = judged.byScore == Verdict::Fail && judged.doubts.empty();
    reason.sentence = modelAgrees ? objections + ' ' + reason.sentence : objections;

    const auto broken = std::ranges::find_if(
        judged.readings, [](const Reading& r) { return r.isOutside() || r.isLacking(); });
    const QString signal = !judged.doubts.empty() ? judged.doubts.front().signal.name
                           : broken != judged.readings.end()
                               ? broken->limit->measurement.signal.name
                               : QString();
    const int blamed = indexOf(view.curve.signals, signal);
    if (!modelAgrees)
        reason.stretches.clear();
    // A known fault may be what sets off a sensor check.
    if (!modelAgrees && !(judged.byScore == Verdict::Fail && view.explanation.fault.chance >= 0.5))
        view.explanation.fault = {};
    if (blamed >= 0)
        reason.signal = blamed;
}

void addMode(UnitView& view)
{
    const Explanation& explanation = view.explanation;
    if (!explanation.mode)
        return;
    const Modes modes = modesOf(*view.judge.model);
    if (std::ranges::count_if(modes, &Mode::isNormal) > 1)
        view.mode = modes[*explanation.mode].title(*explanation.mode);
    if (const auto other = explanation.otherMode;
        other && view.judgement.byScore != Verdict::Pass) {
        const Mode& mode = modes[*other];
        view.reason.sentence +=
            ' ' + (mode.ruling.fault.isEmpty()
                       ? Tr::tr("It runs like %1, which is rare.").arg(mode.title(*other))
                       : Tr::tr("It runs like %1, which is a fault.").arg(mode.title(*other)));
    }
}

} // namespace

Judgement judgeUnit(Workspace& workspace, const Judge& judge, const Unit& unit)
{
    return judge.judgementOf(unit, judge.score(loadCurves(workspace, {&unit, 1}).front()));
}

UnitView viewTest(const Judge& judge, const Unit& unit, const Series& stored)
{
    UnitView view{unit, judge, stored, judge.score(stored)};
    view.judgement = judge.judgementOf(unit, view.score);
    const Judgement& judged = view.judgement;

    if (judged.byScore != Verdict::Unscored) {
        auto [prepared, explanation] = judge.model->explain(stored, judged.byScore);
        view.explanation = std::move(explanation);
        view.reason = reasonFor(prepared, view.explanation, judged.byScore);
        addMode(view);
        // The model's signals come first, as its bands do; a limit may be on another.
        Signals shown = prepared.signals;
        for (const Reading& reading : judged.readings) {
            const int own = indexOf(stored.signals, reading.limit->measurement.signal.name);
            if (own >= 0 && indexOf(shown, stored.signals[own].name) < 0)
                shown.push_back(stored.signals[own]);
        }
        view.curve = stored.select(shown, unit.name);
    }
    putObjectionsFirst(view);
    for (double& time : view.curve.time)
        time -= stored.time.front();
    return view;
}

UnitView viewUnit(Workspace& workspace, const Judge& judge, const Unit& unit)
{
    UnitView view = viewTest(judge, unit, loadCurves(workspace, {&unit, 1}).front());
    view.past = pastOf(workspace, unit);
    for (OtherTest& other : view.past.others) {
        other.verdict = other.decision ? other.decision->verdict
                                       : judgeUnit(workspace, judge, other.unit).verdict;
    }
    return view;
}

} // namespace lg
