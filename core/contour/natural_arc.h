#pragma once

#include "core/geometry/circular_arc.h"

namespace batten {

/// A curve whose curvature is k(s) = a·s³ + b·s² + c·s + d in its arc length, with d the start's curvature.
/// Lines, circles and clothoids are the simple cases.
struct NaturalArc {
    CurvePoint start;
    double length = 0;
    double c = 0;
    double b = 0;
    double a = 0;

    static NaturalArc from(const CircularArc& arc) { return {arc.at(0), arc.length()}; }

    [[nodiscard]] double curvature_at(double s) const { return start.curvature + s * (c + s * (b + s * a)); }
    [[nodiscard]] double angle_at(double s) const {
        return start.angle + s * (start.curvature + s * (c / 2 + s * (b / 3 + s * a / 4)));
    }

    /// The point at arc length `s`, to rounding: the quadrature takes enough panels that each turns little.
    [[nodiscard]] CurvePoint at(double s) const;
};

} // namespace batten
