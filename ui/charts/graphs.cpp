#include "ui/charts/graphs.h"

#include "core/geometry/polyline.h"
#include "ui/support/text.h"

namespace batten::ui {
namespace {

const Points* previewed(const Workspace& workspace) {
    const auto& preview = workspace.preview.value;
    const bool differs =
        workspace.view.preview && preview && !preview->obstacle && preview->points != workspace.project().working;
    return differs ? &preview->points : nullptr;
}

} // namespace

Points paired(std::span<const double> x, std::span<const double> y) {
    Points points(x.size());
    std::transform(x.begin(), x.end(), y.begin(), points.begin(), [](double a, double b) { return Point{a, b}; });
    return points;
}

Points curvature_points(const Scene& scene, std::span<const double> curvatures) {
    const Points all = paired(scene.abscissa, curvatures);
    return {all.begin() + 1, all.end() - 1};
}

PlotData curvature_axes(const Scene& scene) {
    // A curve that bends firmly throughout needs no decades below its least curvature.
    const std::vector<double>& k = scene.measured_curvatures;
    const double least = *std::min_element(k.begin() + 1, k.end() - 1);
    return {scene.abscissa_title(),
            scene.titled(Ui::tr("Curvature"), "1/"),
            {},
            std::max(least / 2, (scene.shown.is_airfoil() ? 10 : 0.2) * dead_band / scene.chord)};
}

PlotData curvature_graph(const Workspace& workspace) {
    const Scene& scene = workspace.scene();
    const Theme& theme = workspace.theme;
    PlotData graph = curvature_axes(scene);
    graph.log_below = workspace.view.log_curvature ? graph.log_below : std::nullopt;
    graph.series = {
        {{}, theme.ink, {{scene.abscissa.front(), 0}, {scene.abscissa.back(), 0}}},
        {Ui::tr("Measured"), theme.measured, curvature_points(scene, scene.measured_curvatures)},
        {Ui::tr("Current"), theme.faired, curvature_points(scene, scene.curvatures), Qt::SolidLine, true}};
    if (const Points* points = previewed(workspace)) {
        graph.series.push_back({Ui::tr("Preview"), theme.preview,
                                curvature_points(scene, convex_curvatures(scene.shown.with_points(*points))),
                                Qt::DashLine});
    }
    if (workspace.view.contour && workspace.contour.value) {
        const double side = convex_side(scene.shown);
        QColor colour = theme.accent;
        for (const ContourCurve& curve : workspace.contour.value->curves) {
            Series& series = graph.series.emplace_back(
                Series{contour_labels().at(static_cast<int>(curve.kind)), std::exchange(colour, theme.reference)});
            for (size_t i = 0; i < curve.samples.size(); ++i) {
                series.points.push_back({curve.abscissa[i], side * curve.samples[i].point.curvature});
            }
        }
    }
    return graph;
}

PlotData deviation_graph(const Workspace& workspace) {
    const Scene& scene = workspace.scene();
    const Theme& theme = workspace.theme;
    Series upper{Ui::tr("Tolerance"), theme.accent};
    Series lower{{}, theme.accent};
    for (size_t i = 0; i < scene.band.size(); ++i) {
        if (std::isfinite(scene.band[i].limit)) {
            upper.points.push_back({scene.abscissa[i], scene.band[i].limit});
            lower.points.push_back({scene.abscissa[i], -scene.band[i].limit});
        }
    }
    PlotData graph{
        scene.abscissa_title(),
        scene.titled(Ui::tr("Deviation")),
        {upper,
         lower,
         {Ui::tr("Current"), theme.faired, paired(scene.abscissa, scene.deviations), Qt::SolidLine, true}}};
    if (const Points* points = previewed(workspace)) {
        graph.series.push_back({Ui::tr("Preview"), theme.preview,
                                paired(scene.abscissa, deviations(workspace.project().measured, *points)),
                                Qt::DashLine});
    }
    return graph;
}

PlotData pressure_graph(const Workspace& workspace) {
    PlotData graph{.x_title = Ui::tr("x / chord"),
                   .y_title = Ui::tr("Cp, inviscid") +
                              ", α = " + number_text(workspace.project().flow.alpha_degrees) + "°",
                   .inverted = true,
                   .placeholder = workspace.pressures.problem};
    const Frame frame = chord_frame(workspace.project().measured);
    for (size_t which = 0; workspace.pressures.value && which < 2; ++which) {
        const Pressure& pressure = (*workspace.pressures.value)[which];
        Series series{which == 0 ? Ui::tr("Measured") : Ui::tr("Current"),
                      which == 0 ? workspace.theme.fault : workspace.theme.faired};
        for (size_t i = 0; i < pressure.cp.size(); ++i) {
            series.points.push_back({frame.to_local(pressure.nodes[i]).x, pressure.cp[i]});
        }
        graph.series.push_back(std::move(series));
    }
    return graph;
}

PlotData tolerance_graph(const Workspace& workspace) {
    Series inflections{Ui::tr("Inflections"), workspace.theme.fault, {}, Qt::SolidLine, true};
    Series extrema{Ui::tr("Extrema"), workspace.theme.faired, {}, Qt::DashLine, true};
    for (const auto& [value, fairness] : workspace.sweep.value.value_or(std::vector<ToleranceSample>())) {
        if (fairness) {
            inflections.points.push_back({std::log2(value), static_cast<double>(fairness->inflections)});
            extrema.points.push_back({std::log2(value), static_cast<double>(fairness->extrema)});
        }
    }
    return {.x_title = Ui::tr("Tolerance (click to choose)"),
            .series = {inflections, extrema},
            .doubling_x = true,
            .placeholder = workspace.sweep.value || !workspace.sweep.problem.isEmpty()
                               ? Ui::tr("No result at these tolerances.")
                               : Ui::tr("Working…")};
}

Plot* linked_plot(Workspace& workspace, const QString& name, PlotData (*graph)(const Workspace&)) {
    auto* plot = new Plot(workspace.theme, name);
    Document& document = workspace.document;
    const auto nearest = [&workspace](double x) {
        const std::vector<double>& stations = workspace.scene().abscissa;
        const size_t i = interval_at(stations, x);
        return x - stations[i] < stations[i + 1] - x ? i : i + 1;
    };
    plot->on_hover = [&document, nearest](std::optional<double> x) {
        document.set_hover(x ? std::optional(nearest(*x)) : std::nullopt);
    };
    plot->on_click = [&document, nearest](double x) { document.select({nearest(x)}); };
    const auto point = [plot, &workspace, &document] {
        const std::vector<double>& stations = workspace.scene().abscissa;
        std::vector<double> selected;
        for (const IndexRange run : runs_of(document.selection())) {
            selected.insert(selected.end(), {stations[run.first], stations[run.last]});
        }
        plot->set_cursors(document.hover() ? std::optional(stations[*document.hover()]) : std::nullopt,
                          std::move(selected));
    };
    // Several signals may come for one change; the graph is filled once.
    auto* soon = new QTimer(plot);
    soon->setSingleShot(true);
    const auto refresh = [plot, &workspace, graph, point] {
        plot->show_data(graph(workspace));
        point();
    };
    QObject::connect(soon, &QTimer::timeout, plot, refresh);
    QObject::connect(&workspace, &Workspace::redraw, soon, qOverload<>(&QTimer::start));
    QObject::connect(&workspace, &Workspace::derived, soon, qOverload<>(&QTimer::start));
    QObject::connect(&document, &Document::pointed, plot, point);
    QObject::connect(&workspace, &Workspace::zoom_wanted, plot, [plot, &workspace](IndexRange range) {
        const std::vector<double>& stations = workspace.scene().abscissa;
        plot->set_x_range(range.count() < stations.size()
                              ? std::optional(std::pair(stations[range.first], stations[range.last]))
                              : std::nullopt);
    });
    refresh();
    return plot;
}

} // namespace batten::ui
