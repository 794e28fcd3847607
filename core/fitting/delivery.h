#pragma once

#include "core/contour/contour.h"
#include "core/fitting/assessment.h"

namespace batten {

// The forms in which a lean spline is written. `profile` is the section that it was fitted to.

/// Clamped splines that follow one another. Unless `whole`, an airfoil's is cut at its nose: kernels integrate and
/// offset a curve badly that wraps round it.
std::vector<BSpline> spline_chain(const LeanSpline& spline, const Profile& profile, bool whole);

/// Exactly the same curve, as a contour.
Contour contour_of(const LeanSpline& spline, const Profile& profile);

/// The feet of the profile's points, less any that noise has put out of order.
Profile feet_on(const LeanSpline& spline, const SplineAssessment& assessment, const Profile& profile);

} // namespace batten
