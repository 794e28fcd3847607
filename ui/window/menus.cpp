#include "core/model/edits/corner_edits.h"
#include "core/model/edits/marks.h"
#include "core/model/edits/placement.h"
#include "core/model/edits/point_edits.h"
#include "ui/dialogs/dialogs.h"
#include "ui/docks/points_model.h"
#include "ui/fin/fin.h"
#include "ui/support/field.h"
#include "ui/support/text.h"
#include "ui/window/menu_builder.h"
#include "ui/window/samples.h"
#include "ui/xfoil/polar_dialog.h"

#include <QAction>
#include <QDockWidget>
#include <QGuiApplication>
#include <QMessageBox>

namespace batten::ui {
namespace {

void add_opening_actions(const MenuBuilder& menus, QMenu& menu) {
    MainWindow& window = menus.window;
    FileActions& files = window.files();
    const auto start_with = [&files](const std::optional<Profile>& profile) {
        if (profile) {
            files.start_with(Design::of(Section::from(*profile)));
        }
    };
    menus.add(menu, "naca", Ui::tr("New NACA section") + "…", "Ctrl+N",
              [&window, start_with] { start_with(ask_naca(&window)); });
    menus.add(menu, "transition", Ui::tr("New transition curve") + "…", "Ctrl+T",
              [&window, start_with] { start_with(ask_transition(&window, window.workspace().view.theme)); });
    menus.add_tool(menus.add(menu, "open", Ui::tr("Open") + "…", "Ctrl+O", [&files] { files.ask_open(false); }),
                   "M3 19V5h6l2 3h10v11z", Ui::tr("Open"));
    menus.add(menu, "import", Ui::tr("Open with options") + "…", "Ctrl+I", [&files] { files.ask_open(true); });
    menus.enable_when(
        {menus.add(menu, "nextFile", Ui::tr("Next in the folder"), "Ctrl+PgDown", [&files] { files.page(1); }),
         menus.add(menu, "previousFile", Ui::tr("Previous in the folder"), "Ctrl+PgUp",
                   [&files] { files.page(-1); })},
        [&files] { return files.can_page(); });
    QMenu* recent = menu.addMenu(Ui::tr("Recent files"));
    recent->setObjectName("recent");
    QObject::connect(&menu, &QMenu::aboutToShow, recent, [menus, recent, &files] {
        recent->clear();
        for (const QString& path : FileActions::recent_files()) {
            menus.add(*recent, {}, QString(path).replace("&", "&&"), {}, [&files, path] { files.open(path); });
        }
        recent->setEnabled(!recent->isEmpty());
    });
    QMenu& sample_menu = *menu.addMenu(Ui::tr("Samples"));
    for (const Sample& sample : samples()) {
        menus.add(sample_menu, "sample" + QString::number(sample_menu.actions().size()), sample.title, {},
                  [&files, sample] { files.start_with(sample.make()); });
    }
}

void export_what_is_shown(QWidget* window, Workspace& workspace) {
    window->findChild<QWidget*>("finPage")->isVisible() ? export_fin(window, workspace)
                                                        : export_profile(window, workspace);
}

void add_file_menu(const MenuBuilder& menus) {
    QMenu& menu = menus.add_menu(Ui::tr("&File"));
    MainWindow& window = menus.window;
    FileActions& files = window.files();
    add_opening_actions(menus, menu);
    menu.addSeparator();
    add_fin_entries(menus, menu);
    menu.addSeparator();
    menus.add_tool(menus.add(menu, "save", Ui::tr("Save"), "Ctrl+S", [&files] { files.save(false); }),
                   "M4 4h13l3 3v13H4zM8 4v5h7V4M8 20v-6h8v6", Ui::tr("Save"));
    menus.add(menu, "saveAs", Ui::tr("Save as") + "…", "Ctrl+Shift+S", [&files] { files.save(true); });
    menus.add_tool(menus.add_dialog(menu, "export", Ui::tr("Export"), "Ctrl+E", export_what_is_shown),
                   "M12 15V3M8 7l4-4 4 4M4 13v7h16v-7", Ui::tr("Export"));
    QMenu& views = *menu.addMenu(Ui::tr("Export a view"));
    for (const auto& [name, title] : {std::pair{"canvas", Ui::tr("Profile")},
                                      {"curvature", Ui::tr("Curvature")},
                                      {"spanView", Ui::tr("Span")},
                                      {"deviation", Ui::tr("Deviation")},
                                      {"pressure", Ui::tr("Pressure")}}) {
        menus.add(views, QString(name) + "Picture", title + "…", {},
                  [&window, view = window.findChild<QWidget*>(name)] {
                      window.bring_forward(*view);
                      window.files().ask_picture(*view);
                  });
    }
    menus.add(menu, "report", Ui::tr("PDF report") + "…", "Ctrl+P", [&files] { files.ask_report(); });
    menu.addSeparator();
    MenuBuilder::add_harmless(menu, "quit", Ui::tr("Quit"), "Ctrl+Q", [&window] { window.close(); });
}

void add_history_actions(const MenuBuilder& menus, QMenu& menu) {
    MainWindow& window = menus.window;
    Document& document = window.workspace().document;
    const auto add_step = [&](const QString& name, const QString& text, void (Document::*step)()) {
        return MenuBuilder::add_harmless(menu, name, text, {}, [&window, &document, step] {
            revert_fields(window);
            (document.*step)();
        });
    };
    QAction* undo = add_step("undo", Ui::tr("Undo"), &Document::undo);
    QAction* redo = add_step("redo", Ui::tr("Redo"), &Document::redo);
    undo->setShortcut(QKeySequence("Ctrl+Z"));
    redo->setShortcuts({QKeySequence("Ctrl+Shift+Z"), QKeySequence("Ctrl+Y")});
    menus.enable_when({undo}, [&document] { return document.history().done() > 0; });
    menus.enable_when({redo}, [&document] { return document.history().done() < document.history().count(); });
    menus.tools.addSeparator();
    menus.add_tool(undo, "M8 5L4 9l4 4M4 9h11a5 5 0 010 10h-4", undo->text());
    menus.add_tool(redo, "M16 5l4 4-4 4M20 9H9a5 5 0 000 10h4", redo->text());
}

void add_edit_menu(const MenuBuilder& menus) {
    QMenu& menu = menus.add_menu(Ui::tr("&Edit"));
    Workspace& workspace = menus.window.workspace();
    Document& document = workspace.document;
    const Selection& selection = document.selection();
    add_history_actions(menus, menu);
    menu.addSeparator();
    QAction* copy = menus.add(menu, "copy", Ui::tr("Copy the points"), "Ctrl+C", [&] {
        QGuiApplication::clipboard()->setText(
            PointsModel(workspace, nullptr).copied(selection, PointsModel::x, PointsModel::y));
    });
    menus.add(menu, "paste", Ui::tr("Paste a profile") + "…", "Ctrl+V",
              [&files = menus.window.files()] { files.paste(); });
    menus.add(menu, "selectAll", Ui::tr("Select all"), "Ctrl+A", [&document] {
        const IndexRange all{0, document.section().working.size() - 1};
        document.select(indices_in({&all, 1}));
    });
    menus.enable_when({copy,
                       menus.add_edit(menu, "insert", Ui::tr("Insert points"), "Ins",
                                      [&](Section& s) { insert_after(s, selection); }),
                       menus.add(menu, "delete", Ui::tr("Delete points"), "Del",
                                 [&] {
                                     if (document.edit(Ui::tr("Delete points"),
                                                       [&](Section& s) { delete_points(s, selection); })) {
                                         document.select({});
                                     }
                                 }),
                       menus.add(menu, "setAside", Ui::tr("Set aside as outliers"), {},
                                 [&workspace] { workspace.tasks.set_selection_aside(); }),
                       menus.add_edit(menu, "anchor", Ui::tr("Anchor"), "Ctrl+L",
                                      [&](Section& s) { toggle(s.fairing.anchors, selection); }),
                       menus.add_edit(menu, "corner", Ui::tr("Corner"), "Ctrl+K",
                                      [&](Section& s) { toggle_corners(s, selection); })},
                      [&selection] { return !selection.empty(); });
    menus.enable_when({menus.add_dialog(menu, "rebuild", Ui::tr("Rebuild the stretch"), "Ctrl+R", ask_rebuild)},
                      [&selection] { return selection.size() > 1; });
    menu.addSeparator();
    menus.enable_when(
        {menus.add(menu, "takeBack", Ui::tr("Take outliers back"), {},
                   [&workspace] {
                       Selection entries;
                       for (size_t i = 0; i < workspace.section().scan.aside.size(); ++i) {
                           if (workspace.section().scan.aside[i].is_outlier()) {
                               entries.push_back(i);
                           }
                       }
                       workspace.tasks.take_back_points(entries);
                   })},
        [&document] { return std::ranges::any_of(document.section().scan.aside, &AsidePoint::is_outlier); });
    menus.enable_when(
        {menus.add_edit(menu, "acceptBaseline", Ui::tr("Accept as the baseline"), {}, accept_as_baseline),
         menus.add_edit(menu, "revert", Ui::tr("Return to the measured points"), {}, return_to_measured)},
        [&document] { return document.section().working != document.section().measured.points; });
}

void add_fairing_menu(const MenuBuilder& menus) {
    QMenu& menu = menus.add_menu(Ui::tr("F&airing"));
    Workspace& workspace = menus.window.workspace();
    menus.tools.addSeparator();
    menus.add_tool(menus.add(menu, "fair", Ui::tr("Fair"), "F5", [&workspace] { workspace.tasks.fair(); }),
                   "M3 18C6 5 15 4 21 15", Ui::tr("Fair"));
    menus.enable_when({menus.add(menu, "fairSelection", Ui::tr("Fair the selection"), "Shift+F5",
                                 [&workspace] { workspace.tasks.fair(true); })},
                      [&workspace] { return !workspace.document.selection().empty(); });
    menus.add_dialog(menu, "compare", Ui::tr("Compare methods"), "Ctrl+M", compare_methods);
    menus.add_dialog(menu, "batch", Ui::tr("Fair a folder"), "Ctrl+B", fair_folder);
    menu.addSeparator();
    MainWindow& window = menus.window;
    ViewOptions& options = workspace.view.options;
    QAction* controls = MenuBuilder::add_harmless(menu, "showControls", Ui::tr("Control points"), "F9", [&] {
        options.control_points = !options.control_points;
        workspace.document.select_control({});
        Q_EMIT workspace.playback.pause_wanted();
        workspace.playback.finish();
        Q_EMIT workspace.view.changed();
    });
    controls->setCheckable(true);
    controls->setChecked(options.control_points);
    menus.add_tool(controls, "M3 19L8 5l13 3M3 19C6 10 9 6 21 8", Ui::tr("Control points"));
    QAction* add_control = menus.add(menu, "addControl", Ui::tr("Add a control point"), {},
                                     [&window] { window.canvas().add_control(); });
    add_control->setEnabled(options.control_points);
    QObject::connect(&workspace.view, &View::changed, controls, [controls, add_control, &options] {
        controls->setChecked(options.control_points);
        add_control->setEnabled(options.control_points);
    });
    menus.enable_when({menus.add(menu, "removeControl", Ui::tr("Remove the control point"), {},
                                 [&window] { window.canvas().remove_control(); })},
                      [&workspace] { return workspace.document.selected_control().has_value(); });
}

void add_profile_menu(const MenuBuilder& menus) {
    QMenu& menu = menus.add_menu(Ui::tr("&Profile"));
    Workspace& workspace = menus.window.workspace();
    menus.add(menu, "normalise", Ui::tr("Normalise"), {}, [&workspace] {
        workspace.tasks.operate(
            Ui::tr("Normalise"),
            [](Section& section, const JobControl& control) { return normalise(section, control); },
            [&workspace] { Q_EMIT workspace.view.fit_wanted(); });
    });
    menus.add_dialog(menu, "scale", Ui::tr("Scale to a chord"), {}, ask_scale);
    menus.add_dialog(menu, "rotate", Ui::tr("Rotate"), {}, ask_rotate);
    menus.add_edit(menu, "flip", Ui::tr("Flip"), {}, [](Section& section) { flip(section); });
    menus.enable_when({menus.add(menu, "turnRound", Ui::tr("Swap nose and trailing edge"), {},
                                 [&workspace] {
                                     workspace.tasks.operate(
                                         Ui::tr("Swap nose and trailing edge"),
                                         [](Section& section, const JobControl&) { return turn_round(section); });
                                 })},
                      [&workspace] { return workspace.section().measured.is_airfoil(); });
    menus.enable_when({menus.add_edit(menu, "mirror", Ui::tr("Mirror into a symmetric section"), {},
                                      [](Section& section) { mirror_half(section); })},
                      [&workspace] { return !workspace.section().measured.is_airfoil(); });
    menu.addSeparator();
    menus.enable_when({menus.add_dialog(menu, "repanel", Ui::tr("Repanel"), {}, ask_repanel),
                       menus.add_dialog(menu, "gap", Ui::tr("Trailing-edge gap"), {}, ask_gap),
                       menus.add_dialog(menu, "thickness", Ui::tr("Thickness and camber"), {}, ask_thickness),
                       menus.add_dialog(menu, "roundEdge", Ui::tr("Round the trailing edge"), {}, ask_round_edge),
                       menus.add(menu, "mix", Ui::tr("Mix with another section") + "…", {},
                                 [&window = menus.window] {
                                     window.files().ask_section([&window](const Section& other) {
                                         ask_mix(&window, window.workspace(), other);
                                     });
                                 }),
                       menus.add_dialog(menu, "deflect", Ui::tr("Deflect"), "Ctrl+F", ask_deflection),
                       menus.add_dialog(menu, "polars", Ui::tr("Viscous polars by XFOIL"), {}, compare_polars)},
                      [&workspace] { return workspace.section().measured.is_airfoil(); });
    menu.addSeparator();
    menus.add(menu, "nominal", Ui::tr("Compare with a nominal") + "…", {},
              [&files = menus.window.files()] { files.ask_nominal(); });
    menus.enable_when({menus.add_edit(menu, "removeNominal", Ui::tr("Remove the nominal"), {},
                                      [](Section& section) { section.nominal.reset(); })},
                      [&workspace] { return workspace.section().nominal.has_value(); });
}

void add_help_menu(const MenuBuilder& menus) {
    QMenu& menu = menus.add_menu(Ui::tr("&Help"));
    MainWindow& window = menus.window;
    MenuBuilder::add_harmless(menu, "guide", Ui::tr("Guide"), "F1", [&window] { show_guide(&window); });
    MenuBuilder::add_harmless(menu, "about", Ui::tr("About Batten"), {}, [&window] {
        QMessageBox::about(
            &window, "Batten " BATTEN_VERSION,
            Ui::tr("Batten fairs wing and tail profiles within a tolerance. It is free software under the GNU "
                   "GPL, version 3. Its German, Russian and Ukrainian texts are machine-translated."));
    });
}

} // namespace

void add_menus(MainWindow& window) {
    const MenuBuilder menus(window);
    add_file_menu(menus);
    add_edit_menu(menus);
    add_fairing_menu(menus);
    add_profile_menu(menus);
    add_fin_menu(menus);
    add_view_menu(menus);
    add_help_menu(menus);
}

} // namespace batten::ui
