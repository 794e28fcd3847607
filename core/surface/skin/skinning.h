#pragma once

#include "core/surface/fin.h"

namespace batten {

/// A section in its place: a clamped spline, anticlockwise from 0 to 1, with its nose at `fin_nose`.
struct PlacedCurve {
    double span = 0;
    BSpline curve;
    bool crease = false;
};

/// `free` is the plain cubic through the control points, for stations that were chosen to suit it.
enum class Overshoot { limited, free };

/// The surface through curves on the same knots, at ascending spans. It is ruled between two neighbours that are
/// each an end or a crease, and elsewhere a cubic with continuous curvature along the span.
///
/// Position, chord, twist, thickness and the shape that is left are each interpolated so that they do not turn back
/// between two stations. The shape's points all get the same weights, so a cut is a blend of the sections and has
/// no waves of its own. Products of these are matched to their second derivatives at the stations, not exactly.
Fin skinned(std::span<const PlacedCurve> curves, Overshoot overshoot = Overshoot::limited);

/// The distance between the ends of a cut, square to its chord; negative where they have changed sides.
double trailing_edge_gap(const BSpline& cut);

/// Moves the ends apart or together, square to the chord, until they have this gap. For 0 they coincide.
void set_trailing_edge_gap(BSpline& cut, double gap);

/// In chords: a base that CAD still tells from a sharp edge.
inline constexpr double thinnest_base = 4e-6;

} // namespace batten
