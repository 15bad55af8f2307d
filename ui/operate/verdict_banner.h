#pragma once

#include "core/data/records.h"

#include <QWidget>

namespace lg {

/// A name and a state that can be told apart from two metres, and without colour: each state has a
/// sign, an edge and a ground of its own.
class VerdictBanner : public QWidget
{
    Q_OBJECT

public:
    /// The first four are those of Verdict.
    enum class State { Unscored, Pass, Check, Fail, NotFound, Idle };

    VerdictBanner();

    void setState(State state, const QString& title, const QString& detail, const QString& words);

protected:
    void paintEvent(QPaintEvent* event) override;

private:
    void paintGround(QPainter& painter) const;
    void paintSign(QPainter& painter, const QRectF& box) const;

    State m_state = State::Idle;
    QString m_title;
    QString m_detail;
    QString m_words;
};

} // namespace lg
