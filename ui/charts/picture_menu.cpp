#include "ui/charts/picture_menu.h"

#include "core/data/error.h"
#include "core/data/files.h"

#include <QApplication>
#include <QBuffer>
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
        QBuffer bytes;
        try {
            if (!path.isEmpty() && picture.save(&bytes, "PNG"))
                saveFile(bytes.data(), path);
        } catch (const Error& error) {
            QMessageBox::warning(window, Tr::tr("Save picture"), error.message());
        }
    });
    return menu;
}

} // namespace lg
