#pragma once

#include "core/job_control.h"
#include "core/measurement/figure/figure.h"
#include "core/measurement/order/skeleton.h"

namespace batten::measurement {

/// The figure along a skeleton, with the corners at the `known` places and those others that pay for themselves in
/// the fit to `all` the points. Throws Error if there is none.
Figure with_paying_corners(const Skeleton& skeleton, PointSpan known, PointSpan all, const JobControl& control);

} // namespace batten::measurement
