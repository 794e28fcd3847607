#pragma once

#include "core/analysis/lift.h"
#include "core/model/section.h"

namespace batten {

// How lift and moment differ from those of the measured points, at `held_alpha_degrees`, as `section_pressure`
// gives them. The few panels on which they are held would flatter the result. These take several times as long as
// a fairing. Both are empty for what has no lift, and for a recovered shape, whose points are too noisy to fly.

/// Of the current points. Adds a note if a fairing should have held the lift, and it changed plainly.
std::optional<Lift> lift_change_of_points(const Section& section, Diagnostics& notes,
                                          const JobControl& control = {});

/// Of a lean spline of the section.
std::optional<Lift> lift_change_of_spline(const Section& section, const LeanSpline& spline, Diagnostics& notes,
                                          const JobControl& control = {});

} // namespace batten
