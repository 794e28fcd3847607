#pragma once

#include "core/geometry/bspline.h"

namespace batten {

/// The same curve in a higher degree. Its inner knots must be simple.
BSpline elevated(const BSpline& spline, size_t degree);

/// Of curves that follow one another: `steps` points in each knot span, and the end.
Points points_along(std::span<const BSpline> curves, size_t steps);

} // namespace batten
