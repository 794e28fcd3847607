#pragma once

#include "core/fitting/fit.h"
#include "core/model/section.h"

namespace batten {

/// The section's promises or, if its settings do not suit it, a band without limits.
Promises promises_or_none(const Section& section);

/// With nothing to check but the distances.
Promises without_demands(Promises promises);

/// The feet of the profile's points on the spline.
SplineAssessment projected(const LeanSpline& spline, const Profile& profile);

/// The samples and the counts of a spline, without any points.
SplineAssessment assessed_alone(const LeanSpline& spline, double chord);

/// Makes the spline the section's shape, and the current points the feet of the measured ones on it. Ends and
/// corners stay ends and corners, and a point whose foot is out of order lies between its neighbours instead.
/// `edited` is the shape that it was made from by an edit, which may have moved corners.
void let_spline_lead(Section& section, LeanSpline spline, const LeanSpline* edited = nullptr);

/// The same for the spline of a fit, whose feet are at hand and stay within their tolerance.
void take_fit(Section& section, const FitResult& fit);

/// Fits a section that has just been recovered by its degree and count, and lets that spline lead. `notes` are the
/// recovery's; they and the tolerance follow if the spline needs more room.
FitResult fit_recovery(Section& section, Diagnostics& notes, const JobControl& control);

/// After the current points were changed: they are the shape now. A spline that differed from them is still there
/// to be chosen.
void let_points_lead(Section& section);

} // namespace batten
