#pragma once

#include "core/airfoil/operations.h"
#include "core/geometry/curvature.h"

namespace batten {

/// The changed section with no more inflections and extrema than `before`, faired at the smallest tolerance that
/// gives that. Empty if 0.03% of chord is not enough.
std::optional<Reshaped> as_fair_as(const Fairness& before, const Profile& changed, const JobControl& control);

/// The same, or else the section as it is, with a note. Throws Error if it is no sound profile.
Reshaped kept_fair(const Fairness& before, const Profile& changed, const JobControl& control);

} // namespace batten
