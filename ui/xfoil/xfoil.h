#pragma once

#include "core/geometry/profile.h"
#include "core/job_control.h"
#include "core/model/section.h"

#include <vector>

namespace batten::ui {

struct PolarPoint {
    enum class Outcome { not_reached, converged, not_converged, crashed };

    double alpha = 0;
    Outcome outcome = Outcome::not_reached;
    double cl = 0;
    double cd = 0;
    double cm = 0;
};

struct PolarRequest {
    FlowSettings flow;
    std::vector<double> alphas;
    double seconds = 60;
    /// The points are in chords already, with the angle of attack counted from their x axis.
    bool as_given = false;
};

/// XFOIL, and the virtual display that Debian's build needs: it crashes with its graphics switched off.
bool has_xfoil();

/// One point for each angle. It works outwards from zero, and starts XFOIL afresh after each failure, whose
/// boundary layer would spoil the angles that follow. What was found within the time limit is kept.
/// It blocks, and throws std::runtime_error if XFOIL does not run at all.
std::vector<PolarPoint> viscous_polar(const Profile& profile, const PolarRequest& request,
                                      const JobControl& control);

} // namespace batten::ui
