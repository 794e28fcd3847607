#include "ui/dialogs/dialogs.h"
#include "ui/document/edits.h"
#include "ui/support/widgets.h"
#include "ui/window/main_window.h"
#include "ui/window/samples.h"

#include <QActionGroup>
#include <QDockWidget>
#include <QDoubleSpinBox>
#include <QMenuBar>
#include <QMessageBox>
#include <QSettings>
#include <QToolBar>

#include <numeric>

namespace batten::ui {
namespace {

// It lives as long as the menu bar, whose actions call into it.
class Menus : public QObject {
public:
    explicit Menus(MainWindow& window)
        : QObject(window.menuBar()), window_(window), workspace_(window.workspace()),
          document_(workspace_.document), files_(window.files()), tools_(window.addToolBar(Ui::tr("Tools"))) {
        tools_->setObjectName("tools");
        tools_->setToolButtonStyle(Qt::ToolButtonTextBesideIcon);
        tools_->setIconSize({20, 20});
        add_file_menu(*window.menuBar()->addMenu(Ui::tr("&File")));
        add_edit_menu(*window.menuBar()->addMenu(Ui::tr("&Edit")));
        add_fairing_menu(*window.menuBar()->addMenu(Ui::tr("F&airing")));
        add_profile_menu(*window.menuBar()->addMenu(Ui::tr("&Profile")));
        add_view_menu(*window.menuBar()->addMenu(Ui::tr("&View")));
        QMenu& help = *window.menuBar()->addMenu(Ui::tr("&Help"));
        add(help, "guide", Ui::tr("Guide"), "F1", [this] { show_guide(&window_); });
        add(help, "about", Ui::tr("About Batten"), {}, [this] {
            QMessageBox::about(
                &window_, "Batten " BATTEN_VERSION,
                Ui::tr("Batten fairs wing and tail profiles within a tolerance. It is free software under the GNU "
                       "GPL, version 3. Its German, Russian and Ukrainian texts are machine-translated."));
        });
    }

private:
    QAction* add(QMenu& menu, const QString& name, const QString& text, const QString& key,
                 const std::function<void()>& run) {
        QAction* action = menu.addAction(text, this, run);
        action->setObjectName(name);
        action->setShortcut(key);
        return action;
    }

    QAction* add_edit(QMenu& menu, const QString& name, const QString& text, const QString& key,
                      const std::function<void(Project&)>& change) {
        return add(menu, name, text, key, [this, text, change] { document_.edit(text, change); });
    }

    void add_tool(QAction* action, const char* icon, const QString& label) {
        action->setIcon(workspace_.theme.icon(icon));
        action->setIconText(label);
        action->setToolTip(label + " (" + action->shortcut().toString(QKeySequence::NativeText) + ")");
        tools_->addAction(action);
    }

    void enable_when(std::initializer_list<QAction*> actions, const std::function<bool()>& condition) {
        for (QAction* action : actions) {
            action->setEnabled(condition());
            connect(&document_, &Document::selected, action,
                    [action, condition] { action->setEnabled(condition()); });
        }
    }

    void start_with(const std::optional<Profile>& profile) {
        if (profile) {
            files_.start_with(Project::from(*profile));
        }
    }

    void add_file_menu(QMenu& menu) {
        add(menu, "naca", Ui::tr("New NACA section") + "…", "Ctrl+N", [this] { start_with(ask_naca(&window_)); });
        add(menu, "transition", Ui::tr("New transition curve") + "…", "Ctrl+T",
            [this] { start_with(ask_transition(&window_, workspace_.theme)); });
        add_tool(add(menu, "open", Ui::tr("Open") + "…", "Ctrl+O", [this] { files_.ask_open(false); }),
                 "M3 19V5h6l2 3h10v11z", Ui::tr("Open"));
        add(menu, "import", Ui::tr("Import") + "…", "Ctrl+I", [this] { files_.ask_open(true); });
        QMenu* recent = menu.addMenu(Ui::tr("Recent files"));
        recent->setObjectName("recent");
        connect(&menu, &QMenu::aboutToShow, this, [this, recent] {
            recent->clear();
            for (const QString& path : FileActions::recent_files()) {
                add(*recent, {}, QString(path).replace("&", "&&"), {}, [this, path] { files_.open(path); });
            }
            recent->setEnabled(!recent->isEmpty());
        });
        QMenu& sample_menu = *menu.addMenu(Ui::tr("Samples"));
        for (const Sample& sample : samples()) {
            add(sample_menu, "sample" + QString::number(sample_menu.actions().size()), sample.title, {},
                [this, sample] { files_.start_with(sample.make()); });
        }
        menu.addSeparator();
        add_tool(add(menu, "save", Ui::tr("Save"), "Ctrl+S", [this] { files_.save(false); }),
                 "M4 4h13l3 3v13H4zM8 4v5h7V4M8 20v-6h8v6", Ui::tr("Save"));
        add(menu, "saveAs", Ui::tr("Save as") + "…", "Ctrl+Shift+S", [this] { files_.save(true); });
        add_tool(
            add(menu, "export", Ui::tr("Export") + "…", "Ctrl+E", [this] { export_profile(&window_, workspace_); }),
            "M12 15V3M8 7l4-4 4 4M4 13v7h16v-7", Ui::tr("Export"));
        QMenu& views = *menu.addMenu(Ui::tr("Export a view"));
        for (const auto& [name, title] : {std::pair{"canvas", Ui::tr("Profile")},
                                          {"curvature", Ui::tr("Curvature")},
                                          {"deviation", Ui::tr("Deviation")},
                                          {"pressure", Ui::tr("Pressure")}}) {
            add(views, QString(name) + "Picture", title + "…", {},
                [this, view = window_.findChild<QWidget*>(name)] {
                    window_.findChild<QTabWidget*>("graphTabs")->setCurrentWidget(view);
                    files_.ask_picture(*view);
                });
        }
        add(menu, "report", Ui::tr("PDF report") + "…", "Ctrl+P", [this] { files_.ask_report(); });
        menu.addSeparator();
        add(menu, "quit", Ui::tr("Quit"), "Ctrl+Q", [this] { window_.close(); });
    }

