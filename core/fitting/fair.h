#pragma once

#include "core/fairing/result.h"
#include "core/fitting/fit_settings.h"
#include "core/job_control.h"

namespace batten {

/// Fairs `measured`. No free point of the result lies outside its tolerance, and no anchor moves.
/// Throws Error for a profile or settings that make no sense, and Cancelled when stopped.
FairingResult fair(const Profile& measured, const FairingSettings& settings = {}, const JobControl& control = {});

/// The same, with the anchors where `working` has them; it has one point for each measured one. Its free points
/// have no bearing on the result.
FairingResult fair(const Profile& measured, PointSpan working, const FairingSettings& settings,
                   const JobControl& control = {});

/// The same, with the degree and the count of the faithful objective's spline.
FairingResult fair(const Profile& measured, PointSpan working, const FairingSettings& settings,
                   const FitSettings& fit, const JobControl& control);

struct ToleranceSample {
    double value = 0;
    /// Empty where the demanded shape is out of reach.
    std::optional<Fairness> fairness;
};

/// What the optimal method reaches at tolerances of the same kind, from a sixteenth to sixteen times the given one.
std::vector<ToleranceSample> sweep_tolerance(const Profile& measured, PointSpan working,
                                             const FairingSettings& settings, const JobControl& control = {});

} // namespace batten
