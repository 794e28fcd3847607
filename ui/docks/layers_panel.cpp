#include "ui/docks/docks.h"
#include "ui/docks/panel.h"

namespace batten::ui {
namespace {

// A choice among a few numbers of the view. An empty value is the automatic one.
template <typename Value>
QComboBox* add_steps(Panel& panel, View& view, const QString& label, const QString& name,
                     Value ViewOptions::*option, const std::vector<std::pair<QString, Value>>& steps) {
    QStringList items;
    std::ranges::transform(steps, std::back_inserter(items), &std::pair<QString, Value>::first);
    return panel.add_choice(
        label, name, items,
        [=, &view] {
            return static_cast<int>(
                std::ranges::find(steps, view.options.*option, &std::pair<QString, Value>::second) - steps.begin());
        },
        [=, &view](int index) {
            view.options.*option = steps.at(static_cast<size_t>(index)).second;
            Q_EMIT view.changed();
        });
}

} // namespace

QWidget* layers_panel(Workspace& workspace) {
    auto* panel = new Panel(workspace);
    View& view = workspace.view;
    panel->add_view_check(Ui::tr("Location triangles"), "locationTriangles", &ViewOptions::location_triangles);
    panel->add_view_check(Ui::tr("Control points"), "controlsLayer", &ViewOptions::control_points);
    panel->add_view_check(Ui::tr("Tangent triangles"), "tangentTriangles", &ViewOptions::tangent_triangles);
    panel->add_view_check(Ui::tr("Monotone areas"), "monotoneAreas", &ViewOptions::monotone_areas);
    panel->add_view_check(Ui::tr("Monotone sections"), "monotoneSections", &ViewOptions::monotone_sections);
    panel->add_view_check(Ui::tr("Inflection marks"), "inflectionsLayer", &ViewOptions::inflections);
    panel->add_view_check(Ui::tr("Measured points"), "measuredLayer", &ViewOptions::measured);
    panel->add_view_check(Ui::tr("Tolerance band"), "bandLayer", &ViewOptions::band);
    panel->add_view_check(Ui::tr("Live preview"), "previewLayer", &ViewOptions::preview);
    panel->add_view_check(Ui::tr("Whiskers for the moves"), "whiskersLayer", &ViewOptions::whiskers);
    panel->show_when(add_steps<std::optional<double>>(*panel, view, Ui::tr("Magnify"), "magnification",
                                                      &ViewOptions::magnification,
                                                      {{Ui::tr("automatic"), {}},
                                                       {"×3", 3},
                                                       {"×10", 10},
                                                       {"×30", 30},
                                                       {"×100", 100},
                                                       {"×300", 300},
                                                       {"×1000", 1000}}),
                     [&view] { return view.options.whiskers; });
    panel->add_view_check(Ui::tr("Curvature comb"), "combLayer", &ViewOptions::comb);
    for (QWidget* control : std::initializer_list<QWidget*>{
             add_steps<double>(*panel, view, Ui::tr("Scale"), "combScale", &ViewOptions::comb_scale,
                               {{"×0.25", 0.25}, {"×0.5", 0.5}, {"×1", 1}, {"×2", 2}, {"×4", 4}}),
             add_steps<size_t>(*panel, view, Ui::tr("Teeth per span"), "combDensity", &ViewOptions::comb_density,
                               {{"1", 1}, {"2", 2}, {"3", 3}, {"5", 5}, {"10", 10}}),
             panel->add_view_check(Ui::tr("Envelope"), "combEnvelope", &ViewOptions::comb_envelope)}) {
        panel->show_when(control, [&view] { return view.options.comb; });
    }
    panel->add_heading(Ui::tr("Graphs"));
    panel->add_view_check(Ui::tr("Logarithmic curvature axis"), "logCurvature", &ViewOptions::log_curvature);
    panel->show_when(
        panel->add_view_check(Ui::tr("Both sides against x / chord"), "overlaySides", &ViewOptions::overlay_sides),
        [&workspace] { return workspace.section().measured.is_airfoil(); });
    return panel;
}

} // namespace batten::ui
