#pragma once

#include "core/geometry/profile.h"

namespace batten::fitting {

/// A figure of the design that a fit holds, in units of the change that costs as much as the whole tolerance.
struct HeldQuantity {
    /// For each point, what a unit move along x and along y does to it.
    Points slopes;
    /// The changes between these are free.
    double low = 0;
    double high = 0;
};

/// Lift and moment, with this unit and this free change; none for what has no lift.
std::vector<HeldQuantity> held_forces(const Profile& profile, double unit, double leeway);

/// The curvature at an airfoil's nose, as far as points with this noise show it; and at the points round it, that
/// it does not rise above their greatest.
std::vector<HeldQuantity> held_nose(const Profile& profile, double noise);

/// The angle of an airfoil's trailing edge, unless that is hooked. It is held only lightly where the guide has
/// removed a cusp, since a side without one could keep the angle only by bending all along.
std::vector<HeldQuantity> held_edge_angle(const Profile& profile, PointSpan guide, double noise);

} // namespace batten::fitting
