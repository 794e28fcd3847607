#pragma once

#include "ui/window/main_window.h"

#include <QMenu>
#include <QToolBar>

#include <functional>

namespace batten::ui {

/// Makes the window's actions. Each takes the pending fields first, and does not run if one is refused.
class MenuBuilder {
public:
    using Run = std::function<void()>;

    explicit MenuBuilder(MainWindow& main_window);

    MainWindow& window;
    QToolBar& tools;

    [[nodiscard]] QMenu& add_menu(const QString& title) const;
    QAction* add(QMenu& menu, const QString& name, const QString& text, const QString& key, const Run& run) const;
    /// For an action that neither reads nor changes the document's values.
    static QAction* add_harmless(QMenu& menu, const QString& name, const QString& text, const QString& key,
                                 const Run& run);
    QAction* add_edit(QMenu& menu, const QString& name, const QString& text, const QString& key,
                      const std::function<void(Section&)>& change) const;
    QAction* add_dialog(QMenu& menu, const QString& name, const QString& text, const QString& key,
                        void (*dialog)(QWidget*, Workspace&)) const;
    /// Puts it on the tool bar too.
    void add_tool(QAction* action, const char* icon, const QString& label) const;
    void enable_when(std::initializer_list<QAction*> actions, const std::function<bool()>& condition) const;
};

/// Fills the menu bar and the tool bar.
void add_menus(MainWindow& window);
void add_view_menu(const MenuBuilder& menus);
/// The ways to a fin, and the menu that shows once there is one.
void add_fin_entries(const MenuBuilder& menus, QMenu& menu);
void add_fin_menu(const MenuBuilder& menus);

} // namespace batten::ui
