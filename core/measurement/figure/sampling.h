#pragma once

#include "core/measurement/figure/survey.h"

namespace batten::measurement {

/// Takes each piece's means anew, from the kept points within `reach` of its ends, and puts those ends where the
/// points end. Means are taken of the offsets from the curve, so that a bend does not draw them inwards. Samples
/// that are single points stay.
void resample(Figure& figure, PointSpan points, std::span<const Use> uses, double reach, const JobControl& control);

} // namespace batten::measurement
