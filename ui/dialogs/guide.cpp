#include "ui/dialogs/dialogs.h"
#include "ui/support/form_dialog.h"
#include "ui/support/widgets.h"

namespace batten::ui {

void show_guide(QWidget* parent) {
    FormDialog dialog(parent, Ui::tr("Guide"));
    dialog.setMinimumWidth(720);
    const std::initializer_list<std::pair<QString, QString>> steps{
        {Ui::tr("Open"), Ui::tr("Open, drop or paste a table, a drawing or a scan. Findings lists where the "
                                "curvature goes wrong; a click zooms there.")},
        {Ui::tr("Triangles"),
         Ui::tr("Any curve through the points that bends one way lies inside the location triangles, which are "
                "all enlarged by one factor: a tall one is a span that needs another point. Point at one, and Span "
                "shows it.")},
        {Ui::tr("Tolerance"), Ui::tr("No point moves farther from its measured place than this. The small graph "
                                     "shows what a wider or narrower one would reach.")},
        {Ui::tr("Anchors"), Ui::tr("Anchors do not move. Double-click a point to set one. Selected points can have "
                                   "their own tolerance and shape.")},
        {Ui::tr("Fair"),
         Ui::tr("F5 fairs the profile and plays the solver's steps. F6 pauses, F7 and F8 step back and forward.")},
        {Ui::tr("Scans"), Ui::tr("The tolerance “auto” recovers the shape from noisy points in any order. A click "
                                 "takes an outlier back.")},
        {Ui::tr("Export"), Ui::tr("Every format gets the shape that is shown. F9 shows its control points, which "
                                  "can be dragged. A project keeps the measured points and all settings.")},
        {Ui::tr("Folders"), Ui::tr("Ctrl+Page Down opens the next profile of the folder. Ctrl+D keeps this one in "
                                   "sight, with its curvature.")},
        {Ui::tr("Fin"), Ui::tr("Open a table of stations or a mesh, or make a fin of the profile. It is exported "
                               "as one solid, or as ribs.")},
        {Ui::tr("Mouse"), Ui::tr("The wheel zooms, and with Shift stretches. The right button pans. Drag a point "
                                 "to move it, or empty space to select.")},
        {Ui::tr("Keys"), Ui::tr("On the profile, Page Up and Page Down select points, and with Shift add to the "
                                "selection. Arrows nudge: Shift more, Ctrl less.")}};
    for (const auto& [title, text] : steps) {
        auto* heading = new QLabel(title);
        heading->setStyleSheet("font-weight: bold;");
        dialog.form().addRow(heading, plain_label(text));
    }
    dialog.form().setVerticalSpacing(8);
    dialog.offer_only_close();
    dialog.resize(720, dialog.layout()->totalHeightForWidth(720));
    dialog.exec();
}

} // namespace batten::ui
