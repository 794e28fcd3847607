#pragma once

#include "ui/charts/plot.h"
#include "ui/document/workspace.h"

namespace batten::ui {

// What each of the window's graphs shows.

PlotData curvature_graph(const Workspace& workspace);
PlotData deviation_graph(const Workspace& workspace);
PlotData pressure_graph(const Workspace& workspace);
PlotData tolerance_graph(const Workspace& workspace);

/// An empty graph of curvature along the scene's axis.
PlotData curvature_axes(const Scene& scene);
/// Leaves out the ends, which have no curvature of their own.
Points curvature_points(const Scene& scene, std::span<const double> curvatures);
Points paired(std::span<const double> x, std::span<const double> y);

/// A graph along the profile that follows the workspace, and shares its hover and selection.
Plot* linked_plot(Workspace& workspace, const QString& name, PlotData (*graph)(const Workspace&));

} // namespace batten::ui
