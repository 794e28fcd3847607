#pragma once

#include "core/contour/natural_arc.h"
#include "core/geometry/bezier.h"

namespace batten {

/// Three cubics that take the position, tangent and curvature of both ends, and share two derivatives where they
/// meet. Each covers a third of `length`, the arc length between the ends, in a parameter of unit speed there.
/// The first is marked as sharing two derivatives with whatever comes before it.
std::array<SplineSegment, 3> cubics_between(const CurvePoint& from, const CurvePoint& to, double length);

} // namespace batten
