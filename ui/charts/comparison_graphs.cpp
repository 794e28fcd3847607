#include "ui/charts/comparison_graphs.h"

#include "ui/charts/graphs.h"
#include "ui/support/text.h"

namespace batten::ui {
namespace {

void lay_along_chord(const Exhibit& exhibit, PlotData& graph) {
    graph.x_title = Ui::tr("x / chord");
    graph.x_title += exhibit.scene.shown.is_airfoil() ? " · " + Ui::tr("the lower side is dashed") : "";
    graph.x_range = range_in_sight(exhibit.in_sight, exhibit.baseline().chordwise);
    graph.places = paired(exhibit.baseline().chordwise, std::vector<double>(exhibit.scene.size()));
}

void add_curvature_of(PlotData& graph, const Profile& profile, const Frame& chord, const QString& name,
                      const QColor& colour) {
    const std::vector<double> curvatures = convex_curvatures(profile);
    const size_t nose = profile.is_airfoil() ? nose_index(profile.points) : profile.points.size();
    Series upper{name, colour};
    Series lower{{}, colour, {}, Qt::DashLine};
    for (size_t i = 1; i + 1 < curvatures.size(); ++i) {
        (i <= nose ? upper : lower).points.push_back({chord.to_local(profile.points[i]).x, curvatures[i]});
    }
    graph.series.push_back(std::move(upper));
    graph.series.push_back(std::move(lower));
}

} // namespace

PlotData comparison_deviation_graph(const Exhibit& exhibit) {
    const Comparison& comparison = *exhibit.comparison;
    const bool two_sides = exhibit.scene.shown.is_airfoil();
    PlotData graph{
        .y_title = exhibit.scene.titled(Ui::tr("From the nominal")),
        .series = {{two_sides ? Ui::tr("Upper side") : QString(), exhibit.theme.faired, {}, Qt::SolidLine, true},
                   {Ui::tr("Lower side"), exhibit.theme.rising, {}, Qt::DashLine, true}},
        .band = comparison.band,
        .band_name = Ui::tr("Band")};
    lay_along_chord(exhibit, graph);
    for (const PointDeviation& at : comparison.deviations) {
        graph.series[at.side == Side::upper ? 0 : 1].points.push_back(
            graph.places.at(at.point) = {at.station, at.deviation});
    }
    return graph;
}

PlotData comparison_curvature_graph(const Exhibit& exhibit) {
    const Comparison& comparison = *exhibit.comparison;
    PlotData graph = curvature_axes(exhibit.scene);
    graph.log_below = exhibit.options.log_curvature ? graph.log_below : std::nullopt;
    lay_along_chord(exhibit, graph);
    const Frame chord = chord_frame(comparison.nominal);
    add_curvature_of(graph, comparison.nominal, chord, Ui::tr("Nominal"), exhibit.theme.reference);
    add_curvature_of(graph, comparison.built, chord, Ui::tr("As built"), exhibit.theme.faired);
    return graph;
}

} // namespace batten::ui
