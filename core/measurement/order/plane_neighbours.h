#pragma once

#include "core/geometry/point.h"
#include "core/numerics/neighbours.h"

namespace batten::measurement {

inline Neighbours<2> neighbours_among(PointSpan points) {
    std::vector<std::array<double, 2>> coordinates(points.size());
    std::ranges::transform(points, coordinates.begin(), [](Point p) { return std::array{p.x, p.y}; });
    return Neighbours<2>(std::move(coordinates));
}

} // namespace batten::measurement
