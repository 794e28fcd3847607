#pragma once

#include "core/geometry/lean_spline.h"
#include "core/geometry/profile.h"

namespace batten {

// Control points are numbered as in `LeanSpline::control_points`. Each function throws Error if there is no such
// one.

// Given the spline's `mirror_axis`, each edits the other side too.

/// The axis of the airfoil, if the spline's polygon is symmetric about it.
std::optional<Frame> mirror_axis(const LeanSpline& spline, const Profile& profile);

/// Ends that meet move together.
LeanSpline with_control_moved(LeanSpline spline, size_t index, Point to, std::optional<Frame> axis = {});

/// The same curve, with one more control point where it comes nearest to `near`.
/// Throws Error on a straight edge, and where there is no room for a knot.
LeanSpline with_control_added(LeanSpline spline, Point near, std::optional<Frame> axis = {});

/// The nearest curve, in least squares, without that control point's knot. Ends and corners stay.
/// Throws Error for one of those, and for a piece that has no knot left.
LeanSpline with_control_removed(LeanSpline spline, size_t index, std::optional<Frame> axis = {});

} // namespace batten
