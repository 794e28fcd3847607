#pragma once

#include "core/geometry/profile.h"
#include "core/job_control.h"

namespace batten {

/// The dense system grows with the square of this.
inline constexpr size_t most_panels = 2000;

struct Pressure {
    /// The panels' ends, in the profile's coordinates, and the pressure coefficient at each.
    Points nodes;
    std::vector<double> cp;
    /// Lift, and nose-up moment about the quarter chord.
    double cl = 0;
    double cm = 0;
};

/// Inviscid, incompressible flow by linear-vorticity panels between the profile's points, with a sharp or a blunt
/// trailing edge. The stream blows at `alpha_degrees` to the x axis, as in XFOIL, for a section whose nose points
/// left to within 15°; otherwise to its chord line. Throws Error for an open curve or more than `most_panels`.
Pressure solve_pressure(const Profile& profile, double alpha_degrees, const JobControl& control = {});

/// The frame in which angles of attack are measured, with the nose at its origin and the chord as its unit.
Frame wind_frame(const Profile& profile);

} // namespace batten
