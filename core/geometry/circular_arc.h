#pragma once

#include "core/geometry/point.h"

#include <array>
#include <optional>

namespace batten {

/// A point of a curve with its tangent angle (radians) and its curvature, positive to the left.
struct CurvePoint {
    Point position;
    double angle = 0;
    double curvature = 0;

    friend bool operator==(const CurvePoint&, const CurvePoint&) = default;
};

/// A circular arc, or a straight line when `sweep` is 0.
struct CircularArc {
    Point from;
    Point to;
    /// How far the tangent turns, counter-clockwise; less than a full turn.
    double sweep = 0;

    /// The arc that leaves `from` at `angle` and reaches `to`.
    static CircularArc leaving(Point from, double angle, Point to);

    [[nodiscard]] double curvature() const;
    [[nodiscard]] double length() const;
    /// The point `share` of the way along.
    [[nodiscard]] CurvePoint at(double share) const;
    [[nodiscard]] double distance_to(Point p) const;
};

using Biarc = std::array<CircularArc, 2>;

/// Two tangent arcs between the ends. `bias` picks one of the family: the joint moves from the start (0)
/// to the end (infinity), and at 1 both arcs have the same chord.
Biarc biarc(const CurvePoint& from, const CurvePoint& to, double bias);

/// The biases of the two biarcs that have the start's and the end's curvature. Every curve of monotone curvature
/// between the ends lies between those two (Kurnosenko's bilens). Empty when there is no such curve.
std::optional<std::array<double, 2>> spiral_biases(const CurvePoint& from, const CurvePoint& to);

} // namespace batten
