#pragma once

#include "ui/canvas/exhibit.h"
#include "ui/charts/plot.h"

namespace batten::ui {

// What each of the window's graphs shows.

PlotData curvature_graph(const Exhibit& exhibit);
PlotData deviation_graph(const Exhibit& exhibit);
PlotData pressure_graph(Workspace& workspace);
PlotData tolerance_graph(Workspace& workspace);
PlotData count_graph(Workspace& workspace);

/// The range of the abscissa over the points that the canvas shows; empty if that is all.
std::optional<std::pair<double, double>> range_in_sight(std::span<const IndexRange> runs,
                                                        std::span<const double> abscissa);

/// An empty graph of curvature along the scene's axis, with the dead band.
PlotData curvature_axes(const Scene& scene);
/// Leaves out the ends and the corners, which have no curvature of their own.
Points curvature_points(const Scene& scene, std::span<const double> abscissa, std::span<const double> curvatures);

/// A graph along the profile that follows the workspace, and shares its hover, selection and zoom.
Plot* linked_plot(Workspace& workspace, const QString& name, const std::function<PlotData(const Exhibit&)>& graph,
                  QString (*describe)(const Scene&, size_t point, double value));

} // namespace batten::ui
