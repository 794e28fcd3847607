#pragma once

#include "core/geometry/profile.h"

namespace batten {

// How a profile falls into smooth stretches: it breaks at its corners, and at its ends unless it is periodic.

bool is_smooth_at(const Profile& profile, size_t point);

/// The point's neighbours, across the seam if need be. Empty unless the curve runs smoothly through the point.
std::optional<Point> point_before(const Profile& profile, size_t point);
std::optional<Point> point_after(const Profile& profile, size_t point);

/// The points from one corner or end to the next, with those beyond a smooth seam that shape the curve there.
struct PaddedStretch {
    IndexRange own;
    Points points;
    /// How many of `points` come before the stretch's own.
    size_t lead = 0;
};

/// Beyond a smooth seam the padding reaches to the next corner, so the stretches on both sides of it have the same
/// points. A ring without corners is padded until a spline no longer feels its ends.
std::vector<PaddedStretch> padded_stretches(const Profile& profile);

/// The stretches of a profile with corners that have no inner points, or collinear ones.
std::vector<IndexRange> straight_edges(const Profile& profile);

} // namespace batten
