#pragma once

#include "core/fitting/assessment.h"
#include "core/fitting/fair.h"
#include "core/fitting/fit_settings.h"

namespace batten {

struct FitResult {
    /// Empty with an obstacle.
    std::optional<LeanSpline> spline;
    /// Of the spline, against the measured points.
    SplineAssessment assessment;
    /// Its tolerance has been tried, with the same count.
    std::optional<Obstacle> obstacle;
    /// With an obstacle: a count that has been tried, with the same tolerance, and works.
    std::optional<size_t> sufficient_count;
    Diagnostics notes;
    /// As in `FairingResult`.
    std::optional<Tolerance> workable_tolerance;
};

/// The lean spline of `measured`. It keeps the tolerance, the anchors, the corners, the demanded shapes and the
/// symmetry, and its sides do not cross; otherwise there is an obstacle, which is no proof that none exists.
/// Throws Error for a profile or settings that make no sense, and Cancelled when stopped.
FitResult fit_lean_spline(const Profile& measured, const FairingSettings& settings = {},
                          const FitSettings& fit = {}, const JobControl& control = {});

/// The same, with the anchors where `working` has them; it has one point for each measured one.
FitResult fit_lean_spline(const Profile& measured, PointSpan working, const FairingSettings& settings,
                          const FitSettings& fit, const JobControl& control = {});

/// What asking for a count of control points gives.
struct CountSample {
    size_t control_points = 0;
    double max_deviation = 0;
    double rms_deviation = 0;
    size_t inflections = 0;
    size_t extrema = 0;
    bool keeps_promises = false;
};

/// About a dozen ascending counts, from half the lean one to twice it. Empty where the demanded shapes are out of
/// reach.
std::vector<CountSample> sweep_control_points(const Profile& measured, PointSpan working,
                                              const FairingSettings& settings, size_t degree,
                                              const JobControl& control = {});

} // namespace batten
