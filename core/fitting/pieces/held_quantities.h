#pragma once

#include "core/geometry/profile.h"

namespace batten::fitting {

/// A figure of the design that a fit holds, in units of the change that costs as much as the whole tolerance.
struct HeldQuantity {
    /// For each point, what a unit move along x and along y does to it.
    Points slopes;
    /// The change that is free.
    double leeway = 0;
};

/// Lift and moment; none for what has no lift.
std::vector<HeldQuantity> held_forces(const Profile& profile);

/// The curvature of an airfoil's nose, as far as points with this noise show it.
std::optional<HeldQuantity> held_nose_curvature(const Profile& profile, double noise);

/// The angle of an airfoil's trailing edge, unless that is hooked. It is held only lightly where the guide has
/// removed a cusp, since a side without one could keep the angle only by bending all along.
std::optional<HeldQuantity> held_edge_angle(const Profile& profile, PointSpan guide, double noise);

} // namespace batten::fitting
