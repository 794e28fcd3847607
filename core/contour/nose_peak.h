#pragma once

#include "core/geometry/profile.h"
#include "core/job_control.h"

namespace batten {

/// The greatest curvature × chord of the fair contour round an airfoil's nose, which is above that of its points.
/// Empty where that says nothing: without a nose, with a corner there, or among so many points that they show
/// noise.
std::optional<double> nose_peak(const Profile& profile, const JobControl& control = {});

} // namespace batten
