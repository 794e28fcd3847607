#include "ui/charts/graphs.h"

#include "core/model/lift_report.h"
#include "core/model/shape/shape.h"
#include "ui/charts/comparison_graphs.h"
#include "ui/support/text.h"

namespace batten::ui {
namespace {

// Around the trailing edge the canvas shows both ends of the profile, which only the overlay brings together.
bool overlays_sides(const Exhibit& exhibit) {
    const auto& runs = exhibit.in_sight;
    const size_t nose = exhibit.baseline().axes.nose;
    const bool both_sides_apart = runs.size() > 1 && runs.front().last < nose && runs.back().first > nose &&
                                  std::ranges::none_of(runs, [&](IndexRange run) { return run.contains(nose); });
    return exhibit.scene.shown.is_airfoil() && (exhibit.options.overlay_sides || both_sides_apart);
}

std::span<const double> lay_axis(const Exhibit& exhibit, PlotData& graph) {
    const bool overlay = overlays_sides(exhibit);
    const std::span<const double> abscissa = overlay ? exhibit.baseline().chordwise : exhibit.baseline().abscissa;
    graph.x_title =
        overlay ? Ui::tr("x / chord") + " · " + Ui::tr("the lower side is dashed") : exhibit.scene.abscissa_title();
    graph.x_range = range_in_sight(exhibit.in_sight, abscissa);
    return abscissa;
}

// In the overlay, what follows the point nearest to the nose becomes a dashed series of its own.
void add_sides(const Exhibit& exhibit, PlotData& graph, Series series) {
    if (!overlays_sides(exhibit) || series.points.empty() || series.style == Qt::NoPen) {
        graph.series.push_back(std::move(series));
        return;
    }
    const auto turn = std::ranges::min_element(series.points, {}, &Point::x);
    const auto nose = static_cast<size_t>(turn - series.points.begin());
    Series lower{{}, series.colour, {turn, series.points.end()}, Qt::DashLine, series.marks, series.sets_scale};
    series.points.resize(nose + 1);
    series.style = Qt::SolidLine;
    for (const auto& [range, colour] : std::exchange(series.stretches, {})) {
        if (range.first < nose) {
            series.stretches.emplace_back(IndexRange{range.first, std::min(range.last, nose)}, colour);
        }
        if (range.last > nose) {
            lower.stretches.emplace_back(IndexRange{std::max(range.first, nose) - nose, range.last - nose}, colour);
        }
    }
    graph.series.push_back(std::move(series));
    graph.series.push_back(std::move(lower));
}

// A series of the points leaves out those that have no curvature.
std::vector<std::pair<IndexRange, QColor>> section_colours(const Exhibit& exhibit, size_t count) {
    std::vector<size_t> position(exhibit.line().size());
    for (size_t i = 0, drawn = 0; i < position.size(); ++i) {
        position[i] = std::min(drawn, count - 1);
        drawn += exhibit.curve() != nullptr || exhibit.scene.has_curvature(i) ? 1 : 0;
    }
    std::vector<std::pair<IndexRange, QColor>> colours;
    for (const auto& [range, trend] : exhibit.monotone()) {
        colours.emplace_back(IndexRange{position[range.first], position[range.last]}, exhibit.colour_of(trend));
    }
    return colours;
}

// A graph is made in the section's own unit, and a station's is told in the fin's.
PlotData as_told(PlotData graph, const Exhibit& exhibit, double y_factor) {
    const double x_factor =
        exhibit.comparison != nullptr || overlays_sides(exhibit) ? 1 : exhibit.scene.told_scale();
    if (!exhibit.scene.fin_scale) {
        return graph;
    }
    const auto scale = [&](Points& points) {
        std::ranges::transform(points, points.begin(), [&](Point p) {
            return Point{x_factor * p.x, y_factor * p.y};
        });
    };
    std::ranges::for_each(graph.series, scale, &Series::points);
    scale(graph.places);
    graph.band *= y_factor;
    graph.log_below = graph.log_below ? std::optional(y_factor * *graph.log_below) : std::nullopt;
    if (auto& range = graph.x_range) {
        range = {x_factor * range->first, x_factor * range->second};
    }
    return graph;
}

// `places` are numbers of spans, with the share of each.
Points along_spans(std::span<const double> abscissa, std::span<const double> places,
                   std::span<const double> values) {
    Points points;
    for (size_t i = 0; i < places.size(); ++i) {
        const size_t span = std::min(static_cast<size_t>(places[i]), abscissa.size() - 2);
        points.push_back(
            {std::lerp(abscissa[span], abscissa[span + 1], places[i] - static_cast<double>(span)), values[i]});
    }
    return points;
}

// A line through noise is a block.
Qt::PenStyle deviation_style(const Exhibit& exhibit) {
    return exhibit.shows_points_as_cloud() && exhibit.scene.size() > 400 ? Qt::NoPen : Qt::SolidLine;
}

PlotData graph_of_a_cloud() {
    return {.placeholder = text_of(Diagnostic(Code::scan_not_ordered))};
}

// The change of the pressure is tiny beside the pressure. At the trailing edge inviscid flow comes to a stop that
// real flow does not, so that sets no scale.
Series enlarged_change(PointSpan pressure, std::span<const double> changes, const Theme& theme) {
    constexpr double last_station = 0.98;
    constexpr double least_change = 1e-4;
    double largest = least_change;
    for (size_t i = 0; i < changes.size(); ++i) {
        largest = std::max(largest, pressure[i].x < last_station ? std::abs(changes[i]) : 0.0);
    }
    const double factor = std::max(1.0, round_step(0.35 / largest));
    Series series{.name = Ui::tr("Difference ×%1").arg(factor), .colour = theme.fault, .sets_scale = false};
    for (size_t i = 0; i < changes.size(); ++i) {
        series.points.push_back({pressure[i].x, factor * changes[i]});
    }
    return series;
}

QString crossings_note(const QString& name, size_t count) {
    return count == 0 ? QString()
                      : Ui::tr("%1: crossings inside the dead band, not counted: %2").arg(name).arg(count) + '\n';
}

} // namespace

std::optional<std::pair<double, double>> range_in_sight(std::span<const IndexRange> runs,
                                                        std::span<const double> abscissa) {
    std::optional<std::pair<double, double>> range;
    for (const IndexRange run : runs) {
        if (run.last < abscissa.size()) {
            const auto [low, high] = std::ranges::minmax(abscissa.subspan(run.first, run.count()));
            const auto [from, to] = range.value_or(std::pair(low, high));
            range = {std::min(from, low), std::max(to, high)};
        }
    }
    return range;
}

Points curvature_points(const Scene& scene, std::span<const double> abscissa, std::span<const double> curvatures) {
    Points points;
    points.reserve(abscissa.size());
    for (size_t i = 0; i < abscissa.size(); ++i) {
        if (scene.has_curvature(i)) {
            points.push_back({abscissa[i], curvatures[i]});
        }
    }
    return points;
}

PlotData curvature_axes(const Scene& scene) {
    // A curve that bends firmly throughout needs no decades below its least curvature.
    const double least = std::ranges::min(scene.curvatures);
    return {.x_title = scene.abscissa_title(),
            .y_title = scene.titled(Ui::tr("Curvature"), "1/"),
            .log_below = std::max(least / 2, (scene.shown.is_airfoil() ? 2 : 1) * dead_band / scene.chord),
            .placeholder = Ui::tr("The outline has only corners and straight edges."),
            .band = dead_band / scene.chord,
            .band_name = Ui::tr("Dead band")};
}

PlotData curvature_graph(const Exhibit& exhibit) {
    if (exhibit.comparison != nullptr) {
        return as_told(comparison_curvature_graph(exhibit), exhibit, 1 / exhibit.scene.told_scale());
    }
    if (exhibit.scene.unordered) {
        return graph_of_a_cloud();
    }
    const Scene& scene = exhibit.scene;
    const Theme& theme = exhibit.theme;
    PlotData graph = curvature_axes(scene);
    graph.log_below = exhibit.options.log_curvature ? graph.log_below : std::nullopt;
    const std::span<const double> abscissa = lay_axis(exhibit, graph);
    const auto points = [&](std::span<const double> curvatures) {
        return curvature_points(scene, abscissa, curvatures);
    };
    graph.places = paired(abscissa, scene.curvatures);
    for (size_t i = 0; i < exhibit.references.size(); ++i) {
        const Reference& reference = exhibit.references[i];
        add_sides(exhibit, graph,
                  {reference.name(), theme.overlay(i),
                   overlays_sides(exhibit) ? reference.curvature_chordwise : reference.curvature_along});
    }
    if (exhibit.options.measured && (scene.largest_move > 0 || scene.curve) && !exhibit.shows_points_as_cloud()) {
        add_sides(exhibit, graph,
                  {Ui::tr("Measured"), theme.measured, points(exhibit.baseline().curvatures), Qt::SolidLine, false,
                   false});
    }
    const SplineStudy* shape = exhibit.curve();
    Series current{Ui::tr("Current"), theme.faired,
                   shape != nullptr ? along_spans(abscissa, shape->places, shape->curvatures)
                                    : points(scene.curvatures),
                   Qt::SolidLine, true};
    Series rising{Ui::tr("rises"), theme.rising};
    if (exhibit.colours_sections() && !current.points.empty()) {
        current.stretches = section_colours(exhibit, current.points.size());
        current.name += ": " + Ui::tr("falls");
        current.colour = theme.falling;
        // One point is enough to name the other colour in the legend.
        rising.points = {current.points.front()};
    }
    add_sides(exhibit, graph, std::move(current));
    graph.series.push_back(std::move(rising));
    graph.note = crossings_note(Ui::tr("Current"), scene.uncounted_crossings);
    if (exhibit.preview != nullptr) {
        add_sides(exhibit, graph,
                  {Ui::tr("Preview"), theme.preview,
                   points(convex_curvatures(scene.shown.with_points(*exhibit.preview))), Qt::DashLine});
    }
    if (exhibit.options.contour && exhibit.study != nullptr) {
        QColor colour = theme.ink;
        for (const ContourCurve& curve : exhibit.study->curves) {
            Series series{contour_labels().at(static_cast<int>(curve.kind)), std::exchange(colour, theme.reference),
                          along_spans(abscissa, curve.places, curve.curvatures)};
            graph.note += crossings_note(series.name, curve.uncounted_crossings);
            add_sides(exhibit, graph, std::move(series));
        }
    }
    graph.note = graph.note.trimmed();
    return as_told(std::move(graph), exhibit, 1 / scene.told_scale());
}

PlotData deviation_graph(const Exhibit& exhibit) {
    if (exhibit.comparison != nullptr) {
        return as_told(comparison_deviation_graph(exhibit), exhibit, exhibit.scene.told_scale());
    }
    if (exhibit.scene.unordered) {
        return graph_of_a_cloud();
    }
    const Scene& scene = exhibit.scene;
    const Theme& theme = exhibit.theme;
    PlotData graph{.y_title = scene.titled(Ui::tr("Deviation"))};
    const std::span<const double> abscissa = lay_axis(exhibit, graph);
    Series upper{Ui::tr("Tolerance"), theme.band};
    Series lower{{}, theme.band};
    for (size_t i = 0; exhibit.options.band && i < scene.size(); ++i) {
        if (const double limit = exhibit.baseline().band[i].limit; std::isfinite(limit)) {
            upper.points.push_back({abscissa[i], limit});
            lower.points.push_back({abscissa[i], -limit});
        }
    }
    graph.series = {std::move(upper), std::move(lower)};
    graph.places = paired(abscissa, scene.deviations);
    add_sides(exhibit, graph, {Ui::tr("Current"), theme.faired, graph.places, deviation_style(exhibit), true});
    if (exhibit.preview != nullptr) {
        add_sides(exhibit, graph,
                  {Ui::tr("Preview"), theme.preview,
                   paired(abscissa, deviations(exhibit.section.measured, *exhibit.preview)), Qt::DashLine});
    }
    return as_told(std::move(graph), exhibit, scene.told_scale());
}

PlotData count_graph(Workspace& workspace) {
    const Theme& theme = workspace.view.theme;
    auto& counts = workspace.results.counts;
    Series deviation{workspace.scene().titled(Ui::tr("Largest deviation")), theme.faired, {}, Qt::SolidLine, true};
    Series broken{Ui::tr("too few"), theme.fault, {}, Qt::SolidLine, true};
    const std::vector<CountSample>* samples = counts.get();
    for (const CountSample& sample : samples != nullptr ? *samples : std::vector<CountSample>()) {
        deviation.points.push_back(
            {static_cast<double>(sample.control_points), workspace.scene().told_scale() * sample.max_deviation});
        if (!sample.keeps_promises) {
            broken.points.push_back(deviation.points.back());
        }
    }
    const LeanSpline* spline = leading_spline(workspace.section());
    return {.x_title = Ui::tr("Control points (click to choose)"),
            .series = {deviation, broken},
            .placeholder = counts.is_current() ? counts.problem() : Ui::tr("Working…"),
            .cursors = spline != nullptr ? std::vector{static_cast<double>(spline->control_points().size())}
                                         : std::vector<double>()};
}

PlotData pressure_graph(Workspace& workspace) {
    if (workspace.section().scan.unordered) {
        return graph_of_a_cloud();
    }
    const Theme& theme = workspace.view.theme;
    const Baseline& baseline = *workspace.scene().baseline;
    Results& results = workspace.results;
    PlotData graph{.x_title = Ui::tr("x / chord"),
                   .y_title = Ui::tr("Cp, inviscid") +
                              ", α = " + number_text(workspace.section().flow.alpha_degrees) + "°",
                   .inverted = true};
    const auto add = [&](const Pressure* pressure, const QString& name, const QColor& colour, bool sets_scale) {
        Series series{.name = name, .colour = colour, .sets_scale = sets_scale};
        for (size_t i = 0; pressure != nullptr && i < pressure->cp.size(); ++i) {
            series.points.push_back({baseline.axes.frame.to_local(pressure->nodes[i]).x, pressure->cp[i]});
        }
        graph.series.push_back(std::move(series));
    };
    const Pressure* current = results.pressure.get();
    const Pressure* measured = workspace.section().scan.recovered || workspace.scene().largest_move == 0
                                   ? nullptr
                                   : results.measured_pressure.get();
    if (workspace.view.options.measured && current != nullptr) {
        add(measured, Ui::tr("Measured"), theme.measured, false);
    }
    add(current, Ui::tr("Current"), theme.faired, true);
    if (measured != nullptr && current != nullptr) {
        graph.series.push_back(enlarged_change(graph.series.back().points, cp_changes(*measured, *current), theme));
    }
    graph.placeholder = results.pressure.problem().isEmpty() ? Ui::tr("Working…") : results.pressure.problem();
    graph.x_range = range_in_sight(workspace.view.in_sight, baseline.chordwise);
    return graph;
}

PlotData tolerance_graph(Workspace& workspace) {
    const Theme& theme = workspace.view.theme;
    auto& sweep = workspace.results.sweep;
    Series inflections{Ui::tr("Inflections"), theme.fault, {}, Qt::SolidLine, true};
    Series extrema{Ui::tr("Extrema"), theme.faired, {}, Qt::DashLine, true};
    const std::vector<ToleranceSample>* samples = sweep.get();
    const double scale = workspace.document.told(workspace.section().fairing.tolerance.with_value(1)).value;
    for (const auto& [value, fairness] : samples != nullptr ? *samples : std::vector<ToleranceSample>()) {
        if (fairness) {
            inflections.points.push_back({std::log2(scale * value), static_cast<double>(fairness->inflections)});
            extrema.points.push_back({std::log2(scale * value), static_cast<double>(fairness->extrema)});
        }
    }
    const double value = scale * workspace.section().fairing.tolerance.value;
    return {.x_title = Ui::tr("Tolerance (click to choose)"),
            .series = {inflections, extrema},
            .doubling_x = true,
            .counts = true,
            .placeholder = sweep.is_current() ? Ui::tr("No result at these tolerances.") : Ui::tr("Working…"),
            .cursors = value > 0 ? std::vector{std::log2(value)} : std::vector<double>()};
}

Plot* linked_plot(Workspace& workspace, const QString& name, const std::function<PlotData(const Exhibit&)>& graph,
                  QString (*describe)(const Scene&, size_t point, double value)) {
    auto* plot = new Plot(workspace.view.theme, name);
    Document& document = workspace.document;
    View& view = workspace.view;
    plot->set_source([&workspace, graph] { return graph(exhibit_of(workspace)); });
    plot->on_hover = [&document](std::optional<size_t> point) { document.set_hover(point); };
    plot->on_pick = [&document](size_t point) { document.select({point}); };
    plot->on_zoom = [&view](size_t point, double factor) { Q_EMIT view.zoom_about_wanted(point, factor); };
    plot->on_reset = [&view] { Q_EMIT view.fit_wanted(); };
    plot->decorate = [&workspace, &document, describe](PlotData& data) {
        data.cursors.clear();
        if (data.places.empty()) {
            return;
        }
        for (const IndexRange run : runs_of(document.selection())) {
            data.cursors.insert(data.cursors.end(), {data.places[run.first].x, data.places[run.last].x});
        }
        if (const Playback::Shift* action = workspace.playback.largest_shift();
            action != nullptr && !workspace.playback.at_end()) {
            data.cursors.push_back(data.places[action->point].x);
        }
        const auto hover = document.hover();
        const auto span = document.hovered_span();
        data.pointer = hover  ? std::optional(data.places[*hover].x)
                       : span ? std::optional(std::midpoint(data.places[*span].x, data.places[*span + 1].x))
                              : std::nullopt;
        data.hover = hover ? std::optional(data.places[*hover]) : std::nullopt;
        data.hover_text = hover ? describe(workspace.scene(), *hover, data.places[*hover].y) : QString();
    };
    workspace.on_redraw(plot, [plot] { plot->outdate(); });
    QObject::connect(&view, &View::sight_changed, plot, &Plot::outdate);
    QObject::connect(&document, &Document::pointed, plot, &Plot::redecorate);
    return plot;
}

} // namespace batten::ui
