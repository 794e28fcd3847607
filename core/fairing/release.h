#pragma once

#include "core/geometry/point.h"

namespace batten {

/// How far the natural cubic spline moves at each point when that point alone is released, all in linear time.
Points release_moves(PointSpan points, std::span<const double> parameters);

} // namespace batten
