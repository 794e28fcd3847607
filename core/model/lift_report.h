#pragma once

#include "core/analysis/lift.h"
#include "core/analysis/pressure.h"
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

struct FlowChange {
    Lift lift;
    /// At the panels' ends on the shape: its pressure coefficient, less that of the measured points there.
    Points nodes;
    std::vector<double> cp_changes;
    /// The largest of those, with its sign. The last 2% of the chord are left out, where inviscid flow comes to a
    /// stop that real flow does not.
    double cp = 0;
    /// Its place, also as a share of the chord.
    Point place;
    double station = 0;
    Side side = Side::upper;
};

/// Of the shape, be that the spline or the points, without its deflection.
std::optional<FlowChange> flow_change(const Section& section, Diagnostics& notes, const JobControl& control = {});

/// For each node of `after`: its pressure coefficient, less that at the nearest place of `before` on the same side.
std::vector<double> cp_changes(const Pressure& before, const Pressure& after);

} // namespace batten
