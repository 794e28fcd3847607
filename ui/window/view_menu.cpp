#include "ui/support/text.h"
#include "ui/window/menu_builder.h"

#include <QAction>
#include <QActionGroup>
#include <QDockWidget>
#include <QDoubleSpinBox>
#include <QLabel>
#include <QSettings>

namespace batten::ui {
namespace {

void add_preference(MainWindow& window, QMenu& menu, const QString& key,
                    std::initializer_list<std::pair<QString, QVariant>> choices) {
    auto* group = new QActionGroup(&menu);
    for (const auto& [text, value] : choices) {
        QAction* action = group->addAction(
            MenuBuilder::add_harmless(menu, key + "_" + value.toString(), text, {},
                                      [&window, key, chosen = value] { window.set_preference(key, chosen); }));
        action->setCheckable(true);
        action->setChecked(QSettings().value(key, choices.begin()->second).toString() == value.toString());
    }
}

void add_stretch_field(QToolBar& tools, Canvas& canvas) {
    auto* stretch = new QDoubleSpinBox;
    stretch->setObjectName("stretch");
    stretch->setRange(1, 1000);
    stretch->setDecimals(1);
    stretch->setPrefix("×");
    stretch->setKeyboardTracking(false);
    stretch->setToolTip(Ui::tr("Stretches the view vertically; ×1 is true scale."));
    canvas.on_stretch = [stretch, &canvas] {
        const QSignalBlocker quiet(stretch);
        stretch->setValue(canvas.viewport().stretch);
    };
    canvas.on_stretch();
    QObject::connect(stretch, &QDoubleSpinBox::valueChanged, &canvas, &Canvas::set_stretch);
    tools.addWidget(new QLabel("  " + Ui::tr("Stretch") + " "));
    tools.addWidget(stretch);
}

void add_panel_actions(MainWindow& window, QMenu& menu) {
    for (QDockWidget* dock : window.docks()) {
        // These come and go with what they show.
        if (dock->objectName() == "sectionsDock" || dock->objectName() == "comparisonDock") {
            continue;
        }
        const qsizetype number = menu.actions().size() + 1;
        QAction* action =
            MenuBuilder::add_harmless(menu, dock->objectName() + "Action", dock->windowTitle(),
                                      number < 10 ? "Alt+" + QString::number(number) : QString(), [dock] {
                                          dock->show();
                                          dock->raise();
                                          dock->widget()->setFocus();
                                      });
        // One that has nothing to show is not offered.
        QObject::connect(dock->toggleViewAction(), &QAction::visibleChanged, action,
                         [action, dock] { action->setEnabled(dock->toggleViewAction()->isVisible()); });
    }
    MenuBuilder::add_harmless(menu, "canvasAction", Ui::tr("Profile"), "Alt+0",
                              [&window] { window.canvas().setFocus(); });
}

void add_reference_actions(const MenuBuilder& menus, QMenu& menu) {
    Workspace& workspace = menus.window.workspace();
    const auto lay_over = [&workspace](const Section& section) {
        section.scan.unordered ? Q_EMIT workspace.document.said(text_of(Diagnostic(Code::scan_not_ordered)))
                               : workspace.results.add_reference(section.working_profile());
    };
    menus.add(menu, "addReference", Ui::tr("Lay another profile over") + "…", "Ctrl+Shift+O",
              [&files = menus.window.files(), lay_over] { files.ask_section(lay_over); });
    menus.add(menu, "keepReference", Ui::tr("Keep this profile in sight"), "Ctrl+D",
              [&workspace, lay_over] { lay_over(workspace.section()); });
    QAction* clear =
        MenuBuilder::add_harmless(menu, "clearReferences", Ui::tr("Remove the overlaid profiles"), "Ctrl+Shift+D",
                                  [&workspace] { workspace.results.clear_references(); });
    const auto refresh = [clear, &workspace] { clear->setEnabled(!workspace.results.references().empty()); };
    QObject::connect(&workspace.results, &Results::changed, clear, refresh);
    refresh();
}

} // namespace

void add_view_menu(const MenuBuilder& menus) {
    QMenu& menu = menus.add_menu(Ui::tr("&View"));
    MainWindow& window = menus.window;
    Canvas& canvas = window.canvas();
    const auto add = [&menu](const QString& name, const QString& text, const QString& key,
                             const MenuBuilder::Run& run) {
        return MenuBuilder::add_harmless(menu, name, text, key, run);
    };
    menus.tools.addSeparator();
    menus.add_tool(add("showAll", Ui::tr("Show all"), "Ctrl+0",
                       [&view = window.workspace().view] { Q_EMIT view.fit_wanted(); }),
                   "M4 9V4h5M20 9V4h-5M4 15v5h5M20 15v5h-5", Ui::tr("All"));
    menus.add_tool(add("toNose", Ui::tr("Go to the nose"), "Ctrl+1", [&canvas] { canvas.go_to_edge(true); }),
                   "M21 5C0 6 0 18 21 19", Ui::tr("Nose"));
    menus.add_tool(
        add("toTrailingEdge", Ui::tr("Go to the trailing edge"), "Ctrl+2", [&canvas] { canvas.go_to_edge(false); }),
        "M3 7l18 6-18 4", Ui::tr("Edge"));
    add_stretch_field(menus.tools, canvas);
    add("zoomIn", Ui::tr("Zoom in"), "Ctrl++", [&canvas] { canvas.zoom(1.5); });
    add("zoomOut", Ui::tr("Zoom out"), "Ctrl+-", [&canvas] { canvas.zoom(1 / 1.5); });
    menu.addSeparator();
    add_reference_actions(menus, menu);
    menu.addSeparator();
    add_panel_actions(window, *menu.addMenu(Ui::tr("Panels")));
    add("resetLayout", Ui::tr("Reset the layout"), {}, [&window] { window.reset_layout(); });
    add_preference(window, *menu.addMenu(Ui::tr("Colours")), "dark",
                   {{Ui::tr("Light"), false}, {Ui::tr("Dark"), true}});
    add_preference(window, *menu.addMenu(Ui::tr("Language")), "language",
                   {{Ui::tr("automatic"), QString()},
                    {"English", "en"},
                    {"Deutsch", "de"},
                    {"Русский", "ru"},
                    {"Українська", "uk"}});
}

} // namespace batten::ui
