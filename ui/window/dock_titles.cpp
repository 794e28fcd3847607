#include "ui/window/dock_titles.h"

#include <QAction>
#include <QDockWidget>
#include <QMainWindow>
#include <QTabWidget>

#include <algorithm>

namespace batten::ui {
namespace {

// It leaves the mouse to its dock.
class Grip : public QWidget {
public:
    Grip() { setCursor(Qt::SizeAllCursor); }

    [[nodiscard]] QSize sizeHint() const override { return {20, 5}; }
    [[nodiscard]] QSize minimumSizeHint() const override { return sizeHint(); }
};

bool has_tab(QDockWidget& dock) {
    const auto is_open = [](const QDockWidget* other) { return !other->isHidden(); };
    return qobject_cast<QTabWidget*>(dock.widget()) != nullptr ||
           std::ranges::any_of(static_cast<QMainWindow*>(dock.parentWidget())->tabifiedDockWidgets(&dock), is_open);
}

} // namespace

void show_titles_once(std::span<QDockWidget* const> docks) {
    for (QDockWidget* dock : docks) {
        QWidget* grip = dock->titleBarWidget();
        if (const bool tabbed = !dock->isFloating() && has_tab(*dock); tabbed != (grip != nullptr)) {
            dock->setTitleBarWidget(tabbed ? new Grip : nullptr);
            delete grip;
        }
    }
}

} // namespace batten::ui
