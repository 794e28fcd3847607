#pragma once

#include "core/analysis/lift.h"

namespace batten {

// The lift of the curve through a profile's points, rather than of their polygon. Lift is most sensitive to the
// direction in which the curve leaves the trailing edge, so long spans there are divided along local polynomials.
// Elsewhere points are left out, which keeps the panels to about fifty.

/// As `lift_slopes`, for each of the profile's own points.
std::optional<LiftSlopes> curve_lift_slopes(const Profile& profile);

} // namespace batten
