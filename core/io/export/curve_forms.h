#pragma once

#include "core/geometry/bspline.h"

#include <optional>

namespace batten {

/// The same curve in a higher degree. Its inner knots must be simple.
BSpline elevated(const BSpline& spline, size_t degree);

/// Of curves that follow one another: `steps` points in each knot span, and the end.
Points points_along(std::span<const BSpline> curves, size_t steps);

/// Where an outline crosses itself, and the mean width of the smaller part that this cuts off.
struct SelfCrossing {
    Point place;
    double width = 0;
};

std::optional<SelfCrossing> self_crossing(PointSpan outline);

} // namespace batten
