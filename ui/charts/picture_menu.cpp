#include "ui/charts/picture_menu.h"

#include "core/data/error.h"

#include <QApplication>
#include <QClipboard>
#include <QFileDialog>
#include <QMenu>
#include <QMessageBox>

namespace lg {

QMenu* pictureMenu(QWidget* chart)
{
    auto* menu = new QMenu(chart);
    menu->setAttribute(Qt::WA_DeleteOnClose);
    menu->addAction(Tr::tr("Copy picture"), chart,
                    [chart] { QApplication::clipboard()->setPixmap(chart->grab()); });
    menu->addAction(Tr::tr("Save picture…"), chart, [chart] {
        const QPixmap picture = chart->grab();
        // The chart may be gone by the time that the dialog closes.
        QWidget* window = chart->window();
        const QString path =
            QFileDialog::getSaveFileName(window, Tr::tr("Save picture"),
                                         chart->objectName() + ".png", Tr::tr("Pictures (*.png)"));
        if (!path.isEmpty() && !picture.save(path, "PNG"))
            QMessageBox::warning(
                window, Tr::tr("Save picture"),
                Tr::tr("The picture cannot be written. Choose another place, or free some space."));
    });
    return menu;
}

} // namespace lg
