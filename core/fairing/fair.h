#pragma once

#include "core/fairing/settings.h"
#include "core/fairing/trace.h"
#include "core/geometry/curvature.h"
#include "core/job_control.h"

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
};

/// Fairs `measured`. No free point of the result lies outside its tolerance, and no anchor moves.
/// Throws Error for a profile or settings that make no sense, and Cancelled when stopped.
FairingResult fair(const Profile& measured, const FairingSettings& settings = {}, const JobControl& control = {});

/// The same, with the anchors where `working` has them; it has one point for each measured one. Its free points
/// have no bearing on the result.
FairingResult fair(const Profile& measured, PointSpan working, const FairingSettings& settings,
                   const JobControl& control = {});

struct ToleranceSample {
    double value = 0;
    /// Empty where the demanded shape is out of reach.
    std::optional<Fairness> fairness;
};

/// What the optimal method reaches at tolerances of the same kind, from a sixteenth to sixteen times the given one.
std::vector<ToleranceSample> sweep_tolerance(const Profile& measured, PointSpan working,
                                             const FairingSettings& settings, const JobControl& control = {});

} // namespace batten
