#pragma once

#include "core/geometry/profile.h"

namespace batten {

/// The angle of attack at which lift and moment are held, and their changes reported.
inline constexpr double held_alpha_degrees = 3;

/// Inviscid lift, and nose-up moment about the quarter chord, as `solve_pressure` gives them: on panels between
/// the profile's own points. `section_pressure` repanels first, which matters where the trailing edge has few
/// points.
struct Lift {
    double cl = 0;
    double cm = 0;
};

struct LiftOptions {
    double alpha_degrees = held_alpha_degrees;
    /// Of a profile with more points, about this many are used, closest at the nose and the trailing edge.
    /// The time grows with its square at least.
    size_t most_nodes = 160;
};

struct LiftSlopes {
    Lift lift;
    /// For each point, the change for a unit move along x and along y, while the chord and the axes stay.
    /// Zero for a point that was not used. The two ends of a sharp trailing edge must move together.
    Points cl;
    Points cm;

    /// The change, to first order, when the points move from `from` to `to`.
    [[nodiscard]] Lift change(PointSpan from, PointSpan to) const;
};

/// The points that are used, counter-clockwise. Empty for a profile that is of no kind to have lift.
std::vector<size_t> flow_nodes(const Profile& profile, size_t most);

/// Lift and moment with their exact derivatives, by the adjoint of the panel method. Empty for what has no lift:
/// an open curve, a closed one without a trailing edge, fewer than seven points, or sides that overlap.
std::optional<LiftSlopes> lift_slopes(const Profile& profile, const LiftOptions& options = {});

} // namespace batten
