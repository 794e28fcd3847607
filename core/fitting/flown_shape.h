#pragma once

#include "core/analysis/lift.h"

namespace batten {

/// A node of the panels: `share` of the way from point `from` to point `to`.
struct FlowStation {
    size_t from = 0;
    size_t to = 0;
    double share = 0;
};

/// Lift hangs on the direction in which the sides reach the trailing edge, which long panels there get wrong.
/// `section_pressure` cures that by repanelling on the fair contour. These stations do so for a twentieth of the
/// cost: about a hundred of the profile's points at most, and more on the contour of the last few.
/// They ascend, and are empty for what has no lift.
std::vector<FlowStation> flow_stations(const Profile& profile);

/// The profile's nodes at these stations.
Profile flown_shape(const Profile& profile, std::span<const FlowStation> stations);

} // namespace batten
