#pragma once

#include "core/contour/contour.h"
#include "core/job_control.h"

namespace batten {

/// The contour as clamped, non-rational cubic B-splines, one for each stretch between corners. A higher degree
/// would be a little more compact, but LibreCAD leaves it out without a word. Each segment of three cubics takes
/// the contour's position, tangent and curvature at its ends, and reaches as far as it can while it stays within
/// `accuracy` and adds no wave or change of sign to the curvature. Both are checked by sampling.
std::vector<BSpline> to_splines(const Contour& contour, double accuracy, const JobControl& control = {});

/// Straight lines through the points, as a spline of degree 1.
BSpline polyline_spline(PointSpan points);

/// Inflections and extrema of splines that meet in corners, as `count_waves` takes them; sampled in every knot
/// span.
Fairness measure_fairness(std::span<const BSpline> splines, double chord, bool periodic);

} // namespace batten
