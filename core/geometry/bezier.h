#pragma once

#include "core/geometry/bspline.h"

namespace batten {

/// A Bézier curve on [0, 1] of degree 1 to `highest_degree`; rational when it has weights.
struct Bezier {
    Points control;
    std::vector<double> weights;

    [[nodiscard]] Jet at(double t) const;

    /// The polar form of a non-rational curve, which takes as many parameters as its degree.
    [[nodiscard]] Point blossom(std::span<const double> parameters) const;

    /// The same non-rational curve, one degree higher.
    [[nodiscard]] Bezier elevated() const;
};

/// A piece of a spline: a curve, the width of its knot interval, and how it joins the piece before.
struct SplineSegment {
    Bezier curve;
    double width = 1;
    /// The number of derivatives shared with the piece before, by the spline's parameter.
    size_t continuity = 0;
};

/// Joins non-rational segments of one degree into a clamped spline, with the fewest knots their continuity allows.
BSpline join_segments(std::span<const SplineSegment> segments);

} // namespace batten