    void add_edit_menu(QMenu& menu) {
        tools_->addSeparator();
        QAction* undo = add(menu, "undo", Ui::tr("Undo"), "Ctrl+Z", [this] { document_.history().undo(); });
        QAction* redo = add(menu, "redo", Ui::tr("Redo"), {}, [this] { document_.history().redo(); });
        redo->setShortcuts({QKeySequence("Ctrl+Shift+Z"), QKeySequence("Ctrl+Y")});
        undo->setEnabled(document_.history().canUndo());
        redo->setEnabled(document_.history().canRedo());
        connect(&document_.history(), &QUndoStack::canUndoChanged, undo, &QAction::setEnabled);
        connect(&document_.history(), &QUndoStack::canRedoChanged, redo, &QAction::setEnabled);
        add_tool(undo, "M8 5L4 9l4 4M4 9h11a5 5 0 010 10h-4", undo->text());
        add_tool(redo, "M16 5l4 4-4 4M20 9H9a5 5 0 000 10h4", redo->text());
        menu.addSeparator();
        add(menu, "paste", Ui::tr("Paste a profile") + "…", "Ctrl+V", [this] { files_.paste(); });
        add(menu, "selectAll", Ui::tr("Select all"), "Ctrl+A", [this] {
            Selection all(document_.project().working.size());
            std::iota(all.begin(), all.end(), 0);
            document_.select(all);
        });
        const Selection& selection = document_.selection();
        enable_when({add_edit(menu, "insert", Ui::tr("Insert points"), "Ins",
                              [&](Project& p) { insert_after(p, selection); }),
                     add(menu, "delete", Ui::tr("Delete points"), "Del",
                         [this, &selection] {
                             if (document_.edit(Ui::tr("Delete points"),
                                                [&](Project& p) { delete_points(p, selection); })) {
                                 document_.select({});
                             }
                         }),
                     add_edit(menu, "anchor", Ui::tr("Anchor"), "Ctrl+L",
                              [&](Project& p) { toggle(p.fairing.anchors, selection); }),
                     add_edit(menu, "corner", Ui::tr("Corner"), "Ctrl+K",
                              [&](Project& p) { toggle(p.measured.corners, selection); })},
                    [&selection] { return !selection.empty(); });
        enable_when({add(menu, "rebuild", Ui::tr("Rebuild the stretch") + "…", "Ctrl+R",
                         [this] { rebuild_stretch(&window_, workspace_); })},
                    [&selection] { return selection.size() > 1; });
        menu.addSeparator();
        enable_when({add_edit(menu, "acceptBaseline", Ui::tr("Accept as the baseline"), {},
                              [](Project& p) { p.measured.points = p.working; }),
                     add_edit(menu, "revert", Ui::tr("Return to the measured points"), {},
                              [](Project& p) { p.working = p.measured.points; })},
                    [this] { return document_.project().working != document_.project().measured.points; });
    }

    void add_fairing_menu(QMenu& menu) {
        tools_->addSeparator();
        add_tool(add(menu, "fair", Ui::tr("Fair"), "F5", [this] { workspace_.fair(); }), "M3 18C6 5 15 4 21 15",
                 Ui::tr("Fair"));
        enable_when({add(menu, "fairSelection", Ui::tr("Fair the selection"), "Shift+F5",
                         [this] { workspace_.fair(true); })},
                    [this] { return !document_.selection().empty(); });
        add(menu, "compare", Ui::tr("Compare methods") + "…", "Ctrl+M",
            [this] { compare_methods(&window_, workspace_); });
        add(menu, "batch", Ui::tr("Fair a folder") + "…", "Ctrl+B", [this] { fair_folder(&window_, workspace_); });
    }

