#include "ui/import/rival_cards.h"

#include "ui/charts/plot.h"
#include "ui/kit/settings_form.h"
#include "ui/kit/widgets.h"

#include <QGridLayout>

namespace lg {
namespace {

/// "Date order: Day first", as the form has it.
QString rivalTitle(const SettingValues& options)
{
    QStringList parts;
    for (const Setting& setting : readingOptions()) {
        const QString value = options.value(setting.key);
        if (!value.isEmpty())
            parts << setting.title + ": " +
                         (setting.type == Setting::Type::Choice || value == "none"
                              ? choiceTitle(value)
                              : value);
    }
    return parts.join(", ").replace("&", "&&");
}

} // namespace

RivalCards::RivalCards()
{
    setLayout(makeColumn({makeLabel(tr("Which of these is right?"), "heading")}));
    hide();
}

void RivalCards::setRivals(const std::vector<ImportPreview::Rival>& rivals)
{
    if (m_cards) {
        m_cards->hide();
        m_cards->deleteLater();
    }
    auto* grid = new QGridLayout;
    grid->setContentsMargins({});
    for (int i = 0; const ImportPreview::Rival& rival : rivals) {
        const QString title = rivalTitle(rival.options);
        auto* plot = new Plot(title, "rivalPlot");
        plot->setContent(rival.plot);
        QPushButton* take = makeButton(title, qPrintable(QString("rival%1").arg(i + 1)));
        const auto choose = [this, options = rival.options] { Q_EMIT chosen(options); };
        connect(take, &QPushButton::clicked, this, choose);
        connect(plot, &Plot::pointed, this, choose);
        grid->addWidget(makeCard(makeColumn({makeText(rival.headline, "muted"), {plot, 1}, take})),
                        i / 2, i % 2);
        ++i;
    }
    m_cards = makePane(grid);
    static_cast<QBoxLayout*>(layout())->addWidget(m_cards, 1);
    setVisible(!rivals.empty());
}

} // namespace lg
