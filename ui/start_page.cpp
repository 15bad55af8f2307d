#include "ui/start_page.h"

#include "ui/kit/icons.h"
#include "ui/kit/widgets.h"

#include <QDir>
#include <QSettings>

namespace lg {

StartPage::StartPage()
{
    QLabel* logo = makeLabel();
    logo->setPixmap(iconOf(Symbol::Program).pixmap(QSize(56, 56), devicePixelRatioF()));
    QLabel* name = makeLabel("Linegauge");
    scaleFont(name, 2.4, true);
    QLabel* purpose = makeLabel(
        tr("Decide which units to pull from the line, and which machines to look at."), "muted");

    QPushButton* demo = makeButton(tr("Open the demo"), "openDemo", "primary");
    QPushButton* load = makeButton(tr("Import files…"), "importFiles");
    QPushButton* open = makeButton(tr("Open a workspace…"), "openWorkspace");
    const auto offer = [](const QString& heading, const QString& text, QPushButton* button) {
        button->setMinimumHeight(36);
        QFrame* card = makeCard(makeColumn({makeText(text, "muted"), freeSpace, button}), heading);
        card->layout()->setContentsMargins(16, 14, 16, 16);
        card->setFixedWidth(280);
        card->setMinimumHeight(170);
        return card;
    };
    QBoxLayout* content = makeColumn(
        {freeSpace, makeRow({logo, {makeColumn({name, purpose}), 1}}),
         makeRow({offer(tr("Try it"),
                        tr("Simulated vacuum tests and machines, with trained models."), demo),
                  offer(tr("Use your own data"),
                        tr("Test curves or histories from CSV, Excel, LabVIEW or a logger. You can "
                           "also drop files here."),
                        load),
                  offer(tr("Carry on"),
                        tr("A workspace is one file with data, models, labels and decisions."),
                        open)})});
    content->setSpacing(18);

    QBoxLayout* recent = makeColumn({});
    for (const QString& path : recentWorkspaces()) {
        if (recent->count() == 0)
            recent->addWidget(makeLabel(tr("Recent workspaces"), "heading"));
        const QString shown =
            fontMetrics().elidedText(QDir::toNativeSeparators(path), Qt::ElideMiddle, 800);
        QPushButton* button = makeButton(QString(shown).replace('&', "&&"), "recent");
        button->setStyleSheet("text-align: left");
        connect(button, &QPushButton::clicked, this, [this, path] { Q_EMIT openRequested(path); });
        recent->addWidget(button);
    }
    content->addLayout(recent);
    content->addStretch(2);
    setLayout(makeRow({freeSpace, content, freeSpace}));

    connect(demo, &QPushButton::clicked, this, &StartPage::demoRequested);
    connect(load, &QPushButton::clicked, this, &StartPage::importRequested);
    connect(open, &QPushButton::clicked, this, [this] { Q_EMIT openRequested({}); });
}

QStringList recentWorkspaces()
{
    return QSettings().value("recent").toStringList();
}

void rememberWorkspace(const QString& path)
{
    QStringList paths = recentWorkspaces();
    paths.removeAll(path);
    QSettings().setValue("recent", (QStringList{path} + paths).mid(0, 5));
}

} // namespace lg
