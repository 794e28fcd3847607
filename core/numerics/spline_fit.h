#pragma once

#include "core/geometry/bspline.h"

#include <optional>

namespace batten {

/// The clamped spline on ascending `breaks` that is nearest to the points in weighted least squares.
/// `weights` may be empty. A slight stiffness bridges intervals that hold no point.
BSpline fit_spline(PointSpan points, std::span<const double> parameters, std::span<const double> weights,
                   std::span<const double> breaks, size_t degree);

/// The not-a-knot spline of an odd `degree` through three or more points; of lower degree where they are too few.
BSpline interpolate_spline(PointSpan points, std::span<const double> parameters, size_t degree);

/// A cubic spline with a knot at every point, held as its second derivatives there.
/// An end without a given first derivative is natural.
Points cubic_second_derivatives(PointSpan points, std::span<const double> parameters,
                                std::optional<Point> start_velocity = {}, std::optional<Point> end_velocity = {});

} // namespace batten
