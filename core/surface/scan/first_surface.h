#pragma once

#include "core/surface/fin.h"
#include "core/surface/scan/scan_cuts.h"

namespace batten::surface {

/// With the nose's split and the base, a station then has under 80.
inline constexpr size_t most_scan_control_points = 64;

/// A surface near the recovered sections, as a start for the fit to all the points. Quintics on shared knots follow
/// the sections to about `noise`. Along the span it is a cubic with a row for each station, as smooth as it can be
/// without moving the trailing edge by more than `slack`.
Fin first_surface(const CutPlan& plan, double noise, double slack, const JobControl& control);

/// For each interval between the knots along the span, the first of four rows, and their weights in the third
/// derivative there. Their squares add up to its integral, over a span that is as long as there are intervals.
/// Empty below degree 3.
std::vector<std::pair<size_t, std::array<double, 4>>> spanwise_roughness(const Fin& fin);

} // namespace batten::surface
