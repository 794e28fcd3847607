#pragma once

#include "core/geometry/point.h"

namespace batten {

/// Ascending indices of the points that lie far outside the rest, or are lone spikes: what a slipped decimal mark
/// does.
std::vector<size_t> stray_points(PointSpan points);

/// Points at which the outline turns straight back and then forwards again, on a scale that is not noise.
std::vector<size_t> doubling_points(PointSpan points);

} // namespace batten
