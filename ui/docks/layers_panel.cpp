#include "ui/docks/panel.h"

namespace batten::ui {

QWidget* layers_panel(Workspace& workspace) {
    auto* panel = new Panel(workspace);
    panel->add_view_check(Ui::tr("Measured points"), "measuredLayer", &ViewOptions::measured);
    panel->add_view_check(Ui::tr("Tolerance band"), "bandLayer", &ViewOptions::band);
    panel->add_view_check(Ui::tr("Curvature comb"), "combLayer", &ViewOptions::comb);
    panel->add_view_check(Ui::tr("Inflection marks"), "inflectionsLayer", &ViewOptions::inflections);
    panel->add_view_check(Ui::tr("Chord triangles"), "chordTriangles", &ViewOptions::chord_triangles);
    panel->add_view_check(Ui::tr("Tangent triangles"), "tangentTriangles", &ViewOptions::tangent_triangles);
    panel->add_view_check(Ui::tr("Monotone areas"), "monotoneAreas", &ViewOptions::monotone_areas);
    panel->add_view_check(Ui::tr("Live preview"), "previewLayer", &ViewOptions::preview);
    panel->add_view_check(Ui::tr("Logarithmic curvature axis"), "logCurvature", &ViewOptions::log_curvature);
    QComboBox* magnify = combo({"×1", "×3", "×10", "×30", "×100", "×300"}, "magnification");
    magnify->setCurrentText("×" + QString::number(workspace.view.magnification));
    magnify->setToolTip(Ui::tr("Magnifies deviations, the band and the heights of triangles."));
    panel->form().addRow(Ui::tr("Magnify"), magnify);
    QObject::connect(magnify, &QComboBox::currentTextChanged, panel, [&workspace](const QString& text) {
        workspace.view.magnification = text.mid(1).toDouble();
        workspace.view_changed();
    });
    return panel;
}

} // namespace batten::ui
