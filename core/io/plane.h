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
};

/// The points in their common plane, if they have one. A constant coordinate is simply left out.
std::optional<Flattened> flattened(std::span<const SpacePoint> points);

} // namespace batten