    void add_profile_menu(QMenu& menu) {
        const auto ask = [&](const QString& name, const QString& text, void (*dialog)(QWidget*, Workspace&)) {
            return add(menu, name, text + "…", {}, [this, dialog] { dialog(&window_, workspace_); });
        };
        add(menu, "normalise", Ui::tr("Normalise"), {}, [this] { normalise(workspace_); });
        ask("scale", Ui::tr("Scale to a chord"), ask_scale);
        ask("rotate", Ui::tr("Rotate"), ask_rotate);
        add_edit(menu, "flip", Ui::tr("Flip"), {}, flip);
        enable_when({add_edit(menu, "mirror", Ui::tr("Mirror into a symmetric section"), {}, mirror_half)},
                    [this] { return !document_.project().measured.is_airfoil(); });
        menu.addSeparator();
        enable_when({ask("repanel", Ui::tr("Repanel"), ask_repanel),
                     ask("gap", Ui::tr("Trailing-edge gap"), ask_gap),
                     ask("thickness", Ui::tr("Scale thickness and camber"), ask_thickness),
                     ask("polars", Ui::tr("Viscous polars by XFOIL"), compare_polars)},
                    [this] { return document_.project().measured.is_airfoil(); });
    }

    void add_preference(QMenu& menu, const QString& key,
                        std::initializer_list<std::pair<QString, QVariant>> choices) {
        auto* group = new QActionGroup(&menu);
        for (const auto& [text, value] : choices) {
            QAction* action =
                group->addAction(add(menu, key + "_" + value.toString(), text, {},
                                     [this, key, chosen = value] { window_.set_preference(key, chosen); }));
            action->setCheckable(true);
            action->setChecked(QSettings().value(key, choices.begin()->second).toString() == value.toString());
        }
    }

    void add_stretch_field() {
        Canvas& canvas = window_.canvas();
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
        connect(stretch, &QDoubleSpinBox::valueChanged, &canvas, &Canvas::set_stretch);
        tools_->addWidget(new QLabel("  " + Ui::tr("Stretch") + " "));
        tools_->addWidget(stretch);
    }

    void add_view_menu(QMenu& menu) {
        Canvas& canvas = window_.canvas();
        tools_->addSeparator();
        add_tool(add(menu, "fit", Ui::tr("Fit"), "Ctrl+0", [&canvas] { canvas.fit(); }),
                 "M4 9V4h5M20 9V4h-5M4 15v5h5M20 15v5h-5", Ui::tr("Fit"));
        add_stretch_field();
        add(menu, "zoomIn", Ui::tr("Zoom in"), "Ctrl++", [&canvas] { canvas.zoom(1.5); });
        add(menu, "zoomOut", Ui::tr("Zoom out"), "Ctrl+-", [&canvas] { canvas.zoom(1 / 1.5); });
        menu.addSeparator();
        add(menu, "reference", Ui::tr("Overlay a reference") + "…", {}, [this] { files_.ask_reference(); });
        QAction* remove = add(menu, "removeReference", Ui::tr("Remove the reference"), {}, [this] {
            workspace_.reference.reset();
            workspace_.view_changed();
        });
        connect(&menu, &QMenu::aboutToShow, this,
                [this, remove] { remove->setEnabled(workspace_.reference.has_value()); });
        menu.addSeparator();
        QMenu& panels = *menu.addMenu(Ui::tr("Panels"));
        for (const QString name :
             {"points", "section", "findings", "history", "fairing", "anchors", "contour", "layers"}) {
            auto* dock = window_.findChild<QDockWidget*>(name + "Dock");
            add(panels, dock->objectName() + "Action", dock->windowTitle(),
                "Alt+" + QString::number(panels.actions().size() + 1), [dock] {
                    dock->show();
                    dock->raise();
                    dock->widget()->setFocus();
                });
        }
        add(panels, "canvasAction", Ui::tr("Profile"), "Alt+0", [&canvas] { canvas.setFocus(); });
        add(menu, "resetLayout", Ui::tr("Reset the layout"), {}, [this] { window_.reset_layout(); });
        add_preference(*menu.addMenu(Ui::tr("Colours")), "dark",
                       {{Ui::tr("Light"), false}, {Ui::tr("Dark"), true}});
        add_preference(*menu.addMenu(Ui::tr("Language")), "language",
                       {{Ui::tr("automatic"), QString()},
                        {"English", "en"},
                        {"Deutsch", "de"},
                        {"Русский", "ru"},
                        {"Українська", "uk"}});
    }

    MainWindow& window_;
    Workspace& workspace_;
    Document& document_;
    FileActions& files_;
    QToolBar* tools_;
};

} // namespace

void add_menus(MainWindow& window) {
    new Menus(window);
}

} // namespace batten::ui
