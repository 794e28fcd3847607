#pragma once

#include "core/fairing/settings.h"
#include "core/fitting/fit_settings.h"
#include "core/geometry/bspline.h"
#include "core/job_control.h"

namespace batten {

struct SectionToFit {
    Profile measured;
    FairingSettings settings;
    /// Where the anchors are, one point for each measured one. If empty, where they were measured.
    Points working;
};

/// Splines that share their knots run from 0 to 1, and have their noses here.
inline constexpr double shared_nose_parameter = 0.5;

/// One clamped spline for each airfoil, in its own coordinates and direction, all on the same knots: the fewest
/// with which each keeps the promises of `fit_lean_spline`. Sharp and blunt sections mix; a round trailing edge
/// keeps its point, but not exactly its tangent. Throws Error, naming the section, if one has corners, is no
/// airfoil or cannot be fitted.
std::vector<BSpline> fit_on_shared_knots(std::span<const SectionToFit> sections, const FitSettings& fit = {},
                                         const JobControl& control = {});

} // namespace batten
