#pragma once

class QMenu;
class QWidget;

namespace lg {

/// A menu that copies or saves a picture of the chart. It deletes itself once it is closed.
QMenu* pictureMenu(QWidget* chart);

} // namespace lg
