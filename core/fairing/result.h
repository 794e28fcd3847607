#pragma once

#include "core/fairing/settings.h"
#include "core/fairing/trace.h"
#include "core/geometry/curvature.h"
#include "core/geometry/lean_spline.h"

namespace batten {

struct FairingReport {
    Fairness before;
    Fairness after;
    /// Distances from the measured points, in the profile's unit.
    double max_deviation = 0;
    double rms_deviation = 0;
    /// Corrections of the stepwise method, or rounds of the others.
    size_t steps = 0;
    size_t sweeps = 0;
};

/// Why the shape asked for was not reached.
struct Obstacle {
    Diagnostic message;
    IndexRange points;
    /// The smallest general tolerance found to work, of the kind that was given.
    std::optional<Tolerance> smallest_tolerance;
};

struct FairingResult {
    /// One point for each point given. With an obstacle, the working points unchanged.
    Points points;
    std::optional<Obstacle> obstacle;
    FairingReport report;
    Diagnostics notes;
    /// With an obstacle, the steps up to it.
    Trace trace;
    /// If the tolerance is too tight for the points' noise or outliers: one that holds them all. A note says why.
    /// Only the functions of core/model look for it.
    std::optional<Tolerance> workable_tolerance;
    /// Of the faithful objective: the curve on which the points are the feet. It is empty if the points are left as
    /// they are, or no spline keeps the promises.
    std::optional<LeanSpline> spline;
};

} // namespace batten
