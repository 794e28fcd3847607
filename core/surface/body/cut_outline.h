#pragma once

#include "core/surface/body/mesh_cutter.h"

#include <optional>

namespace batten::surface {

/// A loop as a section: anticlockwise from the trailing edge to there again, and open across a blunt base.
struct CutOutline {
    /// The corners of the facets. Where the plane merely passes from one triangle of a flat facet to the next, it
    /// lies inside the true surface, and has no point. Long flat facets are filled in, and holes are spanned by a
    /// cubic.
    Points points;
    /// The same without those that span holes.
    Points measured;
    double chord = 0;
    double area = 0;
    /// The length that lies on no facet, apart from the base.
    double missing = 0;
    /// The height of the largest step in a side, as at a rudder's hinge.
    double step = 0;
};

/// Empty if a hole has taken the nose, the trailing edge or most of a side. `aft` need only be within 80°. Corners
/// that `noise` explains are left out.
std::optional<CutOutline> outline_of(const CutLoop& loop, Point aft, double noise = 0);

/// The arc length half way between the two places round point `end` that are nearer to `origin` by the share
/// `depth`. Unlike the farthest vertex, it does not jump from one cut to the next.
double middle_of_end(PointSpan points, std::span<const double> arcs, size_t end, Point origin, double depth);

/// Replaces a round trailing edge by a base, from where the sides turn in steeply, unless that takes more than
/// `most` off the chord. Returns whether it did.
bool square_off_edge(Points& points, double most);

/// How far an outline lies inside its convex hull.
double deepest_hollow(PointSpan points);

/// From the nose to the trailing edge, if the loop is slender and tapers to both ends. The nose is the blunter end.
std::optional<Point> airfoil_chord(const CutLoop& loop);

} // namespace batten::surface
