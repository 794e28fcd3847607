#pragma once

#include "core/contour/contour.h"
#include "core/geometry/lean_spline.h"

namespace batten {

/// A lean spline by one parameter, its progress: piece i runs from i to i + 1.
class SplinePath {
public:
    explicit SplinePath(LeanSpline spline) : spline_(std::move(spline)) {}

    [[nodiscard]] double end() const { return static_cast<double>(spline_.pieces.size()); }
    [[nodiscard]] double progress_of(SplinePlace place) const;
    [[nodiscard]] Point at(double progress) const;

    /// Ascending, with `steps` of them in each knot span, and the end.
    [[nodiscard]] std::vector<double> samples(size_t steps) const;

    /// Where the curve comes nearest to `p`, between two values.
    [[nodiscard]] double nearest(Point p, double from, double to) const;

    /// The curve between two values, as clamped pieces. None is a sliver.
    [[nodiscard]] std::vector<BSpline> part(double from, double to) const;

private:
    [[nodiscard]] SplinePlace place_at(double progress) const;

    LeanSpline spline_;
};

/// The spline of a profile as clamped pieces that start at its first point. Those of a ring may start anywhere.
LeanSpline started_at_seam(const LeanSpline& spline, const Profile& profile);

/// As `contour_of`, starting at the profile's first point. Pieces that meet at a tangent make no corner.
Contour contour_from_seam(const LeanSpline& spline, const Profile& profile);

/// A quintic along the circle about `centre`, so near that its curvature has no wave that counts on this chord.
BSpline arc_spline(Point centre, Point from, double sweep, double chord);

} // namespace batten
