#pragma once

#include "core/geometry/curvature.h"

namespace batten {

enum class Trend { falling, constant, rising };

/// A stretch along which the three-point curvature only rises or only falls.
struct MonotoneSection {
    IndexRange points;
    /// Of the curvature, counted positive where the profile is convex.
    Trend trend = Trend::constant;
};

/// Splits the profile at its curvature extrema. Neighbouring sections share a point.
std::vector<MonotoneSection> monotone_sections(const Profile& profile);

} // namespace batten
