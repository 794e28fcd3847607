#pragma once

#include "core/fitting/assessment.h"

namespace batten::fitting {

/// The assessed feet of `points`. Those that noise has put out of order slide along the curve until they are in it.
Points ordered_feet(const LeanSpline& spline, const SplineAssessment& assessment, PointSpan points,
                    const Band& band);

/// The feet of the points on a curve, each near its given place.
Points feet_near(const LeanSpline& spline, PointSpan points, std::span<const SplinePlace> places);

} // namespace batten::fitting
