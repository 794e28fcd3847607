#pragma once

#include "core/geometry/profile.h"

namespace batten {

/// How far a curve lies from the straight line between a point and the next.
struct Belly {
    size_t span = 0;
    double depth = 0;
};

/// The deepest belly of the samples of a curve through or near a profile's points, if it is more than an airfoil's
/// coarsest table has. The span is then more likely a straight edge whose corners are not marked.
std::optional<Belly> doubtful_belly(PointSpan curve, const Profile& profile);

/// Throws Error if a curve through the profile's points, given as samples, leaves their polygon by `allowance` more
/// than the length of the spans there explains.
void require_plausible(PointSpan curve, const Profile& profile, double allowance);

} // namespace batten
