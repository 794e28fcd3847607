#pragma once

#include "ui/canvas/exhibit.h"
#include "ui/charts/plot_data.h"

namespace batten::ui {

// For an exhibit with a comparison. Both are drawn against the share of the chord.

/// The signed deviation of each side from the nominal, in its band.
PlotData comparison_deviation_graph(const Exhibit& exhibit);
PlotData comparison_curvature_graph(const Exhibit& exhibit);

} // namespace batten::ui
