#pragma once

#include "core/geometry/circular_arc.h"
#include "core/geometry/profile.h"

namespace batten {

/// A triangle on a span's chord that holds every convex curve of some kind.
struct LocationTriangle {
    Point from;
    Point to;
    Point apex;

    [[nodiscard]] double height() const { return std::abs(cross(unit(to - from), apex - from)); }
};

/// The triangle of a chord and the tangent directions at its ends. Empty unless they meet on one side of it.
std::optional<LocationTriangle> tangent_triangle(Point from, Point from_direction, Point to, Point to_direction);

/// The triangle of a span and its two neighbouring chords: it holds every convex curve through the points.
/// Empty for the end spans and where the points inflect.
std::optional<LocationTriangle> chord_triangle(PointSpan points, size_t span);
/// The same on a profile: empty beside a corner, and not at a smooth seam.
std::optional<LocationTriangle> chord_triangle(const Profile& profile, size_t span);

/// The area between two chains of circular arcs with common ends.
struct ArcArea {
    Biarc one;
    Biarc other;

    /// The greatest distance from one boundary to the other, by search.
    [[nodiscard]] double width() const;
    /// The distance from `p` to the farther boundary.
    [[nodiscard]] double reach_from(Point p) const;
    /// The greatest distance of a boundary from the chord.
    [[nodiscard]] double height() const;
    /// A closed polygon along both boundaries, with `steps` points on each arc.
    [[nodiscard]] Points outline(size_t steps) const;
};

/// The area between an inner span's two three-point circles: it holds every curve through the points whose
/// curvature is monotone on this span and its neighbours.
std::optional<ArcArea> circle_area(PointSpan points, size_t span);
std::optional<ArcArea> circle_area(const Profile& profile, size_t span);

/// The area that holds every curve of monotone curvature with these end tangents and curvatures. Empty if there is
/// none.
std::optional<ArcArea> biarc_area(const CurvePoint& from, const CurvePoint& to);

struct Interval {
    double low = 0;
    double high = 0;
};

/// The tangent angles at an inner point that the three-point circles leave to a curve of monotone curvature.
/// Empty where the curvature has an extremum or no neighbouring circle bounds the angle.
std::optional<Interval> tangent_range(PointSpan points, size_t index);

/// The curvatures at an inner point that a monotone curve can have with this tangent: between those of the two
/// circles that touch the tangent and pass through a neighbour.
Interval curvature_range(PointSpan points, size_t index, double tangent_angle);

} // namespace batten
