#pragma once

#include <span>
#include <vector>

namespace batten {

/// A point in any number of dimensions.
using Coordinates = std::vector<double>;

/// The control points of the convex Bézier contour through two or more distinct points, span by span.
/// The tangent at a point is parallel to the line between its neighbours. Inner spans are cubic, and the two end
/// spans quadratic. Handles are half a chord long; unless `half_chord_handles`, one that would pass the place where
/// the span's tangents meet (or come closest) stops there, which keeps a plane span convex.
std::vector<std::vector<Coordinates>> convex_bezier_spans(std::span<const Coordinates> points,
                                                          bool half_chord_handles = false);

/// The point at `t` in [0, 1] of a Bézier curve.
Coordinates bezier_point(std::vector<Coordinates> control, double t);

} // namespace batten
