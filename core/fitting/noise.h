#pragma once

#include "core/geometry/point.h"

namespace batten::fitting {

/// The standard deviation of the points' noise across the curve, given a smooth point for each. It is robust, and
/// blind to whatever is smooth over five points.
double noise_about(PointSpan points, PointSpan smooth);

} // namespace batten::fitting
