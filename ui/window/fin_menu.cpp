#include "core/model/fin/stations.h"
#include "ui/dialogs/dialogs.h"
#include "ui/fin/fin.h"
#include "ui/support/text.h"
#include "ui/window/menu_builder.h"

#include <QDockWidget>

namespace batten::ui {

void add_fin_entries(const MenuBuilder& menus, QMenu& menu) {
    Document& document = menus.window.workspace().document;
    menus.add(menu, "openFin", Ui::tr("Open a fin") + "…", {},
              [&files = menus.window.files()] { files.ask_fin(); });
    menus.enable_when(
        {menus.add(menu, "beginFin", Ui::tr("Make a fin of this profile"), {},
                   [&document] { document.edit_design(Ui::tr("Make a fin of this profile"), begin_fin); })},
        [&document] { return !document.is_fin() && document.section().measured.is_airfoil(); });
}

void add_fin_menu(const MenuBuilder& menus) {
    QMenu& menu = menus.add_menu(Ui::tr("Fi&n"));
    MainWindow& window = menus.window;
    Workspace& workspace = window.workspace();
    const auto add = [&workspace](const Section& section) { add_station_after(workspace, section); };
    menus.add(menu, "addStation", Ui::tr("Add a station from a file") + "…", {},
              [&window, add] { window.files().ask_section(add); });
    menus.add(menu, "addNacaStation", Ui::tr("Add a NACA station") + "…", {}, [&window, add] {
        if (const auto profile = ask_naca(&window)) {
            add(Section::from(*profile));
        }
    });
    menus.add(menu, "replaceSection", Ui::tr("Replace this station's section") + "…", {}, [&window, &workspace] {
        window.files().ask_section([&workspace](const Section& other) {
            workspace.document.edit(Ui::tr("Replace this station's section"),
                                    [&](Section& section) { section = other; });
        });
    });
    menus.add(menu, "removeStation", Ui::tr("Remove the station"), {},
              [&workspace] { remove_chosen_station(workspace); });
    MenuBuilder::add_harmless(menu, "sectionsDockAction", Ui::tr("Show the stations"), {},
                              [dock = window.findChild<QDockWidget*>("sectionsDock")] {
                                  dock->show();
                                  dock->raise();
                              });
    menus.add(menu, "openCut", Ui::tr("Open the cut as a profile"), {}, [&window, &workspace] {
        if (const FinStudy* study = workspace.results.fin.get()) {
            const double span = span_of_cut(window, study->loft.surface);
            const QString name = Ui::tr("Cut at %1").arg(length_of(span, Unit::millimetre));
            window.files().start_with(Design::of(cut_section(study->loft, span, name.toStdString())));
        }
    });
    menu.addSeparator();
    menus.add_dialog(menu, "exportFin", Ui::tr("Export the fin"), {}, export_fin);
    menus.add(menu, "finViewPicture", Ui::tr("Export a view") + "…", {}, [&window] {
        window.bring_forward(*window.findChild<QWidget*>("finPage"));
        window.files().ask_picture(*window.findChild<QWidget*>("finView"));
    });
    const auto refresh = [&menu, &workspace] { menu.menuAction()->setVisible(workspace.document.is_fin()); };
    QObject::connect(&workspace.document, &Document::changed, &menu, refresh);
    refresh();
}

} // namespace batten::ui
