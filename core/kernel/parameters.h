#pragma once

#include "core/geometry/point.h"

namespace batten::kernel {

/// Lowers `scales`, one length for each point of a way, until none grows faster than the distance along it.
void limit_growth(PointSpan way, std::span<double> scales);

/// Parameters from 0 to 1 along a way, whose speed is the square root of the local scale. If that is half the
/// radius of curvature at a peak and grows with the distance from it, a parabolic nose gets the parabola's own
/// parameter.
std::vector<double> natural_parameters(PointSpan way, std::span<const double> scales);

} // namespace batten::kernel
