#pragma once

#include "core/geometry/point.h"

#include <array>
#include <optional>

namespace batten {

using SpacePoint = std::array<double, 3>;

struct Flattened {
    Points points;
    /// The plane is not one of the axes' own.
    bool tilted = false;
    /// The largest distance from the plane, of points that were projected.
    double scatter = 0;
};

/// The points in their common plane, if they have one. A constant coordinate is simply left out.
std::optional<Flattened> flattened(std::span<const SpacePoint> points);

/// Measured points in their least-squares plane, or in a plane of the axes that fits nearly as well.
/// Empty if they lie farther from it than 1% of their length or a fifth of their width.
std::optional<Flattened> projected(std::vector<SpacePoint> points);

} // namespace batten
