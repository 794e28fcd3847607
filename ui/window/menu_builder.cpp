#include "ui/window/menu_builder.h"

#include "ui/support/field.h"
#include "ui/support/text.h"

#include <QAction>
#include <QMenuBar>

namespace batten::ui {

MenuBuilder::MenuBuilder(MainWindow& main_window)
    : window(main_window), tools(*main_window.addToolBar(Ui::tr("Tools"))) {
    tools.setObjectName("tools");
    tools.setToolButtonStyle(Qt::ToolButtonTextBesideIcon);
    tools.setIconSize({20, 20});
}

QMenu& MenuBuilder::add_menu(const QString& title) const {
    return *window.menuBar()->addMenu(title);
}

QAction* MenuBuilder::add_harmless(QMenu& menu, const QString& name, const QString& text, const QString& key,
                                   const Run& run) {
    QAction* action = menu.addAction(text, &menu, run);
    action->setObjectName(name);
    action->setShortcut(key);
    return action;
}

QAction* MenuBuilder::add(QMenu& menu, const QString& name, const QString& text, const QString& key,
                          const Run& run) const {
    return add_harmless(menu, name, text, key, [&top = window, run] {
        if (commit_fields(top)) {
            run();
        }
    });
}

QAction* MenuBuilder::add_edit(QMenu& menu, const QString& name, const QString& text, const QString& key,
                               const std::function<void(Section&)>& change) const {
    return add(menu, name, text, key,
               [&document = window.workspace().document, text, change] { document.edit(text, change); });
}

QAction* MenuBuilder::add_dialog(QMenu& menu, const QString& name, const QString& text, const QString& key,
                                 void (*dialog)(QWidget*, Workspace&)) const {
    return add(menu, name, text + "…", key, [&top = window, dialog] { dialog(&top, top.workspace()); });
}

void MenuBuilder::add_tool(QAction* action, const char* icon, const QString& label) const {
    action->setIcon(window.workspace().view.theme.icon(icon));
    action->setIconText(label);
    action->setToolTip(label + " (" + action->shortcut().toString(QKeySequence::NativeText) + ")");
    tools.addAction(action);
}

void MenuBuilder::enable_when(std::initializer_list<QAction*> actions,
                              const std::function<bool()>& condition) const {
    for (QAction* action : actions) {
        action->setEnabled(condition());
        QObject::connect(&window.workspace().document, &Document::selected, action,
                         [action, condition] { action->setEnabled(condition()); });
    }
}

} // namespace batten::ui
